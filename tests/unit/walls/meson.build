core_tests += files('test-thin-walls.c')
