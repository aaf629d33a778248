app_sources += files(
  'inputs.c',
  'load-panel.c',
  'load-table.c',
  'materials.c',
  'quantity-picker.c',
  'search.c',
  'sizing.c',
  'study-plot.c',
  'study.c',
)
ui_files += [
  'inputs/load-panel.ui',
  'inputs/load-table.ui',
  'inputs/materials.ui',
  'inputs/sizing.ui',
  'inputs/study.ui',
  'inputs/style.css',
]
