/* Which of a drawing's layers hold the section. Each choice is a flag for every layer, to be freed. */
#pragma once

#include "document/import/drawing.h"

/* The layers to use when the user has not said. */
gboolean *sh_drawing_usual_layers (const ShDrawing *drawing);
/* Letter case does not matter. A name that holds no outlines is refused. */
gboolean *sh_drawing_named_layers (const ShDrawing *drawing, const char *const *names, GError **error);
/* Whether LAYERS takes STROKE. A layer with no lines of its own stands for the blocks inserted on it. */
gboolean sh_drawing_layers_take (const ShDrawing *drawing, const gboolean *layers, const ShStroke *stroke);
/* Sets ERROR for a file that has no layers to choose from. */
void sh_refuse_layer (const char *name, GError **error);
/* Tells which layers LAYERS leaves out, and which it takes that may be a sheet's border. */
void sh_drawing_note_layers (const ShDrawing *drawing, const gboolean *layers, GPtrArray *notes);

/* Whether ticking or unticking a layer could change anything. */
gboolean sh_drawing_has_other_layers (const ShDrawing *drawing, const gboolean *layers);

/* Whether NAME is one that annotation has; and one that a sheet's border or title block may have. */
gboolean sh_layer_name_is_annotation (const char *name);
gboolean sh_layer_name_is_sheet (const char *name);
/* Sets the layers' roles, once the drawing has been read. This assembles it, so it may be slow. */
void sh_drawing_judge_layers (ShDrawing *drawing);
/* Whether any layer is neither hidden nor annotation, and has something on it. */
gboolean sh_drawing_has_plain_layer (const ShDrawing *drawing);
/* What the flagged LAYERS make, in the file's unit; NULL if they make no section. */
ShSection *sh_drawing_try_layers (const ShDrawing *drawing, const gboolean *layers);
