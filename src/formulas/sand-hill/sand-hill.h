/* The exact heap of unit slope over a section, with its holes as plateaus (docs/theory/plastic.md).
 * Points are in the section's plane; heights are lengths in the stretched plane. It is immutable. */
#pragma once

#include "formulas/sand-hill/medial-axis.h"
#include "formulas/sand-hill/yield-law.h"
#include "geometry/triangles.h"

#define SH_MAX_CONTACTS 8

typedef struct
{
  ShDistanceField *field;
  GArray *bisectors; /* of ShBisector */
} ShSandHill;

typedef struct
{
  double torque; /* twice the volume */
  /* The rays' cover of the section over its area, less 1: a check that the ridges were all found. */
  double cover_error;
} ShHillVolume;

/* The inscribed circle of a ridge point. Its distances from the contacts differ as their plateaus do. */
typedef struct
{
  ShPoint centre;
  int n_contacts;
  ShPoint contacts[SH_MAX_CONTACTS];
} ShInscribedCircle;

/* Fails only when cancelled. */
ShSandHill *sh_sand_hill_new (const ShSection *section, const ShTransform *stretch, GCancellable *cancellable,
                              GError **error);
void sh_sand_hill_free (ShSandHill *hill);

/* Of the stress function that is LAW's rise at the heap's height. */
ShHillVolume sh_sand_hill_volume (const ShSandHill *hill, const ShYieldLaw *law);
double sh_sand_hill_plateau (const ShSandHill *hill, int loop);

/* For P in the material. SLOPE receives the unit direction of ascent in the stretched plane. */
double sh_sand_hill_height (const ShSandHill *hill, ShPoint p, ShPoint *slope);
/* The circle at the ridge straight uphill from P. The first contact lies straight downhill. Places that
 * miss the circle by less than SLACK count as contacts. */
ShInscribedCircle sh_sand_hill_circle (const ShSandHill *hill, ShPoint p, double slack);

/* Polylines, each a GArray of ShPoint. A cone's ridge is its apex, given twice. */
GPtrArray *sh_sand_hill_ridges (const ShSandHill *hill);
/* The slopes, without the plateaus. The records are their gradients, as ShPoint. */
ShTriangles *sh_sand_hill_relief (const ShSandHill *hill);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShSandHill, sh_sand_hill_free)
