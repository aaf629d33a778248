#include "analysis/working/formula.h"

#include <string.h>

ShFormula *
sh_formula_new (ShFormulaKind kind, const char *text)
{
  ShFormula *formula = g_new0 (ShFormula, 1);

  formula->kind = kind;
  formula->text = g_strdup (text);
  formula->children = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_formula_free);
  return formula;
}

ShFormula *
sh_formula_new_symbol (const char *name)
{
  ShFormula *symbol = sh_formula_new (SH_FORMULA_SYMBOL, name);
  char *mark = strchr (symbol->text, '_');

  if (mark != NULL)
    {
      symbol->subscript = g_strdup (mark + 1);
      *mark = '\0';
    }
  return symbol;
}

ShFormula *
sh_formula_add (ShFormula *parent, ShFormula *child)
{
  g_ptr_array_add (parent->children, child);
  return parent;
}

void
sh_formula_free (ShFormula *formula)
{
  if (formula == NULL)
    return;
  g_free (formula->text);
  g_free (formula->subscript);
  g_ptr_array_unref (formula->children);
  g_free (formula);
}

static void
append_between (const char *open, const ShFormula *formula, const char *close, GString *text)
{
  g_string_append (text, open);
  sh_formula_append_text (formula, text);
  g_string_append (text, close);
}

/* On one line, the parts of a fraction need the brackets that its bar spares them. */
static void
append_operand (const ShFormula *operand, GString *text)
{
  const gboolean compound = operand->kind == SH_FORMULA_ROW || operand->kind == SH_FORMULA_FRACTION;

  append_between (compound ? "(" : "", operand, compound ? ")" : "", text);
}

static void
append_row (const ShFormula *row, GString *text)
{
  for (guint i = 0; i < row->children->len; i++)
    {
      const ShFormula *child = sh_formula_child (row, i);
      const gboolean spaced = child->kind == SH_FORMULA_OPERATOR && i > 0;
      const gboolean factor_follows = i + 1 < row->children->len && child->kind == SH_FORMULA_FRACTION
                                      && g_strcmp0 (sh_formula_child (row, i + 1)->text, "") == 0;

      if (factor_follows)
        append_operand (child, text);
      else
        append_between (spaced && *child->text != '\0' && *child->text != ',' ? " " : "", child,
                        spaced ? " " : "", text);
    }
}

void
sh_formula_append_text (const ShFormula *formula, GString *text)
{
  if (formula->text != NULL)
    g_string_append (text, formula->text);
  if (formula->subscript != NULL)
    g_string_append (text, formula->subscript);
  switch (formula->kind)
    {
    case SH_FORMULA_ROW:
      append_row (formula, text);
      break;
    case SH_FORMULA_FRACTION:
    case SH_FORMULA_POWER:
      append_operand (sh_formula_child (formula, 0), text);
      g_string_append (text, formula->kind == SH_FORMULA_POWER ? "^" : "/");
      append_operand (sh_formula_child (formula, 1), text);
      break;
    case SH_FORMULA_ROOT:
      g_string_append (text, "√");
      append_operand (sh_formula_child (formula, 0), text);
      break;
    case SH_FORMULA_BRACKETS:
    case SH_FORMULA_FUNCTION:
      append_between ("(", sh_formula_child (formula, 0), ")", text);
      break;
    case SH_FORMULA_MAGNITUDE:
      append_between ("|", sh_formula_child (formula, 0), "|", text);
      break;
    default:
      break;
    }
}
