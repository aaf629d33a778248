app_tests += files('test-document-files.c', 'test-lessons.c', 'test-mosaic.c', 'test-queue.c', 'test-session.c')
