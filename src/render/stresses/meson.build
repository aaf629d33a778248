render_sources += files('cut-plot.c', 'mohr.c', 'stress-maps.c')
