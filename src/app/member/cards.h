/* What the form of a member holds, as data. All of it follows from the member's schema. */
#pragma once

#include "analysis/member/members.h"

typedef enum
{
  SH_CONTROL_NUMBER,
  SH_CONTROL_CHOICE,
  SH_CONTROL_SWITCH,
  SH_CONTROL_SECTION, /* a choice of what a list of parts holds */
} ShControlKind;

/* One value on a card. */
typedef struct
{
  ShControlKind kind;
  const ShField *field; /* one with a symbol takes half a row; one without shows its title */
  char *path;           /* within the document */
  gboolean may_be_blank;
} ShCardValue;

/* The values of the member or of one of its items; or else the buttons that add to one of its lists. */
typedef struct
{
  char *title; /* NULL for buttons */
  char *path;
  const ShField *field; /* that holds the record, or the list */
  gboolean removable;
  GArray *values; /* of ShCardValue */
} ShCard;

/* A GPtrArray of ShCard; empty if the document has no such member. */
GPtrArray *sh_member_cards (const ShDocument *document, const ShMemberType *type);
/* Whether the same controls serve both. */
gboolean sh_cards_alike (const GPtrArray *a, const GPtrArray *b);

/* Translated; NULL past the last. */
const char *sh_card_value_choice (const ShCardValue *value, guint index);
/* Both do nothing, and the first gives NAN, if the document no longer has the value. */
double sh_card_value_get (const ShCardValue *value, const ShDocument *document);
void sh_card_value_set (const ShCardValue *value, ShDocument *document, double number);
