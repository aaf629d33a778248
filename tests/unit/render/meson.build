render_tests += files('test-drawing.c', 'test-report.c', 'test-views.c')

benchmark('views', executable('bench-views', 'bench-views.c', dependencies: render_dep))
