core_sources += files(
  'beam-chain.c',
  'beam-line.c',
  'beam-loads.c',
  'beam.c',
  'diagram.c',
  'inputs.c',
  'shaft.c',
  'spring.c',
  'stations.c',
  'vlasov.c',
)
