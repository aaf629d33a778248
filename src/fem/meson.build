core_sources += files('cholesky.c', 'lagrange.c', 'sparse.c', 'supernodal.c')
