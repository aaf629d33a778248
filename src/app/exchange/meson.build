app_sources += files('exchange.c', 'export.c', 'import-dialog.c', 'picker.c', 'preview.c')
ui_files += ['exchange/import-dialog.ui', 'exchange/picker.ui']
