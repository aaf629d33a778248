core_sources += files('plastic.c')
