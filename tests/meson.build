# Each folder adds its test programs to the list for the highest layer that they use.
core_tests = []
render_tests = []
app_tests = []

subdir('support')

test_env = environment({'G_DEBUG': 'fatal-warnings', 'GSETTINGS_BACKEND': 'memory', 'LC_ALL': 'C.UTF-8'})
test_env.set('G_TEST_SRCDIR', meson.current_source_dir())
test_env.set('G_TEST_BUILDDIR', meson.current_build_dir())
test_env.set('SANDHILL_CLI', sandhill_cli.full_path())

# The tests' helpers come from Debian's packages, which only the system's interpreter sees.
python = find_program('/usr/bin/python3', 'python3')

foreach folder : [
  'geometry',
  'mesh',
  'section',
  'sand-hill',
  'walls',
  'fem',
  'document',
  'exchange',
  'analysis',
  'member',
  'render',
  'editor',
  'app',
]
  subdir('unit' / folder)
endforeach

foreach group : [[core_tests, core_dep], [render_tests, render_dep], [app_tests, app_dep]]
  foreach source : group[0]
    name = fs.stem(source)
    program = executable(name, source, dependencies: [support_dep, group[1]])
    test(name, program, env: test_env, suite: 'unit', protocol: 'tap', timeout: 300, depends: sandhill_cli)
  endforeach
endforeach

subdir('fuzz')
subdir('soak')
subdir('gui/robustness')
subdir('gui')
subdir('bench')
subdir('packaging')
