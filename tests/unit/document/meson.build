core_tests += files(
  'test-catalogue.c',
  'test-document.c',
  'test-load-table.c',
  'test-shapes.c',
  'test-units.c',
)

test('schema', python, args: files('test_schema.py'), suite: 'unit', timeout: 120)
