core_sources += files('checks.c', 'sizing.c', 'study.c', 'variable.c')
