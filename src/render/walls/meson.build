render_sources += files('wall-marks.c', 'walls-view.c')
