app_sources += files('exchange.c', 'export.c', 'import-dialog.c', 'preview.c')
ui_files += ['exchange/import-dialog.ui']
