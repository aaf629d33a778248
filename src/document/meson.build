core_sources += files(
  'disk.c',
  'document.c',
  'equality.c',
  'fields.c',
  'kept.c',
  'load-table.c',
  'material.c',
  'members.c',
  'part.c',
  'reader.c',
  'spelling.c',
  'storable.c',
)
data_files += 'catalogue.txt'
