#include "document/import/aerofoil.h"

#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>

#define MIN_POINTS 10
/* As a share of the chord: how far an outline may stray from its nominal nose and tail. */
#define CHORD_SLACK 0.02
#define NUMBER "[-+−]?\\.?\\d[-+.\\ded]*"
#define END_OF_CHORD "\\s*(0|1|100)(\\.0*)?\\s+"

static GRegex *
compile (const char *pattern)
{
  return g_regex_new (pattern, G_REGEX_CASELESS | G_REGEX_ANCHORED, 0, NULL);
}

static gboolean
matches (const GRegex *regex, const char *line)
{
  return g_regex_match (regex, line, 0, NULL);
}

static void
comment_out (char **line)
{
  g_free (*line);
  *line = g_strdup ("%");
}

static gboolean
is_idle (const char *line)
{
  return strchr ("%#", line[strspn (line, " \t,;")]) != NULL;
}

/* In AeroDyn's files, "NumCoords" counts the points that follow, of which the first is the aerodynamic
 * centre. Tables of lift and drag may come after them. */
static gboolean
trim_openfast (char **lines, const GRegex *point, GPtrArray *notes, GError **error)
{
  g_autoptr (GRegex) heading = compile ("[\\s\"]*(\\d+|@.*)[\\s\",;]+NumCoords\\b");
  int at = 0, n_found = 0, i;

  while (lines[at] != NULL && !matches (heading, lines[at]))
    at++;
  if (lines[at] == NULL)
    return TRUE;

  const gint64 n_stated = g_ascii_strtoll (lines[at] + strspn (lines[at], " \t\""), NULL, 10);

  for (i = 0; lines[i] != NULL; i++)
    if (i <= at || is_idle (lines[i]))
      comment_out (&lines[i]);
    else if (n_found >= n_stated && !matches (point, lines[i]))
      break;
    else if (strpbrk (lines[i], "0123456789") != NULL && n_found++ == 0)
      {
        sh_note (notes, _ ("Line %d is the aerofoil’s reference point, and was left out."), i + 1);
        comment_out (&lines[i]);
      }
  if (n_stated == 0 || n_found < n_stated)
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT,
                   n_stated == 0 ? _ ("Line %d: this AeroDyn file holds no outline. Open the aerofoil’s file "
                                      "of coordinates instead.")
                                 : _ ("Line %d: the file has fewer points than NumCoords states."),
                   at + 1);
      return FALSE;
    }
  if (lines[i] != NULL)
    sh_note (notes, _ ("The text from line %d on was taken for notes, and left out."), i + 1);
  for (; lines[i] != NULL; i++)
    comment_out (&lines[i]);
  return TRUE;
}

/* Such a line is kept if it is all that the file has. */
static void
trim_mean_lines (char **lines, const GRegex *point, GPtrArray *notes)
{
  g_autoptr (GRegex) label =
      compile ("\\W*(a[ei]ro?foil )?(mean[-_ ]?)?(camber|(camber|chord|mean|skeleton)[-_ ]?line)"
               "( (coordinates|points))?(\\W*$|\"?[,;\\t]{2})");
  g_autofree int *label_of = g_new0 (int, g_strv_length (lines) + 1);
  gboolean has_outline = FALSE;

  for (int i = 0, current = 0; lines[i] != NULL; i++)
    if (matches (point, lines[i]))
      has_outline |= (label_of[i] = current) == 0;
    else if (matches (label, lines[i]))
      current = label_of[i] = i + 1;
    else if (i > 0 && label_of[i - 1] > 0 && matches (point, lines[i - 1]))
      current = 0;
    else
      label_of[i] = current;
  for (int i = 0; lines[i] != NULL && has_outline; i++)
    if (label_of[i] > 0)
      {
        if (matches (point, lines[i]) && notes->len < SH_MAX_LINE_NOTES)
          sh_note (notes, _ ("The camber or chord line that starts on line %d was left out."), label_of[i]);
        comment_out (&lines[i]);
      }
}

/* NACA's reports print dots where a side has no ordinate, and the trailing edge's in brackets. */
static void
trim_printed_table (char **lines, GPtrArray *notes)
{
  g_autoptr (GRegex) dots = compile (END_OF_CHORD "\\.{3,}\\s*$");
  g_autoptr (GRegex) bracketed = compile (END_OF_CHORD "\\(" NUMBER "\\)\\s*$");
  gboolean has_dots = FALSE;

  for (int i = 0; lines[i] != NULL && notes->len < SH_MAX_LINE_NOTES; i++)
    if (matches (dots, lines[i]))
      {
        sh_note (notes, _ ("Line %d holds no point, and was left out."), i + 1);
        comment_out (&lines[i]);
        has_dots = TRUE;
      }
  for (int i = 0; lines[i] != NULL && has_dots; i++)
    if (matches (bracketed, lines[i]))
      g_strdelimit (lines[i], "()", ' ');
}

char *
sh_aerofoil_trim (const char *text, GPtrArray *notes, GError **error)
{
  g_autoptr (GRegex) point = compile ("[\\s\"]*" NUMBER "[\\s\",;|]+" NUMBER);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);

  if (!trim_openfast (lines, point, notes, error))
    return NULL;
  trim_mean_lines (lines, point, notes);
  trim_printed_table (lines, notes);
  return g_strjoinv ("\n", lines);
}

gboolean
sh_aerofoil_has_unit_chord (ShBox box, int n)
{
  return n >= MIN_POINTS && fabs (box.min.y) < CHORD_SLACK && fabs (box.max.y - 1) < CHORD_SLACK
         && box.max.z - box.min.z < 1;
}

static ShPoint
point_at (const ShContour *points, guint i)
{
  return sh_contour_vertex (points, i)->p;
}

/* Whether the points [first, end) run from left to right, as each side of an aerofoil does. */
static gboolean
is_side (const ShContour *points, guint first, guint end)
{
  /* A cambered nose may overhang by a point or two. */
  for (guint i = first + 3; i < end; i++)
    if (point_at (points, i).y <= point_at (points, i - 1).y)
      return FALSE;
  return end >= first + 5 && point_at (points, end - 1).y > point_at (points, first).y;
}

/* Whether the first of POINTS is a title such as "64 212", or counts that do not add up. */
static gboolean
starts_with_title (const ShContour *points)
{
  const ShPoint first = point_at (points, 0);
  ShBox rest = SH_BOX_EMPTY;

  for (guint i = 1; i < points->len; i++)
    rest = sh_box_include (rest, point_at (points, i));
  return first.y == floor (first.y) && sh_box_distance (rest, first) > 3
         && sh_aerofoil_has_unit_chord (rest, points->len - 1);
}

/* Lednicer's order has both sides from the nose backward, as a rule after a line with their counts. */
static void
join_sides (GPtrArray *loops, GArray *first_lines, GPtrArray *notes)
{
  g_autoptr (ShContour) points = sh_contour_new ();

  for (guint i = 0; i < loops->len; i++)
    g_array_append_vals (points, ((ShContour *) loops->pdata[i])->data, ((ShContour *) loops->pdata[i])->len);

  const ShPoint counts = point_at (points, 0);
  const gboolean has_counts = counts.y >= 2 && counts.z >= 2 && counts.y == floor (counts.y)
                              && counts.y + counts.z == points->len - 1;
  const gboolean has_title = starts_with_title (points);
  const guint first = has_counts || has_title;
  guint second = has_counts ? 1 + (guint) counts.y : first + 3;

  while (!has_counts && second < points->len && point_at (points, second).y > point_at (points, second - 1).y)
    second++;

  const gboolean has_sides =
      second < points->len && is_side (points, first, second) && is_side (points, second, points->len)
      && (first > 0 || sh_distance (point_at (points, 0), point_at (points, second)) == 0);

  if (has_title && !(has_counts && has_sides))
    {
      sh_note (notes, _ ("Line %d holds no point, and was left out."), g_array_index (first_lines, int, 0));
      if (g_array_remove_index (loops->pdata[0], 0)->len == 0)
        {
          g_ptr_array_remove_index (loops, 0);
          g_array_remove_index (first_lines, 0);
        }
    }
  if (!has_sides)
    return;

  ShContour *joined = sh_contour_new ();

  for (guint i = second; i-- > first;)
    sh_contour_add (joined, point_at (points, i), 0);
  g_ptr_array_set_size (loops, 0);
  g_ptr_array_add (loops,
                   g_array_append_vals (joined, sh_contour_vertex (points, second), points->len - second));
}

/* Whether LINE runs from the nose of OUTLINE to its tail, straight or inside it. No hole can. */
static gboolean
is_mean_line (const ShContour *line, const ShContour *outline)
{
  const ShBox box = sh_contour_bounds (outline);
  const ShPoint nose = point_at (line, 0), tail = point_at (line, line->len - 1);
  const double slack = CHORD_SLACK * (box.max.y - box.min.y);

  return outline->len >= MIN_POINTS && fabs (nose.y - box.min.y) < slack && fabs (tail.y - box.max.y) < slack
         && fabs (point_at (outline, 0).y - box.max.y) < slack && sh_box_distance (box, nose) < slack
         && (line->len == 2
             || (is_side (line, 0, line->len)
                 && sh_contour_winding (outline, point_at (line, line->len / 2)) != 0));
}

void
sh_aerofoil_arrange (GPtrArray *loops, GArray *first_lines, GPtrArray *notes)
{
  join_sides (loops, first_lines, notes);
  while (loops->len > 1 && loops->len <= 3 && is_mean_line (loops->pdata[loops->len - 1], loops->pdata[0]))
    {
      sh_note (notes, _ ("The camber or chord line that starts on line %d was left out."),
               g_array_index (first_lines, int, loops->len - 1));
      g_ptr_array_remove_index (loops, loops->len - 1);
    }
}
