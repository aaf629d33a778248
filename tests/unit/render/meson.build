render_tests += files('test-drawing.c', 'test-report.c', 'test-views.c')
