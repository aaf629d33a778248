/* A drawing as the loops and lines that one would point at: strokes of one layer that join end to end, with
 * no third at the joint, are one item. Lengths are in the file's unit. */
#pragma once

#include "document/import/drawing.h"
#include "document/import/outlines.h"

typedef struct
{
  guint first, n_edges; /* among the edges */
  ShBox bounds;
  gboolean is_open;
} ShItem;

typedef struct
{
  GArray *items;            /* of ShItem, the largest first */
  ShOutlines edges;         /* item by item */
  int *stroke_of, *item_of; /* by edge */
  ShBox bounds;
} ShItems;

/* Immutable, and atomically ref-counted. */
ShItems *sh_items_new (const ShDrawing *drawing);
ShItems *sh_items_ref (ShItems *items);
void sh_items_unref (ShItems *items);
/* The item nearest to P and within REACH, or -1. Of those that lie over each other, one with a stroke that
 * IS_PREFERRED. */
int sh_items_find (const ShItems *items, ShPoint p, double reach, ShItemVisitor is_preferred, gpointer data);

static inline const ShItem *
sh_items_get (const ShItems *items, int index)
{
  return &g_array_index (items->items, ShItem, index);
}
