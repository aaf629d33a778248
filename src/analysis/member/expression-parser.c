/* Reads the formulas of the working, and gives them just the brackets that their layout needs. */
#include "analysis/member/expression.h"
#include "document/units.h"

#include <string.h>

typedef struct
{
  const char *next;
  ShExpressionLookup lookup;
  gpointer data;
} Parser;

static ShExpression *parse_sum (Parser *parser);

static gboolean
accept (Parser *parser, const char *token)
{
  if (!g_str_has_prefix (parser->next, token))
    return FALSE;
  parser->next += strlen (token);
  return TRUE;
}

static ShExpression *
wrap (ShExpressionKind kind, ShExpression *child)
{
  return sh_expression_add (sh_expression_new (kind, NULL), child);
}

/* The only child of a row or of brackets, in its place. */
static ShExpression *
unwrap (ShExpression *parent, ShExpressionKind kind)
{
  g_autoptr (ShExpression) husk = NULL;

  if (parent->kind != kind || parent->children->len != 1)
    return parent;
  husk = parent;
  return g_ptr_array_steal_index (husk->children, 0);
}

static ShExpression *
parse_until (Parser *parser, const char *close)
{
  ShExpression *inside = parse_sum (parser);

  if (!accept (parser, close))
    g_error ("a formula lacks “%s” before “%s”", close, parser->next);
  return inside;
}

static ShExpression *
parse_variable (Parser *parser)
{
  g_autofree char *name = g_strndup (parser->next, strcspn (parser->next, "}"));
  ShExpression *number = parser->lookup != NULL ? parser->lookup (name, parser->data) : NULL;

  parser->next += strlen (name) + 1;
  if (number == NULL)
    return sh_expression_new_symbol (name);
  return number->value < 0 ? wrap (SH_EXPRESSION_BRACKETS, number) : number;
}

static ShExpression *
parse_number (Parser *parser)
{
  const double value = g_ascii_strtod (parser->next, (char **) &parser->next);
  g_autofree char *digits = sh_format_number (value, 6);
  g_autofree char *text = g_strconcat (digits, accept (parser, "°") ? "°" : "", NULL);
  ShExpression *number = sh_expression_new (SH_EXPRESSION_NUMBER, text);

  number->value = value;
  return number;
}

static ShExpression *
parse_function (Parser *parser)
{
  g_autofree char *name = g_strndup (parser->next, strcspn (parser->next, "("));
  ShExpression *argument;

  parser->next += strlen (name) + 1;
  argument = unwrap (parse_until (parser, ")"), SH_EXPRESSION_BRACKETS);
  if (g_str_equal (name, "sqrt"))
    return wrap (SH_EXPRESSION_ROOT, argument);
  if (g_str_equal (name, "abs"))
    return wrap (SH_EXPRESSION_MAGNITUDE, argument);
  return sh_expression_add (sh_expression_new (SH_EXPRESSION_FUNCTION, name), argument);
}

static ShExpression *
parse_atom (Parser *parser)
{
  if (accept (parser, "{"))
    return parse_variable (parser);
  if (accept (parser, "("))
    return wrap (SH_EXPRESSION_BRACKETS, parse_until (parser, ")"));
  if (accept (parser, "["))
    return parse_until (parser, "]");
  if (accept (parser, "π"))
    return sh_expression_new_symbol ("π");
  return g_ascii_isdigit (*parser->next) ? parse_number (parser) : parse_function (parser);
}

static ShExpression *
parse_power (Parser *parser)
{
  ShExpression *base = parse_atom (parser);

  if (!accept (parser, "^"))
    return base;
  if (base->kind == SH_EXPRESSION_NUMBER && base->text[strspn (base->text, "0123456789.,")] != '\0')
    base = wrap (SH_EXPRESSION_BRACKETS, base);
  return sh_expression_add (wrap (SH_EXPRESSION_POWER, base), parse_atom (parser));
}

/* All the factors so far go over a bar; those after its one divisor stand beside the fraction. */
static ShExpression *
parse_product (Parser *parser)
{
  ShExpression *row = wrap (SH_EXPRESSION_ROW, parse_power (parser));

  for (;;)
    if (accept (parser, "*"))
      {
        const gboolean with_dot = parser->lookup != NULL || g_ascii_isdigit (*parser->next);

        sh_expression_add (row, sh_expression_new (SH_EXPRESSION_OPERATOR, with_dot ? "·" : ""));
        sh_expression_add (row, parse_power (parser));
      }
    else if (accept (parser, "/"))
      {
        ShExpression *fraction =
            wrap (SH_EXPRESSION_FRACTION, unwrap (unwrap (row, SH_EXPRESSION_ROW), SH_EXPRESSION_BRACKETS));

        sh_expression_add (fraction, unwrap (parse_power (parser), SH_EXPRESSION_BRACKETS));
        row = wrap (SH_EXPRESSION_ROW, fraction);
      }
    else
      return unwrap (row, SH_EXPRESSION_ROW);
}

static ShExpression *
parse_sum (Parser *parser)
{
  ShExpression *row = sh_expression_new (SH_EXPRESSION_ROW, NULL);

  for (;;)
    {
      if (accept (parser, "-"))
        sh_expression_add (row, sh_expression_new (SH_EXPRESSION_OPERATOR, "−"));
      else if (accept (parser, "+"))
        sh_expression_add (row, sh_expression_new (SH_EXPRESSION_OPERATOR, "+"));
      else if (row->children->len > 0)
        return unwrap (row, SH_EXPRESSION_ROW);
      sh_expression_add (row, parse_product (parser));
    }
}

ShExpression *
sh_expression_parse (const char *source, ShExpressionLookup lookup, gpointer data)
{
  Parser parser = { source, lookup, data };
  ShExpression *expression = parse_sum (&parser);

  g_assert (*parser.next == '\0');
  return expression;
}
