render_sources += files('sand-hill-view.c', 'torque-twist.c', 'yield-law-plots.c', 'yield-view.c')
