core_sources += files('contact.c', 'cut.c', 'sizing.c', 'study.c', 'variable.c')
