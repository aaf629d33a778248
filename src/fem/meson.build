core_sources += files('cholesky.c')
