/* The hand results for thin walls, and the document's shaft, beam and spring, solved. Immutable. */
#pragma once

#include "analysis/result.h"
#include "formulas/member/beam.h"
#include "formulas/member/shaft.h"
#include "formulas/member/spring.h"
#include "formulas/walls/thin-wall.h"

typedef enum
{
  SH_MEMBER_SHAFT,
  SH_MEMBER_BEAM,
  SH_MEMBER_SPRING,
  SH_N_MEMBER_KINDS,
} ShMemberKind;

typedef struct ShMembers
{
  /* NULL unless all that the section is made of has a midline. */
  ShThinWall *walls;
  ShThinWall *uncut_walls; /* only where cuts have opened a cell: the walls without them */

  /* NULL where the document has no such member, or it has an error. */
  ShShaftSolution *shaft;
  ShBeamSolution *beam;
  ShSpringSolution *spring;
  GError *errors[SH_N_MEMBER_KINDS];

  GPtrArray *segments; /* an ShResult for each segment of the shaft; NULL for the document's section */
} ShMembers;

/* RESULT has its elastic solution. PREVIOUS, which may be NULL, lends the segments' sections that are
 * unchanged. A member that cannot be solved is no failure, but leaves its error: only cancelling fails. */
ShMembers *sh_members_new (const ShResult *result, const ShAnalysisOptions *options,
                           const ShMembers *previous, GCancellable *cancellable, GError **error);
void sh_members_free (ShMembers *members);
gboolean sh_document_has_members (const ShDocument *document);

/* Such as "shaft": it names the member's view and quantities, and begins the keys of its checks. */
const char *sh_member_id (ShMemberKind member);
/* The first member's error, or NULL. MEMBERS may be NULL. */
const GError *sh_members_error (const ShMembers *members);
/* The result that holds the section of one segment of RESULT's shaft. */
const ShResult *sh_members_segment (const ShResult *result, int segment);
/* Appends, as ShCheck, the shaft's strength and twist and the beam's normal stress. */
void sh_members_add_checks (const ShResult *result, GArray *checks);
/* Appends translated strings for what the members' results leave out. */
void sh_members_add_warnings (const ShResult *result, GPtrArray *warnings);
