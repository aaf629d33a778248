/* Edits of a member that keep it whole: adding to it, dragging its parts, and changing its length. */
#pragma once

#include "analysis/member/members.h"

typedef enum
{
  SH_GRIP_WHOLE,
  SH_GRIP_START, /* one end of what is distributed */
  SH_GRIP_END,
  SH_GRIP_STEP, /* the joint after a segment */
} ShGripKind;

typedef struct
{
  ShGripKind kind;
  const char *list; /* the key of one of the member's lists; static */
  int index;
} ShGrip;

/* Adds an item of this variant to the member's LIST, or for NULL the member itself, of a size that suits the
 * section of SOLVED, which may be NULL. Returns the new record. */
gpointer sh_member_add (ShDocument *document, const ShMemberType *type, const char *list, guint variant,
                        const ShResult *solved);
/* For a type's furnish: a first length, and a place that those added before, N_BEFORE of them, do not have.
 */
double sh_member_first_length (const ShResult *solved);
double sh_member_fresh_place (const ShDocument *document, const ShMemberType *type, guint n_before);

/* 0 if the document has no such member. */
double sh_member_length (const ShDocument *document, const ShMemberType *type);
/* The place on the member nearest to X that is a round figure or, if one is close, an end, step, support
 * or load. UNIT is the display unit of length, in mm. */
double sh_member_snap (const ShDocument *document, const ShMemberType *type, double x, double unit);
/* A copy of DOCUMENT with GRIP moved along the member by about DISTANCE, and snapped. */
ShDocument *sh_member_drag (const ShDocument *document, const ShMemberType *type, ShGrip grip,
                            double distance, double unit);
/* After a member's length was changed from OLD_LENGTH: what stood at its end moves to the new end. */
void sh_member_follow_end (ShDocument *document, const ShMemberType *type, double old_length);
