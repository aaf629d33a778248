/* Joins pieces of ridge into polylines, and prunes the spurs. */
#pragma once

#include "geometry/point.h"

typedef struct ShSkeleton ShSkeleton;

/* A branch is a spur when it is barely longer than it climbs: the circle at its tip then all but lies
 * inside the circle at its fork. These allowances say what "barely" is at one end of a piece. */
typedef struct
{
  double height;
  double as_tip, as_fork;
} ShSkeletonEnd;

ShSkeleton *sh_skeleton_new (void);
void sh_skeleton_add (ShSkeleton *graph, const ShPoint *points, int n_points, ShSkeletonEnd start,
                      ShSkeletonEnd end);

/* Frees GRAPH. Polylines from tip or fork to tip or fork, each a GArray of ShPoint. Ends closer than WELD are
 * one. */
GPtrArray *sh_skeleton_finish (ShSkeleton *graph, double weld);
