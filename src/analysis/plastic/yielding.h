/* Torsion between first yield and the limit. Twists are in radians per mm. */
#pragma once

#include "analysis/plastic/plastic.h"

/* A bar made ready for twisting: its mesh, stiffness and roof. Ref-counted; any thread may use it. */
typedef struct ShYielding ShYielding;
typedef struct ShYieldField ShYieldField;

/* The bar at one twist, reached by steady loading. Immutable and atomically ref-counted. */
typedef struct ShYieldState
{
  ShYielding *bar;
  double twist;
  double Mx;
  double yielded_fraction;    /* of the area */
  double spring_back;         /* the twist recovered by elastic unloading */
  double residual_twist;      /* the twist that stays */
  double residual_stress_max; /* the largest shear stress left after unloading */
  ShYieldField *field;
} ShYieldState;

/* SECTION is the one that PLASTIC was found for. */
ShYielding *sh_yielding_new (const ShDocument *document, ShSection *section, ShPlastic *plastic,
                             GCancellable *cancellable, GError **error);
ShYielding *sh_yielding_ref (ShYielding *bar);
void sh_yielding_unref (ShYielding *bar);

/* TWIST may have either sign. NEAR, which may be NULL, is a state of the same bar to start from. */
ShYieldState *sh_yielding_solve (ShYielding *bar, double twist, const ShYieldState *near,
                                 GCancellable *cancellable, GError **error);
ShYieldState *sh_yield_state_ref (ShYieldState *state);
void sh_yield_state_unref (ShYieldState *state);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShYielding, sh_yielding_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShYieldState, sh_yield_state_unref)
