core_sources += files('interior-point.c', 'layered-mesh.c', 'model.c', 'patch-recovery.c')
