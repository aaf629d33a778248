/* The fields of one member, in cards. It follows the session's document, and commits what is typed. */
#pragma once

#include "analysis/member/editing.h"
#include "app/session/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_MEMBER_FORM (sh_member_form_get_type ())
G_DECLARE_FINAL_TYPE (ShMemberForm, sh_member_form, SH, MEMBER_FORM, GtkBox)

GtkWidget *sh_member_form_new (ShSession *session);
void sh_member_form_set_member (ShMemberForm *self, const ShMemberType *member);
