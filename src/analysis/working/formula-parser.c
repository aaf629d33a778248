/* Reads the formulas of the working, and gives them just the brackets that their layout needs. */
#include "analysis/working/formula.h"
#include "document/units/units.h"

#include <string.h>

typedef struct
{
  const char *next;
  ShFormulaLookup lookup;
  gpointer data;
} Parser;

static ShFormula *parse_sum (Parser *parser);

static gboolean
accept (Parser *parser, const char *token)
{
  if (!g_str_has_prefix (parser->next, token))
    return FALSE;
  parser->next += strlen (token);
  return TRUE;
}

static ShFormula *
wrap (ShFormulaKind kind, ShFormula *child)
{
  return sh_formula_add (sh_formula_new (kind, NULL), child);
}

/* The only child of a row or of brackets, in its place. */
static ShFormula *
unwrap (ShFormula *parent, ShFormulaKind kind)
{
  g_autoptr (ShFormula) husk = NULL;

  if (parent->kind != kind || parent->children->len != 1)
    return parent;
  husk = parent;
  return g_ptr_array_steal_index (husk->children, 0);
}

static ShFormula *
parse_until (Parser *parser, const char *close)
{
  ShFormula *inside = parse_sum (parser);

  if (!accept (parser, close))
    g_error ("a formula lacks “%s” before “%s”", close, parser->next);
  return inside;
}

static ShFormula *
parse_variable (Parser *parser)
{
  g_autofree char *name = g_strndup (parser->next, strcspn (parser->next, "}"));
  ShFormula *number = parser->lookup != NULL ? parser->lookup (name, parser->data) : NULL;

  parser->next += strlen (name) + 1;
  if (number == NULL)
    return sh_formula_new_symbol (name);
  return number->value < 0 ? wrap (SH_FORMULA_BRACKETS, number) : number;
}

static ShFormula *
parse_number (Parser *parser)
{
  const double value = g_ascii_strtod (parser->next, (char **) &parser->next);
  g_autofree char *digits = sh_format_number (value, 6);
  g_autofree char *text = g_strconcat (digits, accept (parser, "°") ? "°" : "", NULL);
  ShFormula *number = sh_formula_new (SH_FORMULA_NUMBER, text);

  number->value = value;
  return number;
}

static ShFormula *
parse_function (Parser *parser)
{
  g_autofree char *name = g_strndup (parser->next, strcspn (parser->next, "("));
  ShFormula *argument;

  parser->next += strlen (name) + 1;
  argument = unwrap (parse_until (parser, ")"), SH_FORMULA_BRACKETS);
  if (g_str_equal (name, "sqrt"))
    return wrap (SH_FORMULA_ROOT, argument);
  if (g_str_equal (name, "abs"))
    return wrap (SH_FORMULA_MAGNITUDE, argument);
  return sh_formula_add (sh_formula_new (SH_FORMULA_FUNCTION, name), argument);
}

static ShFormula *
parse_atom (Parser *parser)
{
  if (accept (parser, "{"))
    return parse_variable (parser);
  if (accept (parser, "("))
    return wrap (SH_FORMULA_BRACKETS, parse_until (parser, ")"));
  if (accept (parser, "["))
    return parse_until (parser, "]");
  if (accept (parser, "π"))
    return sh_formula_new_symbol ("π");
  return g_ascii_isdigit (*parser->next) ? parse_number (parser) : parse_function (parser);
}

static ShFormula *
parse_power (Parser *parser)
{
  ShFormula *base = parse_atom (parser);

  if (!accept (parser, "^"))
    return base;
  if (base->kind == SH_FORMULA_NUMBER && base->text[strspn (base->text, "0123456789.,")] != '\0')
    base = wrap (SH_FORMULA_BRACKETS, base);
  return sh_formula_add (wrap (SH_FORMULA_POWER, base), parse_atom (parser));
}

/* All the factors so far go over a bar; those after its one divisor stand beside the fraction. */
static ShFormula *
parse_product (Parser *parser)
{
  ShFormula *row = wrap (SH_FORMULA_ROW, parse_power (parser));

  for (;;)
    if (accept (parser, "*"))
      {
        const gboolean with_dot = parser->lookup != NULL || g_ascii_isdigit (*parser->next);

        sh_formula_add (row, sh_formula_new (SH_FORMULA_OPERATOR, with_dot ? "·" : ""));
        sh_formula_add (row, parse_power (parser));
      }
    else if (accept (parser, "/"))
      {
        ShFormula *fraction =
            wrap (SH_FORMULA_FRACTION, unwrap (unwrap (row, SH_FORMULA_ROW), SH_FORMULA_BRACKETS));

        sh_formula_add (fraction, unwrap (parse_power (parser), SH_FORMULA_BRACKETS));
        row = wrap (SH_FORMULA_ROW, fraction);
      }
    else
      return unwrap (row, SH_FORMULA_ROW);
}

static ShFormula *
parse_sum (Parser *parser)
{
  ShFormula *row = sh_formula_new (SH_FORMULA_ROW, NULL);

  for (;;)
    {
      if (accept (parser, "-"))
        sh_formula_add (row, sh_formula_new (SH_FORMULA_OPERATOR, "−"));
      else if (accept (parser, "+"))
        sh_formula_add (row, sh_formula_new (SH_FORMULA_OPERATOR, "+"));
      else if (row->children->len > 0)
        return unwrap (row, SH_FORMULA_ROW);
      sh_formula_add (row, parse_product (parser));
    }
}

ShFormula *
sh_formula_parse (const char *source, ShFormulaLookup lookup, gpointer data)
{
  Parser parser = { source, lookup, data };
  ShFormula *formula = parse_sum (&parser);

  g_assert (*parser.next == '\0');
  return formula;
}
