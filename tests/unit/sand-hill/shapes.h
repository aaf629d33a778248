/* Sections that the plastic tests share. */
#pragma once

#include "formulas/sand-hill/limit-state.h"
#include "geometry/fit.h"
#include "support/close.h"
#include "support/random-section.h"

static inline ShContour *
fitted (ShCurveFunc curve, double from, double to, double tolerance)
{
  ShContour *contour = sh_contour_new ();

  g_assert_true (sh_fit_curve (contour, curve, NULL, from, to, tolerance, NULL));
  return contour;
}

static inline ShContour *
angle_contour (void)
{
  const ShVertex corners[] = { { { 0, 0 } }, { { 50, 0 } },  { { 50, 8 } },
                               { { 8, 8 } }, { { 8, 100 } }, { { 0, 100 } } };

  return sh_test_polygon (corners, G_N_ELEMENTS (corners));
}

/* Takes the laws, one for each material up to a NULL. */
static inline G_GNUC_NULL_TERMINATED ShLimitState *
roof_of (ShSection *section, ...)
{
  GPtrArray *laws = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_yield_law_free);
  g_autoptr (GError) error = NULL;
  va_list more;

  va_start (more, section);
  for (ShYieldLaw *law; (law = va_arg (more, ShYieldLaw *)) != NULL;)
    g_ptr_array_add (laws, law);
  va_end (more);

  ShLimitState *limit = sh_limit_state_new (section, laws, FALSE, NULL, &error);

  g_assert_no_error (error);
  return limit;
}

static inline ShLimitState *
unit_limit (ShSection *section)
{
  return roof_of (section, sh_yield_law_new (1), NULL);
}

/* k = CASE_K down to DEPTH, and CORE_K below. */
static inline ShYieldLaw *
cased_law (double case_k, double depth, double core_k)
{
  ShYieldLaw *law = sh_yield_law_new (case_k);

  sh_yield_law_add (law, depth, case_k);
  sh_yield_law_add (law, depth, core_k);
  return law;
}
