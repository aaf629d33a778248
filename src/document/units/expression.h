/* Arithmetic typed as text: formulas in t, and quantities with units. */
#pragma once

#include "document/units/unit-names.h"

typedef struct ShExpression ShExpression;

/* A formula in the variable t, without units. */
ShExpression *sh_expression_new (const char *text, GError **error);
void sh_expression_free (ShExpression *expression);
double sh_expression_evaluate (const ShExpression *expression, double t);

/* The value of TEXT in mm, N, kg and degrees. It must have the POWERS of these; a number with no unit
 * is taken to be in the unit of size BARE. */
gboolean sh_expression_quantity (const char *text, ShPowers powers, double bare, double *value,
                                 GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShExpression, sh_expression_free)
