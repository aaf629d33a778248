core_sources += files('linear-system.c')
