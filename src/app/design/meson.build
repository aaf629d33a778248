app_sources += files('checks-panel.c', 'design.c', 'points-panel.c', 'probe-layer.c', 'probe-panel.c')
ui_files += ['design/style.css']
