/* The stress function of a section at its limit torque, exact or numerical. Any thread may read it. */
#pragma once

#include "formulas/sand-hill/sand-hill.h"

typedef struct ShLimitState
{
  ShSection *section;
  GPtrArray *laws; /* of ShYieldLaw, by material; NULL for those that the section does not hold */
  /* The stress function is this law's rise at the relief's value. */
  const ShYieldLaw *law;
  ShSandHill *hill; /* NULL if numerical */
  double torque;
  double error; /* relative: an estimate if numerical, and otherwise a check that is all but 0 */

  /* Private. */
  double *plateaus;  /* by loop, if numerical */
  GPtrArray *ridges; /* likewise */
  ShTriangles *relief;
  ShDistanceField *depths;
  ShYieldLaw *unit_law;
} ShLimitState;

/* Takes LAWS. The state is exact if they are all the same, unless they harden round a hole.
 * A DRAFT of a numerical one is coarser and quicker. */
ShLimitState *sh_limit_state_new (ShSection *section, GPtrArray *laws, gboolean draft,
                                  GCancellable *cancellable, GError **error);
void sh_limit_state_free (ShLimitState *limit);
/* Its numerical route: fills in the torque, error, plateaus, ridges, and the relief of the stress function.
 */
gboolean sh_eikonal_solve (ShLimitState *limit, gboolean draft, GCancellable *cancellable, GError **error);

/* The stress function and (tau_xy, tau_xz) at P; FALSE outside the material. */
gboolean sh_limit_state_at (const ShLimitState *limit, ShPoint p, double *height, ShPoint *stress);
/* The depth at which to read the laws: below the outer surface if any of them hardens, and else 0. */
double sh_limit_state_depth (const ShLimitState *limit, ShPoint p);
/* The relief's value at P, which is in the material or on its contour. */
double sh_limit_state_value (const ShLimitState *limit, ShPoint p);
/* The stress function on one of the section's loops. */
double sh_limit_state_plateau (const ShLimitState *limit, int loop);
/* Polylines, each a GArray of ShPoint. */
GPtrArray *sh_limit_state_ridges (const ShLimitState *limit);
/* The records are gradients, as ShPoint. Built by the first call, and owned by LIMIT. */
const ShTriangles *sh_limit_state_relief (const ShLimitState *limit);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShLimitState, sh_limit_state_free)
