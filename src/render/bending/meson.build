render_sources += files('bending-view.c', 'interaction-plot.c', 'moment-rose.c', 'stress-diagram.c')
