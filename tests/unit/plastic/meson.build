core_tests += files('test-ridges.c', 'test-sand-hill.c')
