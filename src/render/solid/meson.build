render_sources += files('heap-view.c', 'space.c', 'terrain.c', 'warped-view.c')
