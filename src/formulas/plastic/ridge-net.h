/* Joins pieces of ridge into polylines, and prunes the whiskers. */
#pragma once

#include "geometry/point.h"

typedef struct ShRidgeNet ShRidgeNet;

/* A branch is a whisker when it is barely longer than it climbs: the circle at its tip then all but lies
 * inside the circle at its fork. These allowances say what "barely" is at one end of a piece. */
typedef struct
{
  double height;
  double as_tip, as_fork;
} ShRidgeEnd;

ShRidgeNet *sh_ridge_net_new (void);
void sh_ridge_net_free (ShRidgeNet *net);
void sh_ridge_net_add (ShRidgeNet *net, const ShPoint *points, int n_points, ShRidgeEnd start,
                       ShRidgeEnd end);

/* Polylines from tip or fork to tip or fork, each a GArray of ShPoint. Ends closer than WELD are one. */
GPtrArray *sh_ridge_net_finish (ShRidgeNet *net, double weld);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShRidgeNet, sh_ridge_net_free)
