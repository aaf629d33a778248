app_sources += files('analysis-queue.c', 'analysis.c', 'autosave.c', 'document-files.c', 'session.c')
