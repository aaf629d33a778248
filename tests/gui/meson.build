gui_env = environment({'SANDHILL': sandhill.full_path(), 'SANDHILL_CLI': sandhill_cli.full_path()})
gui_env.set('PYTHONPATH', meson.current_source_dir())
gui_env.set('PYTHONDONTWRITEBYTECODE', '1')

# Every test_*.py here or one folder down is a unittest module.
listing = run_command('find', meson.current_source_dir(), '-name', 'test_*.py', check: true)
foreach script : listing.stdout().strip().split('\n')
  if script != ''
    test(
      'gui-@0@-@1@'.format(fs.name(fs.parent(script)), fs.stem(script).substring(5)),
      python,
      args: ['-m', 'unittest', 'discover', '-v', '-s', fs.parent(script), '-p', fs.name(script)],
      env: gui_env,
      suite: 'gui',
      timeout: 900,
      depends: [sandhill, sandhill_cli],
    )
  endif
endforeach

bench_window = executable('bench-window', 'bench-window.c', dependencies: app_dep)
benchmark(
  'window',
  python,
  args: [files('bench_window.py'), meson.project_build_root() / 'data'],
  env: {'SANDHILL': bench_window.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'},
  depends: bench_window,
  timeout: 900,
  verbose: true,
)
