core_tests += files('test-closed-forms.c', 'test-section-formulas.c')
