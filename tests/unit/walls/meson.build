core_tests += files('test-thin-walls.c', 'test-wall-model.c')
