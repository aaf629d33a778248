/* Torsion between first yield and the limit. Twists are in radians per mm. */
#pragma once

#include "analysis/plastic/plastic.h"

struct ShResult;
typedef struct ShYieldField ShYieldField;

/* The share of twist_far at which the yielded zones are well grown and the elastic core still shows. */
#define SH_TELLING_TWIST_SHARE 0.3

/* A bar made ready for twisting. Atomically ref-counted; any thread may use it. */
typedef struct ShYielding
{
  ShPlastic *plastic;
  double GIt;
  double Mel, Mpl; /* at first yield, by the rule for singular corners; and at the limit */
  double twist_el;
  double twist_far; /* where nearly all has yielded: the end of the curve */
} ShYielding;

/* The bar at one twist, reached by steady loading. Immutable and atomically ref-counted. */
typedef struct ShYieldState
{
  guint64 serial; /* different for every state */
  ShYielding *bar;
  double twist;
  double Mx;
  double yielded_fraction;    /* of the area */
  double spring_back;         /* the twist recovered by elastic unloading */
  double residual_twist;      /* the twist that stays */
  double residual_stress_max; /* the largest shear stress left after unloading, away from singular corners */
  ShPoint residual_stress_at;
  ShYieldField *field; /* see fem/plastic/patch-recovery.h */
} ShYieldState;

/* RESULT has its elastic and plastic parts; it is not kept. */
ShYielding *sh_yielding_new_for (const struct ShResult *result, GCancellable *cancellable, GError **error);
void sh_yielding_unref (ShYielding *bar);

/* TWIST may have either sign. */
ShYieldState *sh_yielding_twist (ShYielding *bar, double twist, GCancellable *cancellable, GError **error);
void sh_yield_state_unref (ShYieldState *state);

/* The torque-twist curve, from many solutions: a new GArray of ShPoint, with the twist as y and the torque as
 * z. */
GArray *sh_yielding_curve (const ShYielding *bar, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShYielding, sh_yielding_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShYieldState, sh_yield_state_unref)
