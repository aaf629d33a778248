core_tests += files('test-point-tables.c', 'test-round-trip.c', 'test-svg-import.c')

test('test-dxf', python, args: files('test_dxf.py'), env: test_env, suite: 'unit', timeout: 300, depends: sandhill_cli)
