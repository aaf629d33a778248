app_sources += files('dialog.c', 'preview.c', 'report.c', 'tasks.c')
ui_files += ['report/dialog.ui', 'report/preview.ui']
