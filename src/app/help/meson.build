app_sources += files('help.c', 'page.c')
