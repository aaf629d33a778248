core_sources += files('closed-form.c', 'inputs.c', 'linear-system.c', 'spring.c', 'thin-wall.c', 'wall-graph.c')
