core_sources += files('bending.c', 'interaction.c', 'kern.c', 'properties.c', 'stress-block.c')
