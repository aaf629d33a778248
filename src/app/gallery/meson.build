app_sources += files('gallery.c', 'picture.c', 'placing.c', 'profile-list.c')
ui_files += ['gallery/gallery.ui', 'gallery/profile-list.ui']
