core_sources += files('dxf.c', 'svg.c')
