core_sources += files('parse.c', 'print.c', 'read.c', 'write.c')
