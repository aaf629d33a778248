core_sources += files(
  'bending.c',
  'closed-form.c',
  'formula-parser.c',
  'formula.c',
  'recognise.c',
  'thin-walls.c',
  'torsion.c',
  'working.c',
  'writer.c',
)
