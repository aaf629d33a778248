/* A formula as a tree, to be typeset or written as plain text. */
#pragma once

#include <glib.h>

typedef enum
{
  SH_EXPRESSION_SYMBOL,   /* text, and perhaps a subscript */
  SH_EXPRESSION_NUMBER,   /* text, with its unit; value, in base units */
  SH_EXPRESSION_OPERATOR, /* text: "=", ",", "+", "−", "·", or "" for a product with no sign */
  SH_EXPRESSION_ROW,      /* operands with operators between them; a minus may also stand first */
  SH_EXPRESSION_FRACTION, /* two children */
  SH_EXPRESSION_POWER,    /* two children */
  SH_EXPRESSION_ROOT,     /* the rest have one child */
  SH_EXPRESSION_BRACKETS,
  SH_EXPRESSION_MAGNITUDE,
  SH_EXPRESSION_FUNCTION, /* text is its name; angles are in degrees */
} ShExpressionKind;

typedef struct
{
  ShExpressionKind kind;
  char *text, *subscript;
  double value;
  GPtrArray *children; /* of ShExpression */
} ShExpression;

/* Returns the number that stands for the variable NAME, or NULL to keep its symbol. */
typedef ShExpression *(*ShExpressionLookup) (const char *name, gpointer data);

/* SOURCE is our own text, never a user's: + - * / ^ ( ) as usual, [ ] to group unseen, numbers, π,
 * sqrt, abs and other functions, and variables in braces, as in "π*{D}^4/32" or "{M_x}/{W_t}".
 * Without a LOOKUP the formula stays in symbols. */
ShExpression *sh_expression_parse (const char *source, ShExpressionLookup lookup, gpointer data);

/* TEXT may be NULL. */
ShExpression *sh_expression_new (ShExpressionKind kind, const char *text);
/* "W_t" is W with the subscript t. */
ShExpression *sh_expression_new_symbol (const char *name);
/* Takes CHILD, and returns PARENT. */
ShExpression *sh_expression_add (ShExpression *parent, ShExpression *child);
void sh_expression_free (ShExpression *expression);
void sh_expression_append_text (const ShExpression *expression, GString *text);

static inline const ShExpression *
sh_expression_child (const ShExpression *expression, guint index)
{
  return g_ptr_array_index (expression->children, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShExpression, sh_expression_free)
