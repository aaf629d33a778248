/* The limit state of a bar in torsion, for whatever materials the document gives it. */
#pragma once

#include "document/document.h"
#include "formulas/sand-hill/yield-law.h"
#include "geometry/section.h"
#include <gio/gio.h>

typedef struct ShLimitState ShLimitState;

typedef enum
{
  SH_PLASTIC_UNIFORM,     /* exact */
  SH_PLASTIC_ANISOTROPIC, /* exact on the mapped contour */
  SH_PLASTIC_HARDENED,    /* exact, with k varying by depth */
  SH_PLASTIC_NUMERICAL,   /* the eikonal equation on a mesh */
} ShPlasticMethod;

/* Immutable and atomically ref-counted. */
typedef struct
{
  ShPlasticMethod method;
  double Mpl;
  double Wpl;            /* Mpl / k; NAN unless the material is uniform and isotropic */
  double hardening_gain; /* Mpl over that of the bar with its core's k throughout; NAN if not hardened */
  double error;          /* the estimated relative error of a numerical Mpl; otherwise 0 */
  GPtrArray *ridges;     /* polylines, each a GArray of ShPoint */
  GPtrArray *warnings;   /* translated strings */
  ShLimitState *limit;   /* the stress function at the limit: see formulas/sand-hill/limit-state.h */
} ShPlastic;

ShPlastic *sh_plastic_analyse (const ShDocument *document, ShSection *section, GCancellable *cancellable,
                               GError **error);
/* For pictures that follow a drag: the same where the result is exact, and coarser where it is numerical. */
ShPlastic *sh_plastic_draft (const ShDocument *document, ShSection *section, GCancellable *cancellable,
                             GError **error);
ShPlastic *sh_plastic_ref (ShPlastic *plastic);
void sh_plastic_unref (ShPlastic *plastic);

/* To be freed; NULL if the material's anisotropy is not positive definite. */
ShYieldLaw *sh_plastic_law (const ShMaterial *material);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShPlastic, sh_plastic_unref)
