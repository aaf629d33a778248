app_tests += files('test-document-files.c', 'test-lessons.c', 'test-queue.c', 'test-session.c', 'test-tiling.c')
