core_sources += files('expression.c', 'numbers.c', 'unit-names.c', 'units.c')
