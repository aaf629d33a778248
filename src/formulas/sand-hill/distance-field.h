/* The distance to a section's free surfaces, as Voronoi sites at unit scale, each loop at its height. */
#pragma once

#include "formulas/sand-hill/site-tree.h"
#include "geometry/section.h"
#include <gio/gio.h>

typedef struct
{
  int first, n_edges; /* sites */
  int node;
  int outer;      /* the outer loop of its piece */
  int piece_node; /* all the loops of its piece */
  double area;    /* negative for a hole */
  double base;
} ShSiteLoop;

typedef struct
{
  ShTransform to_unit, from_unit;
  double size; /* one unit of length, in the stretched plane */
  int n_sites, n_loops;
  ShVoronoiSite *sites; /* the edges, then the fans */
  ShSiteLoop *loops;    /* in the section's order */
  ShSiteTree *tree;
  int root;
} ShDistanceField;

/* Distances are taken after the linear map STRETCH, which must not mirror. All bases start at 0. */
ShDistanceField *sh_distance_field_new (const ShSection *section, const ShTransform *stretch);
void sh_distance_field_free (ShDistanceField *field);

/* Lifts each hole to the length of its shortest way out, on which other holes are crossed for free.
 * FALSE if cancelled. */
gboolean sh_distance_field_raise_plateaus (ShDistanceField *field, GCancellable *cancellable);

/* A loop of the piece that holds P, a point at unit scale. */
const ShSiteLoop *sh_distance_field_piece_at (const ShDistanceField *field, ShPoint p);
/* The distance of P from the outer surface of its piece, both in the section's own terms. */
double sh_distance_field_depth (const ShDistanceField *field, ShPoint p);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShDistanceField, sh_distance_field_free)
