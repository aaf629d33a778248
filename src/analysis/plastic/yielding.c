/* The mesh is modest, so that a slider can follow. Its two known errors are taken out: the twist is scaled so
 * that the curve starts at the true G It, and the miss of the exact Mpl is made up as the limit nears. */
#include "analysis/plastic/yielding.h"

#include "analysis/result.h"
#include "fem/plastic/layered-mesh.h"
#include "fem/plastic/patch-recovery.h"

#define N_TRIANGLES 1200
#define N_MOST_TRIANGLES 30000

/* In twists at which an elastic bar would carry Mpl. */
#define FAR_TWIST 4.0
#define LIMIT_TWIST 300.0

#define CURVE_SOLUTIONS 14
#define CURVE_STEPS 6

typedef struct
{
  ShYielding shown;
  ShElastic *elastic;
  ShMesh *mesh;
  ShTwistModel *model;
  ShTwistSolution *unit;
  ShTwistGrid *grid;
  double mesh_limit; /* the torque that the mesh carries at most */
} Bar;

static double
unit_torque_utilisation (const ShUnitFields *fields, gpointer data)
{
  const ShLimitState *limit = data;
  const ShYieldLaw *law = limit->laws->pdata[fields->material];

  return sh_norm (sh_yield_law_slope (law, sh_left (fields->tau_mx)))
         / sh_yield_law_k (law, sh_limit_state_depth (limit, fields->p));
}

static double
first_yield_torque (const ShResult *result)
{
  const ShPlastic *plastic = result->plastic;

  if (plastic->method == SH_PLASTIC_UNIFORM)
    return result->elastic->Wt * plastic->Mpl / plastic->Wpl;
  return 1 / sh_elastic_peak (result->elastic, unit_torque_utilisation, plastic->limit, NULL);
}

static ShTwistSolution *
solve (const Bar *bar, double twist, GCancellable *cancellable, GError **error)
{
  const double elastic_torque = fmin (bar->shown.GIt * twist, LIMIT_TWIST * bar->shown.Mpl);

  return sh_twist_solve (bar->model, bar->unit, elastic_torque / bar->unit->torque, cancellable, error);
}

/* The mesh rounds the ridges off only once the elastic core is thinner than its elements, so the correction
 * comes late; but never so abruptly that the curve could fall. */
static double
corrected_torque (const Bar *bar, const ShTwistSolution *solution)
{
  const double miss = bar->shown.Mpl - bar->mesh_limit;
  const double span = fmax (bar->mesh_limit - bar->shown.Mel, 2 * fabs (miss));
  const double progress = 1 - (bar->mesh_limit - solution->torque) / span;

  if (!(progress > 0))
    return solution->torque;
  return fmin (bar->shown.Mpl, solution->torque + miss * pow (progress, fmin (span / fabs (2 * miss), 4)));
}

static gboolean
build_model (Bar *bar, const ShResult *result, GCancellable *cancellable, GError **error)
{
  const ShLimitState *limit = result->plastic->limit;
  g_autofree double *moduli = g_new (double, limit->laws->len);

  bar->mesh = sh_layered_mesh (limit, N_TRIANGLES, N_MOST_TRIANGLES, cancellable, error);
  if (bar->mesh == NULL)
    return FALSE;
  for (guint i = 0; i < limit->laws->len; i++)
    moduli[i] = sh_material_G (sh_document_material (result->document, i));
  bar->model = sh_twist_model_new (limit, bar->mesh, moduli);
  bar->unit = sh_twist_solve_elastic (bar->model, error);
  if (bar->unit == NULL)
    return FALSE;
  bar->grid = sh_twist_grid_new (limit, bar->mesh, bar->model, bar->unit);

  g_autoptr (ShTwistSolution) far = solve (bar, INFINITY, cancellable, error);

  bar->mesh_limit = far != NULL ? far->torque : NAN;
  return far != NULL;
}

ShYielding *
sh_yielding_new_for (const ShResult *result, GCancellable *cancellable, GError **error)
{
  Bar *bar = g_atomic_rc_box_new0 (Bar);
  g_autoptr (ShYielding) shown = &bar->shown;

  shown->plastic = sh_plastic_ref (result->plastic);
  bar->elastic = sh_elastic_ref (result->elastic);
  shown->GIt =
      sh_material_G (sh_document_material (result->document, result->reference)) * result->elastic->It;
  shown->Mpl = result->plastic->Mpl;
  shown->Mel = fmin (first_yield_torque (result), shown->Mpl);
  shown->twist_el = shown->Mel / shown->GIt;
  shown->twist_far = FAR_TWIST * shown->Mpl / shown->GIt;
  return build_model (bar, result, cancellable, error) ? g_steal_pointer (&shown) : NULL;
}

static void
clear_bar (gpointer data)
{
  Bar *bar = data;

  g_clear_pointer (&bar->grid, sh_twist_grid_free);
  g_clear_pointer (&bar->unit, sh_twist_solution_free);
  g_clear_pointer (&bar->model, sh_twist_model_free);
  g_clear_pointer (&bar->mesh, sh_mesh_free);
  sh_elastic_unref (bar->elastic);
  sh_plastic_unref (bar->shown.plastic);
}

void
sh_yielding_unref (ShYielding *bar)
{
  g_atomic_rc_box_release_full (bar, clear_bar);
}

static gboolean
is_near_singular_corner (const ShElastic *elastic, ShPoint p)
{
  for (int i = 0; i < elastic->n_singular_corners; i++)
    if (sh_distance (p, elastic->singular_corners[i].p) < elastic->singular_corners[i].radius)
      return TRUE;
  return FALSE;
}

static void
find_residual_peak (const Bar *bar, ShYieldState *state)
{
  const ShLattice *lattice = bar->grid->lattice;

  for (int i = 0; i < lattice->n_nodes; i++)
    if (sh_norm (state->field->residuals[i]) > state->residual_stress_max
        && !is_near_singular_corner (bar->elastic, lattice->points[i]))
      {
        state->residual_stress_max = sh_norm (state->field->residuals[i]);
        state->residual_stress_at = lattice->points[i];
      }
}

ShYieldState *
sh_yielding_twist (ShYielding *bar, double twist, GCancellable *cancellable, GError **error)
{
  static int last_serial;
  const Bar *self = (Bar *) bar;
  g_autoptr (ShTwistSolution) solution = solve (self, fabs (twist), cancellable, error);

  if (solution == NULL)
    return NULL;

  ShYieldState *state = g_atomic_rc_box_new0 (ShYieldState);

  state->serial = (guint) g_atomic_int_add (&last_serial, 1);
  state->bar = g_atomic_rc_box_acquire (bar);
  state->twist = state->spring_back = twist;
  state->Mx = bar->GIt * twist;
  state->field = sh_yield_field_new (self->grid, solution);
  if (fabs (twist) > bar->twist_el)
    {
      state->Mx = copysign (fmin (fabs (state->Mx), corrected_torque (self, solution)), twist);
      state->yielded_fraction = state->field->yielded_fraction;
      state->spring_back = state->Mx / bar->GIt;
      state->residual_twist = twist - state->spring_back;
      find_residual_peak (self, state);
    }
  return state;
}

static void
clear_state (gpointer data)
{
  ShYieldState *state = data;

  sh_yield_field_free (state->field);
  sh_yielding_unref (state->bar);
}

void
sh_yield_state_unref (ShYieldState *state)
{
  g_atomic_rc_box_release_full (state, clear_state);
}

static double
chord_slope (const ShPoint *from)
{
  return (from[1].z - from[0].z) / (from[1].y - from[0].y);
}

/* The harmonic mean of the chords on both sides keeps a rising curve rising. */
static double
slope_at (const ShPoint *knots, int i)
{
  const double before = chord_slope (&knots[i - 1]);

  if (i == 1 || i == CURVE_SOLUTIONS + 1)
    return i == 1 ? fmin (before, 3 * chord_slope (&knots[i])) : 0.8 * before;
  return before * chord_slope (&knots[i]) > 0 ? 2 / (1 / before + 1 / chord_slope (&knots[i])) : 0;
}

static GArray *
smooth_curve (const ShPoint *knots)
{
  GArray *curve = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (ShPoint)), knots, 2);

  for (int i = 1; i <= CURVE_SOLUTIONS; i++)
    for (int step = 1; step <= CURVE_STEPS; step++)
      {
        const double t = (double) step / CURVE_STEPS, chord = chord_slope (&knots[i]);
        ShPoint point = sh_lerp (knots[i], knots[i + 1], t);

        point.z += (knots[i + 1].y - knots[i].y) * t * (1 - t)
                   * ((1 - t) * (slope_at (knots, i) - chord) + t * (chord - slope_at (knots, i + 1)));
        g_array_append_val (curve, point);
      }
  return curve;
}

/* The knot after first yield that starts the stretch in which the curve may bend most. */
static int
loosest_stretch (const ShPoint *knots, int n_knots)
{
  double most = -1;
  int loosest = 1;

  for (int i = 1; i + 1 < n_knots; i++)
    {
      const double after = i + 2 < n_knots ? chord_slope (&knots[i + 1]) : 0, own = chord_slope (&knots[i]);
      const double bend =
          (knots[i + 1].y - knots[i].y) * (fabs (chord_slope (&knots[i - 1]) - own) + fabs (own - after));

      if (bend > most)
        {
          most = bend;
          loosest = i;
        }
    }
  return loosest;
}

GArray *
sh_yielding_curve (const ShYielding *bar, GCancellable *cancellable, GError **error)
{
  const Bar *self = (const Bar *) bar;
  ShPoint knots[CURVE_SOLUTIONS + 2] = { { 0, 0 }, { bar->twist_el, bar->Mel } };

  for (int n = 2; n < CURVE_SOLUTIONS + 2; n++)
    {
      const int i = loosest_stretch (knots, n);
      const double twist = n == 2 ? bar->twist_far : 0.6 * knots[i].y + 0.4 * knots[i + 1].y;
      g_autoptr (ShTwistSolution) solution = solve (self, twist, cancellable, error);

      if (solution == NULL)
        return NULL;

      const double most = n == 2 ? bar->Mpl : fmin (knots[i + 1].z, bar->GIt * twist);

      memmove (&knots[i + 2], &knots[i + 1], (n - i - 1) * sizeof *knots);
      knots[i + 1] = sh_point (twist, fmax (knots[i].z, fmin (most, corrected_torque (self, solution))));
    }
  return smooth_curve (knots);
}
