/* A hierarchy of bounds over the contour's edges. */
#pragma once

#include "formulas/sand-hill/voronoi-site.h"

typedef struct ShSiteTree ShSiteTree;

/* SITES must outlive the tree. Nodes are named by the numbers that the next two functions return. */
ShSiteTree *sh_site_tree_new (const ShVoronoiSite *sites);
void sh_site_tree_free (ShSiteTree *tree);
/* A node over the COUNT consecutive edges from FIRST. */
int sh_site_tree_add_chain (ShSiteTree *tree, int first, int count);
/* A node over other nodes; it reorders NODES. */
int sh_site_tree_add_group (ShSiteTree *tree, int *nodes, int count);
/* To be called when the sites' bases have changed. */
void sh_site_tree_update_bases (ShSiteTree *tree);

/* The edge below NODE that is nearest to P, and its distance. WITH_BASES adds each edge's base. */
ShHit sh_site_tree_nearest (const ShSiteTree *tree, int node, ShPoint p, gboolean with_bases);
/* The first slope that RAY meets, if that is clearly before BEST; otherwise BEST. */
ShHit sh_site_tree_cast (const ShSiteTree *tree, int node, const ShRay *ray, ShHit best);
/* The least distance between the edges of two nodes, or LIMIT if that is less. */
double sh_site_tree_gap (const ShSiteTree *tree, int first, int second, double limit);
