render_sources += files('shear-diagrams.c', 'shear-force.c', 'stress-view.c', 'warping-view.c')
