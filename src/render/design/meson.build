render_sources += files('cut-plot.c', 'interaction-plot.c', 'mohr.c', 'moment-rose.c', 'stress-maps.c', 'views.c')
