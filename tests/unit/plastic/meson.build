core_tests += files('test-ridges.c', 'test-sand-hill.c', 'test-yield-laws.c', 'test-yielding.c')
