#include "app/session/session.h"

#include "document/json/file.h"
#include "document/slot.h"
#include "sample.h"

static ShSession *
session_new (double width)
{
  g_autoptr (ShDocument) document = sample_document (width);

  return sh_session_new (document);
}

static void
edit (ShSession *session, void (*how) (ShSession *, ShDocument *), double width)
{
  g_autoptr (ShDocument) document = sample_document (width);

  how (session, document);
}

static double
width_of (ShSession *session)
{
  return sample_width (sh_session_get_document (session));
}

static void
settle (ShSession *session)
{
  while (!sh_session_is_settled (session))
    g_main_context_iteration (NULL, TRUE);
}

static const ShResult *
settle_view (ShSession *session)
{
  while (!sh_session_is_settled (session) || sh_session_view_is_busy (session))
    g_main_context_iteration (NULL, TRUE);
  return sh_session_get_result_for (session, sh_session_find_view (session));
}

static void
test_a_view_gets_its_stages_from_a_worker (void)
{
  g_autoptr (ShSession) session = session_new (10);

  g_assert_cmphex (settle_view (session)->stages, ==, SH_STAGES_USUAL);
  sh_session_set_view (session, "yield");
  g_assert_null (sh_session_get_result_for (session, sh_session_find_view (session))->yield);

  g_autoptr (ShResult) first = sh_result_ref (settle_view (session));

  g_assert_true (first->elastic == sh_session_get_result (session)->elastic && first->torque_curve != NULL);
  sh_session_set_twist_share (session, 1);
  g_assert_true (settle_view (session)->torque_curve == first->torque_curve);
  g_assert_cmpfloat (settle_view (session)->yield->twist, ==, first->yielding->twist_far);
  edit (session, sh_session_commit, 20);
  g_assert_cmpfloat (sample_width (settle_view (session)->document), ==, 20);
  g_assert_true (settle_view (session)->yielding != first->yielding);
}

static void
test_drag_is_one_step (void)
{
  g_autoptr (ShSession) session = session_new (10);

  for (int width = 11; width < 20; width++)
    {
      edit (session, sh_session_preview, width);
      g_assert_cmpfloat_with_epsilon (sh_session_get_outline (session)->properties.A, 10 * width, 1e-9);
    }
  g_assert_false (sh_session_can_undo (session));
  edit (session, sh_session_commit, 20);
  sh_session_undo (session);
  g_assert_cmpfloat (width_of (session), ==, 10);
  g_assert_false (sh_session_can_undo (session));
  sh_session_redo (session);
  edit (session, sh_session_preview, 30);
  sh_session_cancel_preview (session);
  g_assert_cmpfloat (width_of (session), ==, 20);
  settle (session);
}

static void
test_resting_drag_is_refined (void)
{
  g_autoptr (ShSession) session = session_new (20);

  edit (session, sh_session_preview, 10);
  settle (session);
  g_assert_true (sh_session_is_previewing (session));
  g_assert_false (sh_session_get_result (session)->is_draft);
  /* Saint-Venant's square. */
  g_assert_cmpfloat_with_epsilon (sh_session_get_result (session)->elastic->It, 1405.77, 0.2);
}

/* A regular polygon of unit radius. Two far corners change places if it IS_CROSSED. */
static ShDocument *
heavy_document (int n_corners, gboolean is_crossed)
{
  g_autoptr (ShContour) points = sh_contour_new ();
  ShDocument *document = sh_document_new ();

  for (int i = 0; i < n_corners; i++)
    {
      const int corner = is_crossed && i % (n_corners / 2) == 0 ? n_corners / 2 - i : i;

      sh_contour_add (points, sh_direction (2 * G_PI * corner / n_corners), 0);
    }
  g_ptr_array_add (document->parts, sh_part_new_polygon (points));
  return document;
}

static void
test_heavy_outline_follows (void)
{
  g_autoptr (ShSession) session = session_new (10);
  g_autoptr (ShDocument) heavy = heavy_document (2000, FALSE);
  g_autoptr (ShDocument) crossed = heavy_document (2000, TRUE);

  sh_session_commit (session, heavy);
  g_assert_cmpfloat_with_epsilon (sh_session_get_outline (session)->properties.A, 100, 1e-9);
  settle (session);
  g_assert_cmpfloat_with_epsilon (sh_session_get_outline (session)->properties.A, 1000 * sin (G_PI / 1000),
                                  1e-9);

  sh_session_commit (session, crossed);
  while (sh_session_get_fault (session, NULL) == NULL)
    g_main_context_iteration (NULL, TRUE);
  g_assert_true (sh_document_equal (sh_session_get_outline (session)->document, heavy));

  /* An outline that is on its way must not replace a later one. */
  sh_session_undo (session);
  edit (session, sh_session_commit, 30);
  settle (session);
  g_assert_cmpfloat_with_epsilon (sh_session_get_outline (session)->properties.A, 300, 1e-9);
}

/* From a document that no file could hold. */
static void
test_long_history (void)
{
  g_autoptr (ShSession) session = session_new (-1);
  double widths[300] = { -1 };

  for (guint i = 1; i < G_N_ELEMENTS (widths); i++)
    {
      widths[i] = g_test_rand_double_range (1, 100);
      edit (session, sh_session_commit, widths[i]);
    }
  for (int i = G_N_ELEMENTS (widths) - 2; i >= 0; i--)
    {
      sh_session_undo (session);
      g_assert_cmpfloat (width_of (session), ==, widths[i]);
    }
  g_assert_false (sh_session_can_undo (session));
  for (guint i = 1; i < G_N_ELEMENTS (widths); i++)
    {
      sh_session_redo (session);
      g_assert_cmpfloat (width_of (session), ==, widths[i]);
    }
  g_assert_false (sh_session_can_redo (session));
  settle (session);
}

static void
nudge (ShSession *session, ShDocument *document)
{
  sh_session_commit_merging (session, document, "nudge");
}

static void
test_merging (void)
{
  g_autoptr (ShSession) session = session_new (10);

  edit (session, sh_session_commit, 10);
  g_assert_false (sh_session_can_undo (session));
  edit (session, nudge, 11);
  edit (session, nudge, 12);
  sh_session_undo (session);
  g_assert_cmpfloat (width_of (session), ==, 10);
  edit (session, nudge, 13);
  g_assert_false (sh_session_can_redo (session));
  g_assert_true (sh_session_can_undo (session));
  settle (session);
}

static void
test_load_keeps_solution (void)
{
  g_autoptr (ShSession) session = session_new (20);
  g_autoptr (ShDocument) loaded = sample_document (20);
  guint64 solution;

  settle (session);
  solution = sh_session_get_result (session)->solution_serial;
  g_ptr_array_add (loaded->loads, sh_load_case_new (NULL));
  sh_document_load (loaded, 0)->Mx = 1000;
  sh_session_preview (session, loaded);
  settle (session);
  g_assert_cmpuint (sh_session_get_result (session)->solution_serial, ==, solution);
}

static void
test_fault_keeps_last_result (void)
{
  g_autoptr (ShSession) session = session_new (20);
  g_autoptr (ShDocument) hole = sample_document (5);

  settle (session);
  sh_document_part (hole, 0)->cut = TRUE;
  sh_session_commit (session, hole);
  g_assert_nonnull (sh_session_get_fault (session, NULL));
  g_assert_false (sh_session_is_settled (session));
  g_assert_cmpfloat (sample_width (sh_session_get_result (session)->document), ==, 20);
  sh_session_undo (session);
  g_assert_null (sh_session_get_fault (session, NULL));
  settle (session);
}

static void
count (int *n)
{
  (*n)++;
}

static void
test_unreadable_edit_is_refused (void)
{
  g_autoptr (ShSession) session = session_new (20);
  int n_refused = 0;

  g_signal_connect_swapped (session, "refused", G_CALLBACK (count), &n_refused);
  for (int i = 0; i < 5; i++)
    {
      g_autoptr (ShDocument) document = sample_document (i == 0 ? -5 : 30);
      g_autofree char *text = NULL;

      g_ptr_array_add (document->parts, sh_part_new ("polygon"));
      sh_contour_add (sh_document_part (document, 1)->points, sh_point (0, i == 1 ? 1e13 : 0), 0);
      sh_document_part (document, 0)->rotate = i == 2 ? 1e7 : 0;
      sh_slot_add (sh_slot_find (&sh_document_schema, document, "beam"), 0);
      document->beam->length = i == 3 ? 1e10 : 1000;
      sh_document_material (document, 0)->nu = i == 4 ? 0.6 : 0.3;
      text = sh_document_to_json (document);
      g_assert_null (sh_document_from_json (text, -1, NULL, NULL));
      sh_session_commit (session, document);
      g_assert_cmpint (n_refused, ==, i + 1);
    }
  g_assert_false (sh_session_can_undo (session));
  g_assert_cmpfloat (width_of (session), ==, 20);
  settle (session);
}

static void
test_selection_follows_parts (void)
{
  g_autoptr (ShSession) session = session_new (20);
  g_autoptr (ShDocument) empty = sh_document_new ();
  int n_parts;

  sh_session_set_selection (session, (const int[]){ 3, 0, 0, -1 }, 4);
  g_assert_cmpint (*sh_session_get_selection (session, &n_parts), ==, 0);
  g_assert_cmpint (n_parts, ==, 1);
  settle (session);
  sh_session_commit (session, empty);
  g_assert_false (sh_session_is_selected (session, 0));
  g_assert_null (sh_session_get_result (session));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/session/drag-is-one-step", test_drag_is_one_step);
  g_test_add_func ("/session/resting-drag-is-refined", test_resting_drag_is_refined);
  g_test_add_func ("/session/heavy-outline-follows", test_heavy_outline_follows);
  g_test_add_func ("/session/long-history", test_long_history);
  g_test_add_func ("/session/merging", test_merging);
  g_test_add_func ("/session/load-keeps-solution", test_load_keeps_solution);
  g_test_add_func ("/session/fault-keeps-last-result", test_fault_keeps_last_result);
  g_test_add_func ("/session/unreadable-edit-is-refused", test_unreadable_edit_is_refused);
  g_test_add_func ("/session/view-stages", test_a_view_gets_its_stages_from_a_worker);
  g_test_add_func ("/session/selection-follows-parts", test_selection_follows_parts);
  return g_test_run ();
}
