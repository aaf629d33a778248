core_tests += files('test-thin-walls.c', 'test-wall-fields.c', 'test-wall-model.c')
