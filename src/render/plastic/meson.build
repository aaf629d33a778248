render_sources += files(
  'heap-view.c',
  'sand-hill-view.c',
  'stage.c',
  'terrain.c',
  'torque-twist.c',
  'views.c',
  'warped-view.c',
  'yield-law-plots.c',
  'yield-view.c',
)
