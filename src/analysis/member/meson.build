core_sources += files(
  'member-checks.c',
  'members.c',
  'midline.c',
)
