app_tests += files('test-editor-edits.c', 'test-editor-input.c', 'test-editor-tools.c')
