core_sources += files(
  'distance-field.c',
  'eikonal.c',
  'hopf-lax.c',
  'limit-state.c',
  'medial-axis.c',
  'sand-hill.c',
  'site-tree.c',
  'skeleton.c',
  'tessellation.c',
  'voronoi-site.c',
  'yield-law.c',
)
