/* Document in, result out. A result is immutable and atomically ref-counted, so any thread may read it. */
#pragma once

#include "analysis/plastic/yielding.h"
#include "document/document.h"
#include "fem/elastic/elastic.h"
#include "formulas/section/resistance.h"

typedef struct
{
  double value; /* NAN until solved */
  ShPoint at;
} ShPeak;

typedef struct
{
  const ShLoadCase *load;
  ShStressPlane plane; /* of N, My and Mz */
  ShNeutralAxis neutral_axis;
  ShStressExtremes extremes; /* with the bimoment's share, once solved */
  ShWorstMoment worst_moment;
  ShPeak normal_utilisation; /* sigma over the design strength in tension or compression */

  /* The rest need the solution. */
  double torque;         /* about the shear centre: Mx, and what shear forces applied elsewhere add */
  double warping_stress; /* B / Iw: sigma per unit of omega in the reference material */
  ShPeak tau_max, von_mises_max;
  ShPeak utilisation; /* von Mises stress over fy / gamma_M */
} ShLoadResult;

typedef struct ShResult
{
  guint64 serial;          /* different for every result */
  guint64 solution_serial; /* the same for results that share a section and its solution */
  ShDocument *document;

  /* Closed forms: always there. */
  ShSection *section;
  ShProperties properties;
  ShResistance resistance; /* by the design strengths */
  ShBendingModel bending;  /* the weights and design strengths, by the index of the material */
  ShPoint *influences;     /* see sh_bending_influences() */
  int reference;           /* the material that the constants are transformed to */
  gboolean is_composite;   /* the section holds more than one material */
  double mass;             /* kg/m */
  GArray *kern;            /* of ShPoint */
  ShLoadResult *loads;     /* one for each of the document's load cases */
  int n_loads;
  GPtrArray *warnings; /* translated strings */

  /* NULL in an outline's result. */
  ShElastic *elastic;
  ShPlastic *plastic;
  double T_el, T_pl;         /* the design torques at first yield and at the limit */
  GArray *checks;            /* of ShCheck: see analysis/checks/checks.h */
  struct ShMembers *members; /* see analysis/member/members.h */
  ShYieldState *yield;       /* only if the options ask for a twist */

  gboolean is_draft;
  double tolerance; /* as asked */
} ShResult;

typedef struct
{
  double tolerance; /* the relative width asked of the bracket on It */
  gboolean draft;   /* coarse and quick, for pictures that follow a drag */
  gboolean has_twist;
  double twist; /* degrees per metre: also find the elastic-plastic state */
  void (*progress) (double fraction, gpointer data); /* called on the analysing thread; may be NULL */
  gpointer progress_data;
} ShAnalysisOptions;

#define SH_ANALYSIS_OPTIONS_DEFAULT ((ShAnalysisOptions){ .tolerance = SH_ELASTIC_TOLERANCE })

/* In both: OPTIONS, PREVIOUS and FAULT may be NULL. Whatever of PREVIOUS still holds for DOCUMENT, at
 * the accuracy asked, is shared and not found again: a change of load solves nothing. */

/* The closed forms alone. */
ShResult *sh_analyse_outline (const ShDocument *document, const ShAnalysisOptions *options,
                              const ShResult *previous, ShFault *fault, GError **error);
/* Everything. */
ShResult *sh_analyse (const ShDocument *document, const ShAnalysisOptions *options, const ShResult *previous,
                      ShFault *fault, GCancellable *cancellable, GError **error);

ShResult *sh_result_ref (const ShResult *result);
void sh_result_unref (ShResult *result);

/* NULL if there is no such load case. */
const ShLoadResult *sh_result_load (const ShResult *result, int index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShResult, sh_result_unref)
