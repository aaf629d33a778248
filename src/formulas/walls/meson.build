core_sources += files('necks.c', 'strips.c', 'thin-wall.c', 'wall-model.c', 'wall-strips.c')
