render_sources += files('stress-view.c', 'warping-view.c')
