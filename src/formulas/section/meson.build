core_sources += files(
  'bending-routes.c',
  'bending.c',
  'closed-form.c',
  'interaction.c',
  'kern.c',
  'properties.c',
  'resistance.c',
  'stress-block.c',
)
