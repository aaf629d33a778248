core_tests += files(
  'test-cholesky.c',
  'test-corners.c',
  'test-elastic-properties.c',
  'test-mesh.c',
  'test-shear.c',
  'test-torsion.c',
)
