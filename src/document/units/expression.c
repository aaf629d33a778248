/* A recursive-descent parser compiles the text to steps on a stack, and checks the units as it goes. */
#include "document/units/expression.h"

#include "geometry/error.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_LENGTH 2000
#define MAX_DEPTH 40
/* A level of nesting holds at most an argument, a sum, a product and a base on the stack. */
#define STACK_SIZE (4 * MAX_DEPTH + 4)
#define MAX_POWER 12

typedef enum
{
  STEP_NUMBER,
  STEP_VARIABLE,
  STEP_SCALE,
  STEP_ADD,
  STEP_MULTIPLY,
  STEP_DIVIDE,
  STEP_CALL1,
  STEP_CALL2,
} StepKind;

typedef struct
{
  StepKind kind;
  double a, b; /* the number; the factor; the factors on the two terms */
  double (*one) (double);
  double (*two) (double, double);
} Step;

struct ShExpression
{
  GArray *steps;
};

typedef struct
{
  const char *p;
  GArray *steps;
  int depth;
  gboolean is_formula, comma_separates, saw_unit;
  ShPowers wanted;
  double bare;
  GError **error;
} Parser;

static double
sign (double x)
{
  return (x > 0) - (x < 0);
}

/* clang-format off */
static const struct
{
  const char *name;
  double (*one) (double);
  double (*two) (double, double);
  enum { PLAIN, OF_ANGLE, TO_ANGLE, KEEPS_UNIT } units;
} functions[] = {
  { "sin", sin, NULL, OF_ANGLE }, { "cos", cos, NULL, OF_ANGLE }, { "tan", tan, NULL, OF_ANGLE },
  { "asin", asin, NULL, TO_ANGLE }, { "acos", acos, NULL, TO_ANGLE }, { "atan", atan, NULL, TO_ANGLE },
  { "atan2", NULL, atan2, TO_ANGLE },
  { "sinh", sinh }, { "cosh", cosh }, { "tanh", tanh }, { "asinh", asinh }, { "acosh", acosh },
  { "atanh", atanh }, { "sqrt", sqrt }, { "cbrt", cbrt }, { "exp", exp }, { "ln", log }, { "log", log },
  { "log10", log10 }, { "log2", log2 }, { "floor", floor }, { "ceil", ceil }, { "round", round },
  { "sign", sign }, { "sgn", sign }, { "pow", NULL, pow },
  { "abs", fabs, NULL, KEEPS_UNIT }, { "min", NULL, fmin, KEEPS_UNIT }, { "max", NULL, fmax, KEEPS_UNIT },
  { "hypot", NULL, hypot, KEEPS_UNIT }, { "mod", NULL, fmod, KEEPS_UNIT },
};
/* clang-format on */

static const ShPowers no_unit = { 0 };
static const ShPowers angle_unit = { .angle = 1 };

static double
combine (const Step *step, double x, double y)
{
  switch (step->kind)
    {
    case STEP_ADD:
      return step->a * x + step->b * y;
    case STEP_MULTIPLY:
      return x * y;
    case STEP_DIVIDE:
      return x / y;
    default:
      return step->two (x, y);
    }
}

static double
run (const GArray *steps, guint first, double t)
{
  double below[STACK_SIZE], top = 0;
  int n = 0;

  for (guint i = first; i < steps->len; i++)
    {
      const Step *step = &g_array_index (steps, Step, i);

      if (step->kind == STEP_NUMBER || step->kind == STEP_VARIABLE)
        {
          below[n++] = top;
          top = step->kind == STEP_NUMBER ? step->a : t;
        }
      else if (step->kind == STEP_SCALE)
        top *= step->a;
      else if (step->kind == STEP_CALL1)
        top = step->one (top);
      else if (n > 0)
        top = combine (step, below[--n], top);
    }
  return top;
}

static gboolean
emit (Parser *parser, Step step)
{
  g_array_append_val (parser->steps, step);
  return TRUE;
}

static gboolean
refuse (Parser *parser, const char *message)
{
  g_set_error_literal (parser->error, SH_ERROR, SH_ERROR_INPUT, message);
  return FALSE;
}

static gboolean
refuse_rest (Parser *parser)
{
  if (*parser->p == '\0')
    return refuse (parser, _ ("The expression ends too soon"));
  g_set_error (parser->error, SH_ERROR, SH_ERROR_INPUT, _ ("The expression cannot be read from “%s” on"),
               parser->p);
  return FALSE;
}

static char
peek (Parser *parser)
{
  parser->p += strspn (parser->p, " ");
  return *parser->p;
}

static gboolean
accept (Parser *parser, char c)
{
  if (peek (parser) != c)
    return FALSE;
  parser->p++;
  return TRUE;
}

static gboolean
is_bare (ShPowers powers)
{
  return sh_powers_equal (powers, no_unit);
}

static gboolean parse_sum (Parser *parser, ShPowers *powers);
static gboolean parse_signed (Parser *parser, ShPowers *powers);

static gboolean
parse_arguments (Parser *parser, gboolean two, ShPowers *powers)
{
  const gboolean outer = parser->comma_separates;
  ShPowers second;

  if (!accept (parser, '('))
    return refuse_rest (parser);
  parser->comma_separates = two && strchr (parser->p, ';') == NULL;
  if (!parse_sum (parser, powers))
    return FALSE;
  if (two && !accept (parser, ',') && !accept (parser, ';'))
    return refuse_rest (parser);
  if (two && !parse_sum (parser, &second))
    return FALSE;
  if (two && !sh_powers_equal (*powers, second))
    return refuse (parser, _ ("The units in the expression do not agree"));
  parser->comma_separates = outer;
  return accept (parser, ')') || refuse_rest (parser);
}

static gboolean
parse_call (Parser *parser, guint i, ShPowers *powers)
{
  if (!parse_arguments (parser, functions[i].two != NULL, powers))
    return FALSE;
  if (functions[i].units == OF_ANGLE && sh_powers_equal (*powers, angle_unit))
    {
      emit (parser, (Step){ STEP_SCALE, G_PI / 180 });
      *powers = no_unit;
    }
  if (functions[i].units != KEEPS_UNIT && !is_bare (*powers))
    return refuse (parser, _ ("The units in the expression do not agree"));
  emit (parser, (Step){ functions[i].two != NULL ? STEP_CALL2 : STEP_CALL1, .one = functions[i].one,
                        .two = functions[i].two });
  if (functions[i].units == TO_ANGLE && parser->wanted.angle != 0)
    {
      emit (parser, (Step){ STEP_SCALE, 180 / G_PI });
      *powers = angle_unit;
    }
  return TRUE;
}

static gboolean
parse_name (Parser *parser, ShPowers *powers)
{
  const char *start = parser->p;
  g_autofree char *name = NULL;

  while (g_ascii_isalnum (*parser->p))
    parser->p++;
  name = g_strndup (start, parser->p - start);
  if (g_ascii_strcasecmp (name, "pi") == 0)
    return emit (parser, (Step){ STEP_NUMBER, G_PI });
  if (parser->is_formula && g_str_equal (name, "e"))
    return emit (parser, (Step){ STEP_NUMBER, G_E });
  if (parser->is_formula && g_str_equal (name, "t"))
    return emit (parser, (Step){ STEP_VARIABLE });
  for (guint i = 0; i < G_N_ELEMENTS (functions); i++)
    if (g_ascii_strcasecmp (name, functions[i].name) == 0)
      return parse_call (parser, i, powers);
  g_set_error (parser->error, SH_ERROR, SH_ERROR_INPUT,
               parser->is_formula ? _ ("“%s” is not the variable t, a constant or a function")
                                  : _ ("“%s” is neither a function nor a unit after a number"),
               name);
  return FALSE;
}

static gboolean
parse_atom (Parser *parser, ShPowers *powers)
{
  double number;

  *powers = no_unit;
  if (peek (parser) == '(')
    return parse_arguments (parser, FALSE, powers);
  if (g_ascii_isalpha (*parser->p))
    return parse_name (parser, powers);
  if (sh_scan_number (&parser->p, !parser->comma_separates, &number))
    return emit (parser, (Step){ STEP_NUMBER, number });
  return refuse_rest (parser);
}

static gboolean
parse_power (Parser *parser, ShPowers *powers)
{
  ShPowers of_exponent;
  guint first;
  double exponent;

  if (!parse_atom (parser, powers))
    return FALSE;
  if (!accept (parser, '^'))
    return TRUE;
  first = parser->steps->len;
  if (!parse_signed (parser, &of_exponent))
    return FALSE;
  exponent = is_bare (*powers) ? 0 : run (parser->steps, first, 0);
  if (!is_bare (of_exponent) || exponent != round (exponent) || fabs (exponent) > MAX_POWER
      || ABS (powers->length) + ABS (powers->force) + ABS (powers->angle) + ABS (powers->mass) > MAX_POWER)
    return refuse (parser, _ ("The units in the expression do not agree"));
  *powers = sh_powers_combine (no_unit, *powers, (int) exponent);
  return emit (parser, (Step){ STEP_CALL2, .two = pow });
}

static gboolean
parse_signed (Parser *parser, ShPowers *powers)
{
  gboolean negative = FALSE;

  while (peek (parser) == '-' || *parser->p == '+')
    negative ^= *parser->p++ == '-';
  if (++parser->depth > MAX_DEPTH)
    return refuse (parser, _ ("The expression is nested too deeply"));
  if (!parse_power (parser, powers))
    return FALSE;
  parser->depth--;
  return !negative || emit (parser, (Step){ STEP_SCALE, -1 });
}

/* Adds the inches of 5 ft 3 in or 5'-3" to the feet on the stack, away from zero. */
static double
add_inches (double feet, double inches)
{
  return feet + copysign (inches, feet);
}

static void
accept_inches (Parser *parser)
{
  const char *p = *parser->p == '-' ? parser->p + 1 : parser->p + strspn (parser->p, " ");
  double inches;
  ShUnit unit;

  if (!sh_scan_number (&p, TRUE, &inches))
    return;
  p += strspn (p, " ");
  if (!sh_scan_unit (&p, FALSE, &unit) || unit.size != SH_INCH)
    return;
  parser->p = p;
  emit (parser, (Step){ STEP_NUMBER, inches * SH_INCH });
  emit (parser, (Step){ STEP_CALL2, .two = add_inches });
}

static void
accept_unit (Parser *parser, ShPowers *powers)
{
  ShUnit unit;

  peek (parser);
  if (parser->is_formula || !sh_scan_unit (&parser->p, parser->wanted.mass != 0, &unit))
    return;
  /* An angle may be used up by a sine, and leave a bare number. */
  parser->saw_unit |= !sh_powers_equal (unit.powers, angle_unit);
  *powers = sh_powers_combine (*powers, unit.powers, 1);
  emit (parser, (Step){ STEP_SCALE, unit.size });
  if (unit.size == SH_FOOT)
    accept_inches (parser);
}

/* A unit belongs to all of a product that has none yet (3/8 in), else to the last factor (6 kN/2 m). */
static gboolean
parse_product (Parser *parser, ShPowers *powers)
{
  if (!parse_signed (parser, powers))
    return FALSE;
  for (;;)
    {
      gboolean divide;
      ShPowers factor;

      accept_unit (parser, powers);
      divide = accept (parser, '/');
      if (!divide && !accept (parser, '*') && !g_ascii_isalpha (*parser->p) && *parser->p != '(')
        return TRUE;
      if (!parse_signed (parser, &factor))
        return FALSE;
      if (!is_bare (*powers))
        accept_unit (parser, &factor);
      *powers = sh_powers_combine (*powers, factor, divide ? -1 : 1);
      emit (parser, (Step){ divide ? STEP_DIVIDE : STEP_MULTIPLY });
    }
}

static double
adopt_wanted_unit (Parser *parser, ShPowers *powers, ShPowers other)
{
  if (!is_bare (*powers) || is_bare (other))
    return 1;
  *powers = parser->wanted;
  return parser->bare;
}

static gboolean
parse_sum (Parser *parser, ShPowers *powers)
{
  if (!parse_product (parser, powers))
    return FALSE;
  while (peek (parser) == '+' || *parser->p == '-')
    {
      Step add = { STEP_ADD, .b = *parser->p++ == '-' ? -1 : 1 };
      ShPowers term;

      if (!parse_product (parser, &term))
        return FALSE;
      add.a = adopt_wanted_unit (parser, powers, term);
      add.b *= adopt_wanted_unit (parser, &term, *powers);
      if (!sh_powers_equal (*powers, term))
        return refuse (parser, _ ("The units in the expression do not agree"));
      emit (parser, add);
    }
  return TRUE;
}

/* Typographic signs, as our own output and pasted text have them, become those of the keyboard. */
static char *
plain_text (const char *text)
{
  static const char *const same[][2] = { { "−", "-" },      { "–", "-" },     { "×", "*" },
                                         { "·", "*" },      { "⋅", "*" },     { "÷", "/" },
                                         { "**", "^" },     { "π", " pi " },  { "\t", " " },
                                         { "\n", " " },     { "\r", " " },    { "\u00a0", " " },
                                         { "\u202f", " " }, { "\u2009", " " } };
  GString *plain = g_string_new (text);

  for (guint i = 0; i < G_N_ELEMENTS (same); i++)
    g_string_replace (plain, same[i][0], same[i][1], 0);
  return g_string_free (plain, FALSE);
}

static gboolean
compile (Parser *parser, const char *text, ShPowers *powers)
{
  g_autofree char *plain = NULL;
  gboolean compiled;

  if (strlen (text) > MAX_LENGTH)
    return refuse (parser, _ ("The expression is too long"));
  plain = plain_text (text);
  parser->p = plain;
  if (peek (parser) == '\0')
    compiled = refuse (parser, _ ("A value is needed"));
  else
    compiled = parse_sum (parser, powers) && (peek (parser) == '\0' || refuse_rest (parser));
  parser->p = NULL;
  return compiled;
}

ShExpression *
sh_expression_new (const char *text, GError **error)
{
  g_autoptr (ShExpression) expression = g_new (ShExpression, 1);
  Parser parser = { .steps = g_array_new (FALSE, FALSE, sizeof (Step)), .is_formula = TRUE, .error = error };
  ShPowers powers;

  expression->steps = parser.steps;
  return compile (&parser, text, &powers) ? g_steal_pointer (&expression) : NULL;
}

void
sh_expression_free (ShExpression *expression)
{
  g_array_unref (expression->steps);
  g_free (expression);
}

double
sh_expression_evaluate (const ShExpression *expression, double t)
{
  return run (expression->steps, 0, t);
}

gboolean
sh_expression_quantity (const char *text, ShPowers powers, double bare, double *value, GError **error)
{
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (Step));
  Parser parser = { .steps = steps, .wanted = powers, .bare = bare, .error = error };
  ShPowers found;

  if (!compile (&parser, text, &found))
    return FALSE;
  *value = run (steps, 0, 0);
  if (!parser.saw_unit && is_bare (found))
    *value *= bare;
  else if (!sh_powers_equal (found, powers))
    {
      g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The unit of “%s” does not suit this quantity"), text);
      return FALSE;
    }
  return isfinite (*value) || refuse (&parser, _ ("The expression has no finite value"));
}
