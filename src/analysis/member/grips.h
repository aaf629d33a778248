/* Edits of a member that keep it whole: dragging its parts, and changing its length. */
#pragma once

#include "analysis/member/members.h"

typedef enum
{
  SH_GRIP_LOAD,       /* a torque or force, as a whole */
  SH_GRIP_LOAD_START, /* one end of a distributed one */
  SH_GRIP_LOAD_END,
  SH_GRIP_SUPPORT,
  SH_GRIP_STEP, /* the joint after a segment of the shaft */
} ShGripKind;

typedef struct
{
  ShMemberKind member;
  ShGripKind kind;
  int index;
} ShGrip;

/* Of the document's shaft or beam; 0 if it has none. */
double sh_member_length (const ShDocument *document, ShMemberKind member);
/* The place on the member nearest to X that is a round figure or, if one is close, an end, step, support
 * or load. UNIT is the display unit of length, in mm. */
double sh_member_snap (const ShDocument *document, ShMemberKind member, double x, double unit);
/* A copy of DOCUMENT with GRIP moved along the member by about DISTANCE, and snapped. */
ShDocument *sh_member_drag (const ShDocument *document, ShGrip grip, double distance, double unit);
/* After a member's length was changed from OLD_LENGTH: what stood at its end moves to the new end. */
void sh_member_follow_end (ShDocument *document, ShMemberKind member, double old_length);
