core_sources += files('hand-torsion.c', 'slit.c', 'wall-fields.c')
