core_tests += files(
  'test-beam.c',
  'test-closed-forms.c',
  'test-member-editing.c',
  'test-shaft.c',
  'test-thin-walls.c',
)
render_tests += files('test-working.c')
