fuzz_targets = files('parsers.c', 'sections.c')

test(
  'test-fuzz-inputs',
  executable('test-fuzz-inputs', 'test-fuzz-inputs.c', fuzz_targets, dependencies: [support_dep, core_dep]),
  env: test_env,
  suite: 'unit',
  protocol: 'tap',
  timeout: 300,
)

# build-aux/fuzz asks for this one.
executable(
  'fuzzer',
  'fuzzer.c',
  fuzz_targets,
  dependencies: [support_dep, core_dep],
  link_args: ['-fsanitize=fuzzer'],
  build_by_default: false,
)
