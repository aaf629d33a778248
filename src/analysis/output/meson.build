core_sources += files('csv.c', 'json.c', 'text.c', 'vtk.c')
