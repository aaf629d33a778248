time_analysis = executable('time-analysis', 'time-analysis.c', dependencies: core_dep)

benchmark(
  'speed',
  python,
  args: ['-B', files('speed.py'), time_analysis, sandhill_cli],
  timeout: 600,
  verbose: true,
)
