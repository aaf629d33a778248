cli_sources += files('analyse.c', 'files.c', 'catalogue.c', 'main.c', 'render.c', 'options.c', 'size.c', 'study.c')
