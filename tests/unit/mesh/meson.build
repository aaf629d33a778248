core_tests += files('test-mesh.c')
