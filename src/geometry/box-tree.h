/* A static spatial index: a balanced tree of boxes. Safe to search from several threads. */
#pragma once

#include "geometry/point.h"

typedef struct _ShBoxTree ShBoxTree;

/* Returns FALSE to end the search. */
typedef gboolean (*ShItemVisitor) (int item, gpointer data);
typedef double (*ShItemCost) (int item, gpointer data);
/* No more than the cost of any item inside BOX. */
typedef double (*ShBoxCost) (const ShBox *box, gpointer data);

/* The items are the indices of BOXES, which are copied. N may be 0. */
ShBoxTree *sh_box_tree_new (const ShBox *boxes, int n);
void sh_box_tree_free (ShBoxTree *tree);

/* Visits the items whose boxes meet BOX; FALSE if the visitor ended the search. */
gboolean sh_box_tree_query (const ShBoxTree *tree, ShBox box, ShItemVisitor visit, gpointer data);
/* The cheapest item that costs less than *LEAST, which is lowered to its cost; -1 if there is none. */
int sh_box_tree_minimise (const ShBoxTree *tree, ShBoxCost bound, ShItemCost cost, gpointer data,
                          double *least);
/* The same where an item's cost, DISTANCE, is at least its box's distance from P. */
int sh_box_tree_nearest (const ShBoxTree *tree, ShPoint p, ShItemCost distance, gpointer data, double *least);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShBoxTree, sh_box_tree_free)
