/* A formula as a tree, to be typeset or written as plain text. */
#pragma once

#include <glib.h>

typedef enum
{
  SH_FORMULA_SYMBOL,   /* text, and perhaps a subscript */
  SH_FORMULA_NUMBER,   /* text, with its unit; value, in base units */
  SH_FORMULA_OPERATOR, /* text: "=", ",", "+", "−", "·", or "" for a product with no sign */
  SH_FORMULA_ROW,      /* operands with operators between them; a minus may also stand first */
  SH_FORMULA_FRACTION, /* two children */
  SH_FORMULA_POWER,    /* two children */
  SH_FORMULA_ROOT,     /* the rest have one child */
  SH_FORMULA_BRACKETS,
  SH_FORMULA_MAGNITUDE,
  SH_FORMULA_FUNCTION, /* text is its name; angles are in degrees */
} ShFormulaKind;

typedef struct
{
  ShFormulaKind kind;
  char *text, *subscript;
  double value;
  GPtrArray *children; /* of ShFormula */
} ShFormula;

/* Returns the number that stands for the variable NAME, or NULL to keep its symbol. */
typedef ShFormula *(*ShFormulaLookup) (const char *name, gpointer data);

/* SOURCE is our own text, never a user's: + - * / ^ ( ) as usual, [ ] to group unseen, numbers, π,
 * sqrt, abs and other functions, and variables in braces, as in "π*{D}^4/32" or "{M_x}/{W_t}".
 * Without a LOOKUP the formula stays in symbols. */
ShFormula *sh_formula_parse (const char *source, ShFormulaLookup lookup, gpointer data);

/* TEXT may be NULL. */
ShFormula *sh_formula_new (ShFormulaKind kind, const char *text);
/* "W_t" is W with the subscript t. */
ShFormula *sh_formula_new_symbol (const char *name);
/* Takes CHILD, and returns PARENT. */
ShFormula *sh_formula_add (ShFormula *parent, ShFormula *child);
void sh_formula_free (ShFormula *formula);
void sh_formula_append_text (const ShFormula *formula, GString *text);

static inline const ShFormula *
sh_formula_child (const ShFormula *formula, guint index)
{
  return g_ptr_array_index (formula->children, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShFormula, sh_formula_free)
