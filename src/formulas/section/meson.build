core_sources += files('bending.c', 'interaction.c', 'kern.c', 'properties.c', 'resistance.c', 'stress-block.c')
