app_sources += files('plastic.c', 'profile-editor.c', 'twist-panel.c', 'yield-editor.c')
ui_files += ['plastic/profile-editor.ui', 'plastic/twist-panel.ui', 'plastic/yield-editor.ui']
