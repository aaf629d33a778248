/* The Member page: a form, the sketch with its diagrams, and the results, for shaft, beam or spring. */
#pragma once

#include "app/session/session.h"

#include <gtk/gtk.h>

#define SH_TYPE_MEMBER_PAGE (sh_member_page_get_type ())
G_DECLARE_FINAL_TYPE (ShMemberPage, sh_member_page, SH, MEMBER_PAGE, GtkBox)

GtkWidget *sh_member_page_new (ShSession *session);
