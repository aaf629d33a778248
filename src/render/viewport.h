/* Where the section's plane lies on a surface. Surface units are pixels or points: x right, y down. */
#pragma once

#include "geometry/point.h"

typedef struct
{
  double x, y;
} ShPixel;

typedef struct
{
  double x, y, width, height;
} ShRect;

typedef struct
{
  ShRect frame;   /* all that the view paints */
  ShRect plot;    /* the frame less the title and the legend */
  ShPoint centre; /* shown in the middle of the plot */
  double scale;   /* surface units per mm */
} ShViewport;

static inline ShPixel
sh_pixel (double x, double y)
{
  return (ShPixel){ x, y };
}

/* The pixel LENGTH away from FROM along DIRECTION, a unit vector of the section's plane (z up). */
static inline ShPixel
sh_pixel_step (ShPixel from, ShPoint direction, double length)
{
  return sh_pixel (from.x + direction.y * length, from.y - direction.z * length);
}

/* The way from FROM to TO, as a vector with z up. */
static inline ShPoint
sh_pixel_offset (ShPixel from, ShPixel to)
{
  return sh_point (to.x - from.x, from.y - to.y);
}

static inline ShPixel
sh_rect_centre (ShRect rect)
{
  return sh_pixel (rect.x + rect.width / 2, rect.y + rect.height / 2);
}

static inline gboolean
sh_rect_contains (ShRect rect, ShPixel p)
{
  return p.x >= rect.x && p.x <= rect.x + rect.width && p.y >= rect.y && p.y <= rect.y + rect.height;
}

static inline ShRect
sh_rect_inset (ShRect rect, double margin)
{
  return (ShRect){ rect.x + margin, rect.y + margin, rect.width - 2 * margin, rect.height - 2 * margin };
}

/* Cuts the line from A to B down to its part within RECT; FALSE if there is none. */
gboolean sh_rect_clip_line (ShRect rect, ShPixel *a, ShPixel *b);
/* The area that two rectangles share. */
double sh_rect_overlap (ShRect a, ShRect b);

static inline ShPixel
sh_viewport_to_pixel (const ShViewport *viewport, ShPoint p)
{
  return sh_pixel_step (sh_rect_centre (viewport->plot), sh_sub (p, viewport->centre), viewport->scale);
}

static inline ShPoint
sh_viewport_to_point (const ShViewport *viewport, ShPixel p)
{
  return sh_step (viewport->centre, sh_pixel_offset (sh_rect_centre (viewport->plot), p),
                  1 / viewport->scale);
}

static inline ShBox
sh_viewport_to_box (const ShViewport *viewport, ShRect rect)
{
  return (ShBox){ sh_viewport_to_point (viewport, sh_pixel (rect.x, rect.y + rect.height)),
                  sh_viewport_to_point (viewport, sh_pixel (rect.x + rect.width, rect.y)) };
}
