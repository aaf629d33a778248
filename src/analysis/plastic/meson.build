core_sources += files('plastic.c', 'yielding.c')
