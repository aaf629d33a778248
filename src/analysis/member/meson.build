core_sources += files(
  'beam-working.c',
  'beam.c',
  'editing.c',
  'members.c',
  'shaft-working.c',
  'shaft.c',
  'spring.c',
)
