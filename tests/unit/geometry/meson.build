core_tests += files('test-arrangement.c', 'test-edges.c', 'test-fit.c')
