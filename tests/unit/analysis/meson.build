core_tests += files('test-section-formulas.c')
