core_tests += files('test-medial-axis.c', 'test-sand-hill.c', 'test-yield-laws.c')
