core_sources += files('dxf.c', 'svg.c', 'writable-text.c')
