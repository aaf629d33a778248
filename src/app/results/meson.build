app_sources += files('quantity-list.c', 'results.c')
