core_sources += files(
  'blend.c',
  'chords.c',
  'constrain.c',
  'mesh.c',
  'predicates.c',
  'refine.c',
  'triangulation.c',
)
