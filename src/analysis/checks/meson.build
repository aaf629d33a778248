core_sources += files('checks.c')
