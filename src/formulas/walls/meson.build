core_sources += files(
  'midline-fields.c',
  'necks.c',
  'strips.c',
  'thin-wall.c',
  'wall-model.c',
  'wall-strips.c',
)
