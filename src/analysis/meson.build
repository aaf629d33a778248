core_sources += files(
  'diagrams.c',
  'quantities.c',
  'quantity-sources.c',
  'quantity-table.c',
  'result.c',
  'stages.c',
  'stresses.c',
  'warnings.c',
)
