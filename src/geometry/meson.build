core_sources += files('box-tree.c', 'contour.c', 'edge.c', 'error.c', 'fit.c', 'integrals.c', 'quadrature.c')
