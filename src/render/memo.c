/* The figures that scenes keep between frames: the few of each name that were used last. */
#include "render/scene.h"

#include <string.h>

/* Enough for two sections side by side in two windows. */
#define KEPT_OF_EACH_NAME 4

typedef struct
{
  ShMemoKey key; /* with its own copy of the bytes */
  gpointer value;
  GDestroyNotify destroy;
} Memo;

static GMutex lock;
static GQueue memos = G_QUEUE_INIT; /* the most recently used first */

static void
memo_clear (gpointer data)
{
  Memo *memo = data;

  if (memo->value != NULL)
    memo->destroy (memo->value);
  g_free ((gpointer) memo->key.key);
}

static void
memo_release (gpointer memo)
{
  g_atomic_rc_box_release_full (memo, memo_clear);
}

static gboolean
keys_equal (const ShMemoKey *a, const ShMemoKey *b)
{
  return a->serial == b->serial && a->key_size == b->key_size && g_str_equal (a->name, b->name)
         && (a->key_size == 0 || memcmp (a->key, b->key, a->key_size) == 0);
}

static Memo *
recall (const ShMemoKey *key)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);

  for (GList *link = memos.head; link != NULL; link = link->next)
    if (keys_equal (&((Memo *) link->data)->key, key))
      {
        g_queue_unlink (&memos, link);
        g_queue_push_head_link (&memos, link);
        return g_atomic_rc_box_acquire (link->data);
      }
  return NULL;
}

static void
keep (Memo *memo)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);
  int n_namesakes = 0;

  g_queue_push_head (&memos, g_atomic_rc_box_acquire (memo));
  for (GList *link = memos.head; link != NULL; link = link->next)
    if (g_str_equal (((Memo *) link->data)->key.name, memo->key.name) && ++n_namesakes > KEPT_OF_EACH_NAME)
      {
        memo_release (link->data);
        g_queue_delete_link (&memos, link);
        return;
      }
}

gpointer
sh_scene_memo (ShScene *scene, ShMemoKey key, ShMemoBuild build, gconstpointer data, GDestroyNotify destroy)
{
  Memo *memo = recall (&key);

  /* Two threads may build the same figure at once; that is better than one waiting for the other. */
  if (memo == NULL)
    {
      memo = g_atomic_rc_box_new (Memo);
      *memo = (Memo){ key, build (scene, data), destroy };
      memo->key.key = g_memdup2 (key.key, key.key_size);
      keep (memo);
    }

  if (scene->held == NULL)
    scene->held = g_ptr_array_new_with_free_func (memo_release);
  g_ptr_array_add (scene->held, memo);
  return memo->value;
}
