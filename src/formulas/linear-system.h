/* A small banded system of linear equations, solved by elimination with row pivoting. */
#pragma once

#include <glib.h>

typedef struct ShLinearSystem ShLinearSystem;

/* No coefficient may lie more than BAND columns from the diagonal. */
ShLinearSystem *sh_linear_system_new (int size, int band);
void sh_linear_system_add (ShLinearSystem *system, int row, int column, double value);
/* X holds the right-hand side and receives the solution. Spends the system; FALSE if it is singular. */
gboolean sh_linear_system_solve (ShLinearSystem *system, double *x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShLinearSystem, g_free)
