app_sources += files(
  'application.c',
  'canvas-input.c',
  'canvas-paint.c',
  'canvas-panes.c',
  'canvas.c',
  'chooser.c',
  'draft.c',
  'files.c',
  'help-page.c',
  'help.c',
  'inspect.c',
  'job.c',
  'number-entry.c',
  'pile.c',
  'preferences.c',
  'quantity-row.c',
  'queue.c',
  'results-panel.c',
  'session.c',
  'settings.c',
  'widgets.c',
  'window-commands.c',
  'window-menus.c',
  'window-open.c',
  'window-panels.c',
  'window-save.c',
  'window-status.c',
  'window-views.c',
  'window.c',
)
ui_files += ['icons/scalable/actions/section-symbolic.svg', 'opaque.css', 'preferences.ui', 'style.css', 'window.ui']
data_files += ['desktop' / app_id + '.svg', 'welcome.sandhill']
app_sources += compiled_schemas

attached = configuration_data()
foreach name : ['editor', 'gallery', 'exchange', 'inputs', 'design', 'plastic', 'member', 'report', 'classroom']
  attached.set('SH_HAS_' + name.to_upper(), fs.exists(name / name + '.h') and fs.read(name / 'meson.build').contains('app_sources'))
endforeach
configure_file(output: 'attached.h', configuration: attached)
