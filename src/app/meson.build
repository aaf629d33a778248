app_sources += files('application.c')
ui_files += ['opaque.css', 'style.css']
data_files += ['desktop' / app_id + '.svg', 'welcome.sandhill']
app_sources += compiled_schemas
