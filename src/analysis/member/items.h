/* The things that a member is made of, each addressed by kind and index, so that a form can edit them. */
#pragma once

#include "analysis/member/members.h"

typedef enum
{
  SH_ITEM_SHAFT,
  SH_ITEM_SEGMENT,
  SH_ITEM_SEGMENT_PART, /* of a segment whose section is one shape with dimensions */
  SH_ITEM_TORQUE,
  SH_ITEM_BEAM,
  SH_ITEM_SUPPORT,
  SH_ITEM_FORCE,
  SH_ITEM_SPRING,
} ShItemKind;

typedef struct
{
  ShItemKind kind;
  int index;
} ShItem;

/* The item that is a whole member. */
ShItem sh_item_of_member (ShMemberKind member);
/* The ShShaft, ShSegment, ShPart and so on within DOCUMENT; NULL if it has no such item. */
gpointer sh_item_find (const ShDocument *document, ShItem item);
/* Adds an item, of a size that suits the section of SOLVED, which may be NULL. A member comes with
 * supports and a load. DISTRIBUTED is for torques and forces. */
void sh_item_add (ShDocument *document, ShItemKind kind, gboolean distributed, const ShResult *solved);
void sh_item_remove (ShDocument *document, ShItem item);
