#include "analysis/member/expression.h"

#include <string.h>

ShExpression *
sh_expression_new (ShExpressionKind kind, const char *text)
{
  ShExpression *expression = g_new0 (ShExpression, 1);

  expression->kind = kind;
  expression->text = g_strdup (text);
  expression->children = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_expression_free);
  return expression;
}

ShExpression *
sh_expression_new_symbol (const char *name)
{
  ShExpression *symbol = sh_expression_new (SH_EXPRESSION_SYMBOL, name);
  char *mark = strchr (symbol->text, '_');

  if (mark != NULL)
    {
      symbol->subscript = g_strdup (mark + 1);
      *mark = '\0';
    }
  return symbol;
}

ShExpression *
sh_expression_add (ShExpression *parent, ShExpression *child)
{
  g_ptr_array_add (parent->children, child);
  return parent;
}

void
sh_expression_free (ShExpression *expression)
{
  if (expression == NULL)
    return;
  g_free (expression->text);
  g_free (expression->subscript);
  g_ptr_array_unref (expression->children);
  g_free (expression);
}

static void
append_between (const char *open, const ShExpression *expression, const char *close, GString *text)
{
  g_string_append (text, open);
  sh_expression_append_text (expression, text);
  g_string_append (text, close);
}

/* On one line, the parts of a fraction need the brackets that its bar spares them. */
static void
append_operand (const ShExpression *operand, GString *text)
{
  const gboolean compound = operand->kind == SH_EXPRESSION_ROW || operand->kind == SH_EXPRESSION_FRACTION;

  append_between (compound ? "(" : "", operand, compound ? ")" : "", text);
}

static void
append_row (const ShExpression *row, GString *text)
{
  for (guint i = 0; i < row->children->len; i++)
    {
      const ShExpression *child = sh_expression_child (row, i);
      const gboolean spaced = child->kind == SH_EXPRESSION_OPERATOR && i > 0;
      const gboolean factor_follows = i + 1 < row->children->len && child->kind == SH_EXPRESSION_FRACTION
                                      && g_strcmp0 (sh_expression_child (row, i + 1)->text, "") == 0;

      if (factor_follows)
        append_operand (child, text);
      else
        append_between (spaced && *child->text != '\0' && *child->text != ',' ? " " : "", child,
                        spaced ? " " : "", text);
    }
}

void
sh_expression_append_text (const ShExpression *expression, GString *text)
{
  if (expression->text != NULL)
    g_string_append (text, expression->text);
  if (expression->subscript != NULL)
    g_string_append (text, expression->subscript);
  switch (expression->kind)
    {
    case SH_EXPRESSION_ROW:
      append_row (expression, text);
      break;
    case SH_EXPRESSION_FRACTION:
    case SH_EXPRESSION_POWER:
      append_operand (sh_expression_child (expression, 0), text);
      g_string_append (text, expression->kind == SH_EXPRESSION_POWER ? "^" : "/");
      append_operand (sh_expression_child (expression, 1), text);
      break;
    case SH_EXPRESSION_ROOT:
      g_string_append (text, "√");
      append_operand (sh_expression_child (expression, 0), text);
      break;
    case SH_EXPRESSION_BRACKETS:
    case SH_EXPRESSION_FUNCTION:
      append_between ("(", sh_expression_child (expression, 0), ")", text);
      break;
    case SH_EXPRESSION_MAGNITUDE:
      append_between ("|", sh_expression_child (expression, 0), "|", text);
      break;
    default:
      break;
    }
}
