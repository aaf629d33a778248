core_sources += files(
  'constrained-delaunay.c',
  'lattice.c',
  'mesh.c',
  'predicates.c',
  'pslg.c',
  'ruppert.c',
  'transfinite.c',
  'triangulation.c',
)
