soak = executable('soak', 'cases.c', 'sanity.c', 'soak.c', dependencies: [support_dep, core_dep])
test('soak', soak, args: ['0', '30'], env: test_env, suite: 'unit', timeout: 300)
# Seeds that once failed.
foreach seed : ['196', '3059', '3126']
  test('soak-' + seed, soak, args: [seed, '1'], env: test_env, suite: 'unit', timeout: 300)
endforeach

# build-aux/races asks for this one.
wrapped = []
foreach name : [
  'g_free',
  'g_task_new',
  'g_task_run_in_thread',
  'g_task_return_boolean',
  'g_async_queue_push',
  'g_async_queue_timeout_pop',
  'g_atomic_rc_box_release_full',
  'g_once_init_enter',
  'g_once_init_leave',
  'g_once_impl',
]
  wrapped += '-Wl,--wrap=' + name
endforeach
executable(
  'races',
  'races.c',
  'glib-ordering.c',
  meson.project_source_root() / 'src/app/session/analysis-queue.c',
  dependencies: core_dep,
  link_args: wrapped,
  build_by_default: false,
)
