#pragma once

#include "app/window/window-private.h"

/* In a new window, if WINDOW holds other work. */
void sh_classroom_open (ShWindow *window, ShDocument *lesson);

void sh_lesson_stage_attach (ShWindow *window);
void sh_lesson_bar_attach (ShWindow *window);
void sh_lesson_gallery_show (ShWindow *window, gpointer unused);
void sh_lesson_editor_show (ShWindow *window, gpointer unused);

void sh_presentation_attach (ShWindow *window);
void sh_presentation_set (ShWindow *window, gboolean presenting);

void sh_compare_attach (ShWindow *window);
/* Pins the section of DOCUMENT beside the window's own, or with NULL unpins it. */
void sh_compare_pin (ShWindow *window, const ShDocument *document);

/* The key numbers under the canvas, while presenting or comparing. */
void sh_key_numbers_attach (ShWindow *window);
void sh_key_numbers_update (ShWindow *window);

void sh_animation_attach (ShWindow *window);
/* Shows the controls of an animation, at rest; NULL or an unknown ID hides them. */
void sh_animation_offer (ShWindow *window, const char *id);
/* NULL if none is offered. */
const char *sh_animation_get_offered (ShWindow *window);
