test(
  'desktop-files',
  python,
  args: [files('test_desktop_files.py'), desktop_file, metainfo_file],
  suite: 'packaging',
  timeout: 120,
)
test('layers', python, args: files('test_layers.py'), suite: 'packaging', timeout: 120)
