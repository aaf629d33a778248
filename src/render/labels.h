/* Labels that keep clear of one another. They are placed when the scene ends, in the order of asking. */
#pragma once

#include "render/text.h"

/* Names the point AT. The label goes as near as it can, by preference in the direction TOWARD (z up; zero
 * for any), with a leader if it has to stand off. It is left out if AT is out of sight. */
void sh_label_add (ShScene *scene, ShPixel at, ShPoint toward, const char *markup, ShTextStyle style);
/* The same at once, for those who need the label's box. */
ShRect sh_label_draw_now (ShScene *scene, ShPixel at, ShPoint toward, const char *markup, ShTextStyle style);
/* Centres the label on the first of PLACES that is free, after all others; it is left out if none is. */
void sh_label_add_optional (ShScene *scene, const ShPixel *places, int n_places, const char *markup,
                            ShTextStyle style);
/* Puts the label just where STYLE says, over all else. Returns its box. */
ShRect sh_label_add_fixed (ShScene *scene, ShPixel at, const char *markup, ShTextStyle style);

/* Whether BOX is in the frame, and clear of all labels, marks and lines so far. */
gboolean sh_label_has_room (const ShScene *scene, ShRect box);
/* Keeps labels off RECT. */
void sh_label_reserve (const ShScene *scene, ShRect rect);
/* Keeps them off a line, or off the result's section, where they can go elsewhere. */
void sh_label_avoid_line (const ShScene *scene, ShPixel from, ShPixel to);
void sh_label_avoid_section (const ShScene *scene);

/* Drops the labels asked for so far; the room that they took stays reserved. */
void sh_labels_drop (const ShScene *scene);

/* For the scene. */
ShLabels *sh_labels_new (void);
void sh_labels_draw_and_free (ShScene *scene);
