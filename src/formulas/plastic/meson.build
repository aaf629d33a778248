core_sources += files(
  'footing.c',
  'relief.c',
  'ridge-net.c',
  'roof.c',
  'sand-hill-shape.c',
  'sand-hill.c',
  'site-tree.c',
  'site.c',
  'stretches.c',
  'yield-law.c',
)
