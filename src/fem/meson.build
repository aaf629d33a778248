core_sources += files('cholesky.c', 'lagrange.c', 'supernodal.c')
