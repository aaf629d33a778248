core_sources += files(
  'grips.c',
  'items.c',
  'member-checks.c',
  'members.c',
  'station.c',
  'topic-beam.c',
  'topic-shaft.c',
  'topic-spring.c',
)
