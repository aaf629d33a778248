/* What the form of a member holds, as data. */
#pragma once

#include "analysis/member/items.h"
#include "document/units/units.h"

typedef enum
{
  SH_FIELD_NUMBER,
  SH_FIELD_POSITIVE,
  SH_FIELD_OPTIONAL, /* a number, or NAN for an empty field */
  SH_FIELD_CHOICE,   /* an index into its choices */
  SH_FIELD_SWITCH,
} ShFieldKind;

/* One value of an item: the double, or for a choice or switch the int, at OFFSET in it, unless the
 * field has functions of its own. Its strings are static. */
typedef struct
{
  ShFieldKind kind;
  const char *symbol; /* markup; a field without one shows its name */
  const char *name;   /* marked with N_() */
  gsize offset;
  ShDimension dimension;
  const char *(*choice) (guint index); /* translated; NULL past the last */
  double (*get) (const ShDocument *document, ShItem item);
  void (*set) (ShDocument *document, ShItem item, double value);
  ShItem item;
} ShFormField;

typedef struct
{
  const char *label; /* marked with N_(); NULL for no button */
  ShItemKind kind;
  gboolean distributed;
} ShAddition;

/* A titled group of fields, and the buttons under it. */
typedef struct
{
  char *title; /* NULL if there are only the buttons */
  ShItem item;
  gboolean removable;
  GArray *fields; /* of ShFormField */
  ShAddition additions[2];
} ShCard;

/* A GPtrArray of ShCard; empty if the document has no such member. */
GPtrArray *sh_member_cards (const ShDocument *document, ShMemberKind member);
/* Whether the same controls serve both. */
gboolean sh_cards_alike (const GPtrArray *a, const GPtrArray *b);

/* Both do nothing, and the first gives NAN, if the document no longer has the field's item. */
double sh_form_field_get (const ShFormField *field, const ShDocument *document);
void sh_form_field_set (const ShFormField *field, ShDocument *document, double value);
