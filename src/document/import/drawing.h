/* What a DXF, an SVG or a table holds, before it is made into a section: strokes on layers, in the file's
 * unit. */
#pragma once

#include "document/document.h"
#include "geometry/fit.h"

/* Limits, well above real use. */
#define SH_IMPORT_MAX_BYTES ((gsize) 64 * 1024 * 1024)
#define SH_IMPORT_MAX_DEPTH 64
#define SH_IMPORT_MAX_ITEMS 1000000
#define SH_IMPORT_MAX_EDGES SH_MAX_EDGES

#define SH_NO_FILL (-1)

typedef enum
{
  SH_LAYER_PLAIN,
  SH_LAYER_ANNOTATION,
  SH_LAYER_SHEET,    /* a border or a title block */
  SH_LAYER_DOUBTFUL, /* named and shaped like a border, but more likely a hollow profile */
} ShLayerRole;

typedef struct
{
  char *name;
  ShLayerRole role;
  gboolean is_hidden, is_frozen;
  int n_strokes, n_dashed;
} ShLayer;

/* Strokes that bound one area together: a hatch, or a filled shape. */
typedef struct
{
  ShFillRule rule;
  gboolean erases;   /* painted in the paper's colour */
  guint colour;      /* equal for equal paint */
  gboolean is_faint; /* it erases, but is not quite the paper's colour */
  gboolean is_unstated, is_outlined, is_dashed;
} ShFill;

typedef struct
{
  int layer;
  int fill; /* an index, or SH_NO_FILL */
  gboolean is_dashed;
  double width; /* of the edges drawn next, in the file's unit; 0 for none. It may change along a path. */
  gboolean is_tapered; /* WIDTH is the mean of two that differ */
  /* The width is stated as a wall's thickness, as in a table: it is never taken for a hairline, and a path
   * that is ended open stays open as walls, but is closed as an outline. */
  gboolean is_wall;
  int own_layer;       /* counted from 1, where LAYER is that of the block's insertion; else 0 */
  int insertion_layer; /* of the outermost insertion that is not on layer 0, counted from 1; else 0 */
} ShPen;

typedef struct
{
  ShContour *points;
  gboolean is_closed;
  ShPen pen;
  gboolean was_drawn_open; /* a fill closes it all the same */
  GArray *widths;          /* a double for the edge from each point; NULL if no edge has a width */
  gboolean is_wanted;      /* by the user, so that no rule drops it; set in an assembly's copy only */
} ShStroke;

typedef struct
{
  GArray *strokes, *layers, *fills;
  gboolean fills_are_hatches;   /* which count only where there is no outline */
  double unit;                  /* in mm; 0 if the file states none */
  double width_unit;            /* in mm, where widths have a unit of their own; else 0 */
  gboolean widths_are_geometry; /* and not a pen's, however thin */
  GPtrArray *notes;

  /* For the readers. */
  ShPen pen;
  GError *error;       /* the first; nothing is added after it */
  double size;         /* 0 in the first reading, which only measures the drawing */
  gboolean has_curves; /* so that a second reading is needed */
  gboolean has_faces;  /* solids, traces and the like, which are drawn only if wanted */
  gboolean wants_faces;
  ShContour *path;
  GArray *path_widths;
  gboolean has_tapers;
  GHashTable *layer_by_name;
  GTree *left_out;
  int n_edges, n_items;
} ShDrawing;

/* Reads a DXF, an SVG or a table. */
ShDrawing *sh_drawing_read (GBytes *bytes, GError **error);

ShDrawing *sh_drawing_new (double size);
ShDrawing *sh_drawing_ref (ShDrawing *drawing);
void sh_drawing_unref (ShDrawing *drawing);
/* Of some strokes (ShStroke): their extent, to which a stray mark far away adds little. */
double sh_strokes_size (const GArray *strokes);

static inline ShLayer *
sh_drawing_layer (const ShDrawing *drawing, int index)
{
  return &g_array_index (drawing->layers, ShLayer, index);
}

/* The unit that applies when the user asks for UNIT, which may be 0. */
static inline double
sh_drawing_unit (const ShDrawing *drawing, double unit)
{
  return unit > 0 ? unit : drawing->unit > 0 ? drawing->unit : 1;
}

static inline guint
sh_stroke_n_edges (const ShStroke *stroke)
{
  return stroke->points->len - !stroke->is_closed;
}

static inline double
sh_stroke_width (const ShStroke *stroke, guint edge)
{
  return stroke->widths ? g_array_index (stroke->widths, double, edge) : 0;
}

/* The rest is for the readers. */

/* Forgets what has been drawn and noted, but not the layers. */
void sh_drawing_wipe (ShDrawing *drawing);
/* -1 if there is none. Letter case does not matter. */
int sh_drawing_layer_index (const ShDrawing *drawing, const char *name);
/* Adds the layer if it is new. */
int sh_drawing_find_layer (ShDrawing *drawing, const char *name);
void sh_drawing_swap_layer_names (ShDrawing *drawing, int first, int second);
/* The strokes that follow bound a new fill. */
void sh_drawing_start_fill (ShDrawing *drawing, ShFill fill);
void sh_drawing_leave_out (ShDrawing *drawing, const char *kind);
void sh_drawing_fail (ShDrawing *drawing, int code, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* Counts one more item, nested DEPTH deep; FALSE past a limit or after any error. */
gboolean sh_drawing_admit (ShDrawing *drawing, int depth);

/* Each of these goes on with the present path, by a straight line if it starts elsewhere. */
void sh_drawing_point (ShDrawing *drawing, ShPoint p);
void sh_drawing_edge (ShDrawing *drawing, const ShEdge *edge, const ShTransform *map);
/* The image of the unit circle between two angles. */
void sh_drawing_ellipse (ShDrawing *drawing, const ShTransform *map, double from, double to);
void sh_drawing_curve (ShDrawing *drawing, ShCurveFunc curve, gpointer data, double from, double to,
                       gboolean may_ripple);
void sh_drawing_cubic (ShDrawing *drawing, const ShPoint controls[4]);
/* Makes a stroke of the path. The edge that closes it has the pen's present width. */
void sh_drawing_end_path (ShDrawing *drawing, gboolean is_closed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShDrawing, sh_drawing_unref)
