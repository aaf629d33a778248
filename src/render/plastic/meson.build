render_sources += files('sand-hill-view.c', 'torque-twist.c', 'views.c', 'yield-law-plots.c', 'yield-view.c')
