/* Edits, cancels and closes at random while analyses run, and reads their results as the window does.
 *
 *   races STEPS [plant]   with "plant", it also changes a document that a worker may be reading */
#include "analysis/output/output.h"
#include "app/session/analysis-queue.h"
#include "document/json/file.h"

#include <stdio.h>

#define N_WINDOWS 2

typedef struct
{
  ShQueue *queue;
  ShDocument *document;
  ShResult *shown;
} Window;

static const char *const sections[] = {
  "'parts': [{'shape': 'rectangle', 'b': 40, 'h': 90}],"
  "'beam': {'length': 900, 'supports': [{'x': 0, 'xy': 'fixed', 'xz': 'fixed', 'axial': true}],"
  "         'forces': [{'x': 900, 'Fz': -400}]}",
  "'parts': [{'shape': 'catalogue', 'name': 'L 50x5'}]",
  "'parts': [{'shape': 'tube', 'd': 80, 't': 9}],"
  "'shaft': {'segments': [{'length': 500}, {'length': 300, 'parts': [{'shape': 'circle', 'd': 40}]}],"
  "          'torques': [{'x': 800, 'Mx': 1e5}]}",
  "'materials': {'a': {'fy': 200}, 'b': {'E': 7e4, 'fy': 90}},"
  "'parts': [{'shape': 'rectangle', 'b': 40, 'h': 20, 'material': 'a'},"
  "          {'shape': 'rectangle', 'b': 40, 'h': 20, 'at': [0, 20], 'material': 'b'}]",
  "'parts': [{'shape': 'polygon', 'points': [[0, 0], [9, 9], [9, 0], [0, 7]]}]",
};

static int n_submitted, n_delivered, n_started, n_ended;

static ShResult *
counted_analyse (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
                 ShFault *fault, GCancellable *cancellable, GError **error)
{
  /* Relaxed, so that counting puts the threads in no order. */
  __atomic_add_fetch (&n_started, 1, __ATOMIC_RELAXED);

  ShResult *result = sh_analyse (document, options, previous, fault, cancellable, error);

  __atomic_add_fetch (&n_ended, 1, __ATOMIC_RELAXED);
  return result;
}

static void
show (const ShOutcome *outcome, gpointer data)
{
  Window *window = data;
  ShUnitFields fields;

  n_delivered++;
  g_assert_true ((outcome->result == NULL) != (outcome->error == NULL));
  if (outcome->result == NULL)
    return;
  g_clear_pointer (&window->shown, sh_result_unref);
  window->shown = sh_result_ref (outcome->result);
  sh_elastic_at (window->shown->elastic, window->shown->section->points[0], &fields);
  sh_elastic_field_mesh (window->shown->elastic);
  g_free (sh_result_to_json (window->shown, NULL, NULL));
}

static ShDocument *
any_document (GRand *rand)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *text = g_strdup_printf (
      "{'format': 'sandhill', 'version': 1, 'loads': [{'Mx': '1 kNm', 'Vz': 900, 'My': 2e5}], %s}",
      sections[g_rand_int_range (rand, 0, G_N_ELEMENTS (sections))]);
  ShDocument *document = sh_document_from_json (g_strdelimit (text, "'", '"'), -1, NULL, &error);

  g_assert_no_error (error);
  return document;
}

/* Takes DOCUMENT. */
static void
publish (Window *window, ShDocument *document, gboolean draft)
{
  g_clear_pointer (&window->document, sh_document_unref);
  window->document = document;
  sh_queue_submit (window->queue, document, &(ShAnalysisOptions){ SH_ELASTIC_TOLERANCE, draft }, NULL);
  n_submitted++;

  g_autoptr (ShResult) outline =
      sh_analyse (document, &SH_ANALYSIS_OF (SH_STAGES_CLOSED_FORMS), window->shown, NULL, NULL, NULL);
}

static void
edit (Window *window, GRand *rand)
{
  ShDocument *document = sh_document_copy (window->document);

  if (g_rand_boolean (rand))
    sh_document_part (document, 0)->at.y += g_rand_double_range (rand, -1, 1);
  else
    sh_document_load (document, 0)->Mx *= -1;
  publish (window, document, g_rand_int_range (rand, 0, 4) > 0);
}

static void
open_window (Window *window, GRand *rand)
{
  window->queue = sh_queue_new (counted_analyse, show, window);
  publish (window, any_document (rand), FALSE);
}

static void
close_window (Window *window)
{
  g_clear_pointer (&window->queue, sh_queue_free);
  g_clear_pointer (&window->document, sh_document_unref);
  g_clear_pointer (&window->shown, sh_result_unref);
}

static void
settle (const Window *window)
{
  while (sh_queue_is_busy (window->queue))
    g_main_context_iteration (NULL, TRUE);
}

static void
step (Window *window, GRand *rand)
{
  const int choice = g_rand_int_range (rand, 0, 20);

  if (choice == 0)
    {
      close_window (window);
      open_window (window, rand);
    }
  else if (choice == 1)
    publish (window, any_document (rand), FALSE);
  else if (choice < 4)
    sh_queue_cancel (window->queue);
  else if (choice < 6)
    settle (window);
  else if (choice < 9)
    sh_queue_collect (window->queue, 50000);
  else
    edit (window, rand);
  g_usleep (g_rand_int_range (rand, 0, 4000));
  g_main_context_iteration (NULL, FALSE);
}

static void
plant_race (const Window *window)
{
  sh_document_load (window->document, 0)->Vz++;
}

int
main (int argc, char **argv)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  const gboolean plants = argc > 2 && g_str_equal (argv[2], "plant");
  const long n_steps = argc > 1 ? strtol (argv[1], NULL, 10) : 0;
  Window windows[N_WINDOWS] = { 0 };

  for (int i = 0; i < N_WINDOWS; i++)
    open_window (&windows[i], rand);
  for (long i = 0; i < n_steps; i++)
    {
      Window *window = &windows[g_rand_int_range (rand, 0, N_WINDOWS)];

      step (window, rand);
      if (plants)
        plant_race (window);
    }
  for (int i = 0; i < N_WINDOWS; i++)
    {
      settle (&windows[i]);
      close_window (&windows[i]);
    }
  while (g_atomic_int_get (&n_ended) < g_atomic_int_get (&n_started))
    g_main_context_iteration (NULL, TRUE);
  printf ("%d documents submitted, %d analyses started, %d delivered\n", n_submitted,
          g_atomic_int_get (&n_started), n_delivered);
  return n_delivered == 0;
}
