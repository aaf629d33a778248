/* A part's picture and figures, for the gallery. */
#pragma once

#include "document/part.h"
#include "render/options.h"

/* An ShFigureFunc for an ShPart. */
void sh_gallery_draw_thumbnail (cairo_t *cr, double width, double height, const ShViewOptions *options,
                                gpointer part);
/* With its dimensions. */
void sh_gallery_draw_preview (cairo_t *cr, double width, double height, const ShViewOptions *options,
                              const ShPart *part);
/* Markup, to be freed. */
char *sh_gallery_describe (const ShPart *part);
