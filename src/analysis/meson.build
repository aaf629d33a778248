core_sources += files(
  'quantities.c',
  'quantity-sources.c',
  'quantity-table.c',
  'result.c',
  'stresses.c',
  'warnings.c',
)
