core_tests += files('test-design.c', 'test-result.c', 'test-section-formulas.c')
