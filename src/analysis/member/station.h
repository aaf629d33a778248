/* The forces at one place along a member, as a load case for its section. */
#pragma once

#include "analysis/member/members.h"

/* These take the shaft or the beam; RESULT has its solution. */

/* The span that X lies in; at a jump, the side that is stressed more. */
int sh_members_station_span (const ShResult *result, ShMemberKind member, double x);
/* Where the member is stressed most. */
double sh_members_critical_station (const ShResult *result, ShMemberKind member);
/* Puts the forces at X into DOCUMENT, as a load case that replaces the member's last such, and returns its
 * index. Fails where X is off the member, or on a segment whose section is not the document's. */
int sh_members_send_station (const ShResult *result, ShMemberKind member, double x, ShDocument *document,
                             GError **error);
