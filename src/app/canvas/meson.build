app_sources += files('canvas.c', 'input.c', 'paint.c', 'panes.c', 'sight.c', 'tiling.c')
