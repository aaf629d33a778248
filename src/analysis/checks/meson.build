core_sources += files('checks.c', 'stress.c', 'torsion.c')
