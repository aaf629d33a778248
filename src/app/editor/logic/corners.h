/* Fillets and chamfers, on the corners of the section as a whole: also where two parts meet. */
#pragma once

#include "app/editor/logic/parts.h"

typedef enum
{
  SH_CORNER_FILLET,  /* the size is the radius */
  SH_CORNER_CHAMFER, /* the size is the length taken from either edge */
} ShCornerStyle;

/* A corner is named by the edge of the section that leaves it. This is the nearest within REACH, or -1. */
int sh_corner_at (const ShSection *section, ShPoint p, double reach);
/* The edge that would replace the corner; fails if there is no room for it. */
gboolean sh_corner_blend (const ShSection *section, int index, ShCornerStyle style, double size,
                          ShEdge *blend, GError **error);

/* SECTION is that of the edit's document. A polygon or rectangle that has the corner to itself is changed;
 * elsewhere a small part fills the corner or cuts it off. */
gboolean sh_edit_blend_corner (ShEdit *edit, const ShSection *section, int index, ShCornerStyle style,
                               double size, GError **error);
/* The largest round radius up to RADIUS that leaves room for the next corners; 0 if none does. */
double sh_corner_fitting_radius (const ShSection *section, int index, double radius, double unit);
/* Fillets the corners at POINTS with RADIUS, or with less where that does not fit. Returns how many. */
int sh_edit_fillet_corners (ShEdit *edit, const ShPoint *points, int n_points, double radius, double unit);
/* A round radius in keeping with the section's walls, for a display unit UNIT long. */
double sh_corner_suggest_radius (const ShSection *section, double unit);
