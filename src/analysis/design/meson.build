core_sources += files('checks.c', 'contact.c', 'cut.c', 'sizing.c', 'study.c', 'variable.c')
