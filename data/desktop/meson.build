datadir = get_option('datadir')

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: meson.project_source_root() / 'po',
  install: true,
  install_dir: datadir / 'applications',
)

metainfo_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.metainfo.xml.in.in',
    output: app_id + '.metainfo.xml.in',
    configuration: {
      'HOMEPAGE': get_option('homepage_url'),
      'IMAGES': get_option('images_url'),
      'VERSION': meson.project_version(),
    },
  ),
  output: app_id + '.metainfo.xml',
  po_dir: meson.project_source_root() / 'po',
  install: true,
  install_dir: datadir / 'metainfo',
)

install_data(app_id + '.svg', install_dir: datadir / 'icons' / 'hicolor' / 'scalable' / 'apps')
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: datadir / 'mime' / 'packages')
install_man('sandhill.1', 'sandhill-cli.1')
gnome.post_install(gtk_update_icon_cache: true, update_desktop_database: true, update_mime_database: true)
