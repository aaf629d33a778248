confine = shared_module('confine', 'confine.c', dependencies: app_deps)
