project(
  'sandhill',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'optimization=2', 'debug=false'],
)

fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'app.sandhill.Sandhill'

add_project_arguments(
  '-DG_LOG_DOMAIN="Sandhill"',
  '-DGETTEXT_PACKAGE="sandhill"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  # Callbacks take their signatures from GLib.
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  '-Wmissing-prototypes',
  '-Wformat-security',
  '-fno-math-errno',
  # The exact predicates need every product rounded on its own.
  '-ffp-contract=off',
  language: 'c',
)

# SuiteSparse 7 has a pkg-config file; version 5 has none.
cholmod = dependency('CHOLMOD', required: false, method: 'pkg-config')
if not cholmod.found()
  cholmod = declare_dependency(
    dependencies: cc.find_library('cholmod', has_headers: 'suitesparse/cholmod.h'),
  )
endif

core_deps = [
  cc.find_library('m'),
  dependency('gio-2.0', version: '>= 2.74'),
  dependency('json-glib-1.0'),
  dependency('libxml-2.0'),
  cholmod,
]
render_deps = [dependency('pangocairo'), dependency('cairo-pdf'), dependency('cairo-svg')]
app_deps = [dependency('gtk4', version: '>= 4.8'), dependency('libadwaita-1', version: '>= 1.2')]

subdir('data')
subdir('data/desktop')
subdir('po')
subdir('src')
subdir('tests')
install_subdir('docs', install_dir: get_option('datadir') / 'doc' / 'sandhill', strip_directory: true)
