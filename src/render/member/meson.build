render_sources += files(
  'beam-picture.c',
  'closed-form-picture.c',
  'flow-picture.c',
  'shaft-picture.c',
  'sheet.c',
  'spring-picture.c',
  'strips.c',
  'tip-picture.c',
  'typeset.c',
  'views.c',
  'working.c',
)
