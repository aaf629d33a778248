render_sources += files('diagram-views.c', 'wall-marks.c', 'walls-view.c')
