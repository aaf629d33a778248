render_sources += files('measures.c', 'outline-view.c')
