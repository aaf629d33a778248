core_sources += files(
  'catalogue.c',
  'curved.c',
  'designation.c',
  'flanged.c',
  'outline.c',
  'profiles.c',
  'round.c',
  'shapes.c',
  'straight.c',
  'thin-walled.c',
)
