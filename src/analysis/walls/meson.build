core_sources += files('midline.c', 'slit.c')
