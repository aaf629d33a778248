core_sources += files('dxf.c', 'numbers.c', 'svg.c')
