#include "document/import/svg-path.h"

#include "geometry/transform.h"

#define SEPARATORS " \t\n\r,"

typedef struct
{
  ShDrawing *drawing;
  const ShTransform *map;
  ShPoint start, current;
  ShPoint control; /* the last one, which S and T reflect */
  char previous;   /* command, in upper case */
} Turtle;

static gboolean
read_number (const char **text, double *number)
{
  const char *start = *text + strspn (*text, SEPARATORS), *digits = start + (*start == '-' || *start == '+');
  char *end;

  /* strtod would also take words and hexadecimal. */
  if (!g_ascii_isdigit (digits[*digits == '.']) || (digits[0] == '0' && g_ascii_tolower (digits[1]) == 'x'))
    return FALSE;
  *number = g_ascii_strtod (start, &end);
  *text = end;
  return TRUE;
}

int
sh_svg_numbers (const char **text, double *numbers, int n)
{
  int i = 0;

  while (i < n && read_number (text, &numbers[i]))
    i++;
  return i;
}

double
sh_svg_angle_unit (const char **text)
{
  static const char *const names[] = { "deg", "grad", "rad", "turn" };
  static const double degrees[] = { 1, 0.9, 180 / G_PI, 360 };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_has_prefix (*text, names[i]))
      {
        *text += strlen (names[i]);
        return degrees[i];
      }
  return 1;
}

static void
trace_line (Turtle *turtle, ShPoint end)
{
  sh_drawing_edge (turtle->drawing, &(ShEdge){ turtle->current, end, 0 }, turtle->map);
}

static void
trace_cubic (Turtle *turtle, ShPoint first, ShPoint second, ShPoint end)
{
  ShPoint controls[4] = { turtle->current, first, second, end };

  for (int i = 0; i < 4; i++)
    controls[i] = sh_transform_point (turtle->map, controls[i]);
  sh_drawing_cubic (turtle->drawing, controls);
  turtle->control = second;
}

static void
trace_quadratic (Turtle *turtle, ShPoint control, ShPoint end)
{
  trace_cubic (turtle, sh_lerp (turtle->current, control, 2.0 / 3), sh_lerp (end, control, 2.0 / 3), end);
  turtle->control = control;
}

/* V holds the radii, the tilt and the two flags. Squeezed along its second axis, the ellipse is a circle,
 * and the arc an ordinary edge. */
static void
trace_arc (Turtle *turtle, const double *v, ShPoint end)
{
  const double radius = fabs (v[0]), ratio = fabs (v[1] / v[0]);
  const ShPoint axis = sh_direction (sh_radians (v[2])), chord = sh_sub (end, turtle->current);
  const ShPoint round_chord =
      ratio == 1 ? chord : sh_point (sh_dot (axis, chord), sh_cross (axis, chord) / ratio);

  if (v[0] == 0 || v[1] == 0 || sh_norm (chord) == 0)
    {
      trace_line (turtle, end);
      return;
    }

  /* Radii too small for the chord grow to fit it, and rounding must not spoil a half circle. */
  const double sine = sh_norm (round_chord) / (2 * radius);
  const double small = sine > 1 - 1e-13 ? 1 : sine / (1 + sqrt (1 - sine * sine));
  const double bulge = (v[3] ? 1 / small : small) * (v[4] ? 1 : -1);
  const ShTransform stretch = { axis.y, -axis.z * ratio, axis.z, axis.y * ratio, turtle->current };
  const ShTransform map = sh_transform_compose (turtle->map, &stretch);

  if (ratio == 1)
    sh_drawing_edge (turtle->drawing, &(ShEdge){ turtle->current, end, bulge }, turtle->map);
  else
    sh_drawing_edge (turtle->drawing, &(ShEdge){ { 0, 0 }, round_chord, bulge }, &map);
}

static ShPoint
reflected_control (const Turtle *turtle, const char *after)
{
  return strchr (after, turtle->previous) ? sh_lerp (turtle->control, turtle->current, 2) : turtle->current;
}

static void
obey (Turtle *turtle, char letter, const double *v, int n)
{
  const char command = g_ascii_toupper (letter);
  const ShPoint origin = letter == command ? sh_point (0, 0) : turtle->current;
  const ShPoint first = sh_add (origin, sh_point (v[0], v[1]));
  ShPoint end = n >= 2 ? sh_add (origin, sh_point (v[n - 2], v[n - 1])) : turtle->start;

  if (command == 'H' || command == 'V')
    end = command == 'H' ? sh_point (origin.y + v[0], turtle->current.z)
                         : sh_point (turtle->current.y, origin.z + v[0]);
  switch (command)
    {
    case 'M':
    case 'Z':
      sh_drawing_end_path (turtle->drawing, command == 'Z');
      turtle->start = end;
      break;
    case 'C':
      trace_cubic (turtle, first, sh_add (origin, sh_point (v[2], v[3])), end);
      break;
    case 'S':
      trace_cubic (turtle, reflected_control (turtle, "CS"), first, end);
      break;
    case 'Q':
    case 'T':
      trace_quadratic (turtle, command == 'Q' ? first : reflected_control (turtle, "QT"), end);
      break;
    case 'A':
      trace_arc (turtle, v, end);
      break;
    default:
      trace_line (turtle, end);
    }
  turtle->current = end;
  turtle->previous = command;
}

/* An arc's flags are single digits, which need nothing between them. */
static gboolean
read_arguments (const char **text, double *v, int n)
{
  if (n < 7)
    return sh_svg_numbers (text, v, n) == n;
  if (sh_svg_numbers (text, v, 3) < 3)
    return FALSE;
  for (int i = 3; i < 5; i++)
    {
      *text += strspn (*text, SEPARATORS);
      if (**text != '0' && **text != '1')
        return FALSE;
      v[i] = *(*text)++ - '0';
    }
  return sh_svg_numbers (text, v + 5, 2) == 2;
}

const char *
sh_svg_path (ShDrawing *drawing, const char *data, const ShTransform *map)
{
  static const char commands[] = "MZLHVCSQTA";
  static const int n_arguments[] = { 2, 0, 2, 1, 1, 6, 4, 4, 2, 7 };
  Turtle turtle = { drawing, map, .previous = 'Z' };
  char letter = 'Z';

  while (*(data += strspn (data, SEPARATORS)) != '\0' && sh_drawing_admit (drawing, 0))
    {
      const char *start = data;
      double v[7] = { 0 };

      if (g_ascii_isalpha (*data))
        letter = *data++;
      else if (g_ascii_toupper (letter) == 'M')
        letter = letter == 'M' ? 'L' : 'l';

      const char *command = strchr (commands, g_ascii_toupper (letter));

      if (command == NULL || !read_arguments (&data, v, n_arguments[command - commands]) || data == start)
        return start;
      obey (&turtle, letter, v, n_arguments[command - commands]);
    }
  sh_drawing_end_path (drawing, FALSE);
  return NULL;
}
