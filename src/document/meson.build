core_sources += files(
  'beam.c',
  'disk.c',
  'document.c',
  'loads.c',
  'material.c',
  'part.c',
  'record.c',
  'shaft.c',
  'slot.c',
  'spelling.c',
  'title-block.c',
  'verbatim.c',
)
data_files += 'catalogue.txt'
