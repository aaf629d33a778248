/* The stress function of a section at its limit torque, exact or numerical. Any thread may read it. */
#pragma once

#include "formulas/plastic/sand-hill.h"

typedef struct ShRoof
{
  ShSection *section;
  GPtrArray *laws; /* of ShYieldLaw, by material; NULL for those that the section does not hold */
  /* The stress function is this law's rise at the relief's value. */
  const ShYieldLaw *law;
  ShSandHill *hill; /* NULL if numerical */
  double torque;
  double error; /* relative: an estimate if numerical, and otherwise a check that is all but 0 */

  /* Private. */
  struct ShEikonal *eikonal;
  ShRelief *relief;
  ShFooting *depths;
  ShYieldLaw *unit_law;
} ShRoof;

/* Takes LAWS. The roof is exact if they are all the same, unless they harden round a hole.
 * A DRAFT of a numerical roof is coarser and quicker. */
ShRoof *sh_roof_new (ShSection *section, GPtrArray *laws, gboolean draft, GCancellable *cancellable,
                     GError **error);
void sh_roof_free (ShRoof *roof);

/* The stress function and (tau_xy, tau_xz) at P; FALSE outside the material. */
gboolean sh_roof_at (const ShRoof *roof, ShPoint p, double *height, ShPoint *stress);
/* The depth at which to read the laws: below the outer surface if any of them hardens, and else 0. */
double sh_roof_depth (const ShRoof *roof, ShPoint p);
/* The relief's value at P, which is in the material or on its contour. */
double sh_roof_value (const ShRoof *roof, ShPoint p);
/* The stress function on one of the section's loops. */
double sh_roof_plateau (const ShRoof *roof, int loop);
/* Polylines, each a GArray of ShPoint. */
GPtrArray *sh_roof_ridges (const ShRoof *roof);
/* Built by the first call, and owned by ROOF. */
const ShRelief *sh_roof_relief (const ShRoof *roof);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShRoof, sh_roof_free)
