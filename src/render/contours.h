/* Filled contours and isolines of a field that is linear on each triangle. */
#pragma once

#include "geometry/triangles.h"
#include "render/colour-map.h"
#include "render/scene.h"

/* Paths in the section's plane, good for any viewport: keep them with sh_scene_memo(). */
typedef struct ShContours ShContours;

/* VALUES holds one for each point; LEVELS rise. */
ShContours *sh_contours_new (const ShTriangles *triangles, const double *values, const double *levels,
                             int n_levels);
void sh_contours_free (ShContours *contours);

/* Add to the current path the region where the field is at least a level, or the line where it equals it. */
void sh_contours_path_region (const ShContours *contours, int level, cairo_t *cr, const ShViewport *viewport);
void sh_contours_path_isoline (const ShContours *contours, int level, cairo_t *cr,
                               const ShViewport *viewport);

/* For contours made with SCALE's levels and n_bands. Nothing is clipped to the section. */
void sh_contours_fill (const ShScene *scene, const ShContours *contours, const ShColourScale *scale);
/* Draws the lines between the bands; those below zero are dashed. */
void sh_contours_stroke (const ShScene *scene, const ShContours *contours, ShColour colour, double width);
/* Writes each isoline's value on it, where there is room. */
void sh_contours_label (ShScene *scene, const ShContours *contours, ShDimension dimension);

ShRange sh_range_of (const double *values, int n_values);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShContours, sh_contours_free)
