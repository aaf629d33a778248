support_include = include_directories('..')
support_dep = declare_dependency(
  link_with: static_library(
    'test-support',
    'fillet.c',
    'invariants.c',
    'random-section.c',
    dependencies: core_deps,
    include_directories: [support_include, src_include],
  ),
  include_directories: support_include,
)
