/* GLib is not built with ThreadSanitizer, and its locks are bare futexes, so the order that it gives to
 * threads cannot be seen. The linker sends our calls here, where each is given the order that GLib promises
 * and no more. */
#include <gio/gio.h>
#include <sanitizer/tsan_interface.h>
#include <stdlib.h>

/* NOLINTBEGIN(bugprone-reserved-identifier) */
#define WRAP(name) __typeof__ (name) __real_##name, __wrap_##name

WRAP (g_free);
WRAP (g_task_new);
WRAP (g_task_run_in_thread);
WRAP (g_task_return_boolean);
WRAP (g_async_queue_push);
WRAP (g_async_queue_timeout_pop);
WRAP (g_atomic_rc_box_release_full);
WRAP (g_once_init_enter);
WRAP (g_once_init_leave);
WRAP (g_once_impl);

const char *__tsan_default_suppressions (void);
const char *__tsan_default_options (void);

/* GLib's and GObject's own calls to the C library, made under those locks. */
const char *
__tsan_default_suppressions (void)
{
  return "called_from_lib:libglib-2.0.so\ncalled_from_lib:libgobject-2.0.so\n";
}

/* With those calls unseen, GLib's recursive mutexes seem to be unlocked without being locked. We use none. */
const char *
__tsan_default_options (void)
{
  return "report_mutex_bugs=0";
}

/* Our own freeing is to be checked all the same. */
void
__wrap_g_free (gpointer memory)
{
  free (memory);
}

static void
call_back (GObject *source, GAsyncResult *task, gpointer data)
{
  const GAsyncReadyCallback callback = g_object_get_data (G_OBJECT (task), "callback");

  __tsan_acquire (task);
  callback (source, task, data);
}

GTask *
__wrap_g_task_new (gpointer source, GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data)
{
  GTask *task = __real_g_task_new (source, cancellable, call_back, data);

  g_object_set_data (G_OBJECT (task), "callback", callback);
  return task;
}

static void
work (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const GTaskThreadFunc func = g_object_get_data (G_OBJECT (task), "work");

  __tsan_acquire (task);
  func (task, source, data, cancellable);
}

void
__wrap_g_task_run_in_thread (GTask *task, GTaskThreadFunc func)
{
  g_object_set_data (G_OBJECT (task), "work", func);
  __tsan_release (task);
  __real_g_task_run_in_thread (task, work);
}

void
__wrap_g_task_return_boolean (GTask *task, gboolean result)
{
  __tsan_release (task);
  __real_g_task_return_boolean (task, result);
}

void
__wrap_g_async_queue_push (GAsyncQueue *queue, gpointer item)
{
  __tsan_release (queue);
  __real_g_async_queue_push (queue, item);
}

gpointer
__wrap_g_async_queue_timeout_pop (GAsyncQueue *queue, guint64 timeout)
{
  gpointer item = __real_g_async_queue_timeout_pop (queue, timeout);

  if (item != NULL)
    __tsan_acquire (queue);
  return item;
}

static _Thread_local GDestroyNotify pending_clear;

static void
clear_box (gpointer box)
{
  __tsan_acquire (box);
  pending_clear (box);
}

void
__wrap_g_atomic_rc_box_release_full (gpointer box, GDestroyNotify clear)
{
  pending_clear = clear;
  __tsan_release (box);
  __real_g_atomic_rc_box_release_full (box, clear_box);
}

gboolean
__wrap_g_once_init_enter (volatile void *location)
{
  const gboolean is_first = __real_g_once_init_enter (location);

  __tsan_acquire ((void *) location);
  return is_first;
}

void
__wrap_g_once_init_leave (volatile void *location, gsize value)
{
  __tsan_release ((void *) location);
  __real_g_once_init_leave (location, value);
}

typedef struct
{
  GOnce *once;
  GThreadFunc func;
  gpointer argument;
} Once;

static gpointer
call_once (gpointer data)
{
  const Once *call = data;
  gpointer value = call->func (call->argument);

  __tsan_release ((void *) &call->once->status);
  return value;
}

gpointer
__wrap_g_once_impl (GOnce *once, GThreadFunc func, gpointer argument)
{
  gpointer value = __real_g_once_impl (once, call_once, &(Once){ once, func, argument });

  __tsan_acquire ((void *) &once->status);
  return value;
}
/* NOLINTEND(bugprone-reserved-identifier) */
