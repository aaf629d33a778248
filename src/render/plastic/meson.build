render_sources += files('sand-hill-view.c', 'views.c')
