core_sources += files('checks.c', 'cut.c', 'sizing.c', 'study.c', 'variable.c')
