/* A member's sketch and diagrams. Its supports and loads can be dragged, and a station picked.
 *
 * Signal "picked", void (*) (ShMemberFigure *, gpointer): the pointer chose a station. */
#pragma once

#include "analysis/member/members.h"
#include "app/session/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_MEMBER_FIGURE (sh_member_figure_get_type ())
G_DECLARE_FINAL_TYPE (ShMemberFigure, sh_member_figure, SH, MEMBER_FIGURE, GtkDrawingArea)

GtkWidget *sh_member_figure_new (ShSession *session);
void sh_member_figure_set_member (ShMemberFigure *self, const ShMemberType *member);
/* NAN is no station. */
double sh_member_figure_get_station (ShMemberFigure *self);
void sh_member_figure_set_station (ShMemberFigure *self, double x);
