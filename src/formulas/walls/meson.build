core_sources += files('thin-wall.c', 'wall-graph.c')
