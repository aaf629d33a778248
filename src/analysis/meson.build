core_sources += files(
  'output-csv.c',
  'output-json.c',
  'output-text.c',
  'quantities.c',
  'quantity-sources.c',
  'quantity-table.c',
  'result.c',
  'stresses.c',
  'vtk.c',
  'warnings.c',
)
