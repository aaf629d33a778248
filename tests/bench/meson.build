time_analysis = executable('time-analysis', 'time-analysis.c', dependencies: core_dep)

benchmark(
  'speed',
  python,
  args: ['-B', files('speed.py'), time_analysis, sandhill_cli],
  timeout: 600,
  verbose: true,
)

benchmark(
  'plastic',
  executable('time-plastic', 'time-plastic.c', dependencies: render_dep),
  args: files(
    'sections/angle.sandhill',
    'sections/box-girder.sandhill',
    'sections/ipe300.sandhill',
    'sections/rectangle.sandhill',
    'sections/rhs.sandhill',
  ),
  timeout: 600,
  verbose: true,
)

benchmark('views', executable('time-views', 'time-views.c', dependencies: [support_dep, render_dep]), verbose: true)
