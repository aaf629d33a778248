i18n.gettext('sandhill', preset: 'glib')
