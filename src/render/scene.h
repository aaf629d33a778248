/* One picture being drawn: what every drawing function needs, and the labels that wait for a place.
 *
 * Positions given to cairo are surface units throughout; the matrix is never scaled to the section.
 * Widths, sizes and gaps passed to the drawing functions are nominal, and are multiplied by the
 * options' scale. Nothing is shared between scenes without a lock, so any thread may draw. */
#pragma once

#include "analysis/result.h"
#include "render/options.h"

/* In the window, rulers lie over this much of the left and the bottom of a plan view's plot. */
#define SH_RULER_WIDTH 18.0

typedef struct ShLabels ShLabels;

typedef struct
{
  cairo_t *cr;
  const ShResult *result; /* may be NULL outside a view */
  const ShViewOptions *options;
  const ShTheme *theme;
  ShViewport viewport;
  double scale; /* the options' scale, less in a small frame */

  struct ShMemberOverlay *member_overlay; /* only on the Member page */

  ShLabels *labels;
  GPtrArray *held;
  double notes_height;
} ShScene;

/* Clips to the viewport's frame. Paints no background. */
void sh_scene_begin (ShScene *scene, cairo_t *cr, const ShResult *result, const ShViewOptions *options,
                     const ShViewport *viewport);
/* Places and draws the labels, and restores the state of cairo. */
void sh_scene_end (ShScene *scene);

/* The scale of type and lines in FRAME. */
double sh_scene_scale_for (const ShViewOptions *options, ShRect frame);
/* What is left of FRAME between the title and the note, and, if asked, beside the legend. */
ShRect sh_scene_plot_for (const ShViewOptions *options, ShRect frame, gboolean with_legend);

static inline ShPixel
sh_scene_pixel (const ShScene *scene, ShPoint p)
{
  return sh_viewport_to_pixel (&scene->viewport, p);
}

/* The heading at the top left, and a quieter remark at the bottom left; both are markup. Further
 * notes stand above the first. */
void sh_scene_title (ShScene *scene, const char *title, const char *subtitle);
void sh_scene_note (ShScene *scene, const char *note);
/* In place of a picture: a sentence in the middle of the frame. */
void sh_scene_message (ShScene *scene, const char *message);

/* Paths and places that are costly to trace and do not depend on the viewport are kept between frames. SERIAL
 * is that of the result or solution that they come from, NAME a static string, and KEY any further
 * bytes that they depend on. What is returned lives until the scene ends and must not be changed. */
typedef struct
{
  guint64 serial;
  const char *name;
  gconstpointer key;
  gsize key_size;
} ShMemoKey;

typedef gpointer (*ShMemoBuild) (const ShScene *scene, gconstpointer data);

gpointer sh_scene_memo (ShScene *scene, ShMemoKey key, ShMemoBuild build, gconstpointer data,
                        GDestroyNotify destroy);
