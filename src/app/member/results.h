/* The results of one member: its quantities and checks, the beam's ellipse, and the working. */
#pragma once

#include "analysis/member/members.h"
#include "app/session/session.h"

#include <gtk/gtk.h>

GtkWidget *sh_member_results_new (ShSession *session, const ShMemberType *member);
