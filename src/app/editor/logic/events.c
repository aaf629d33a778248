#include "app/editor/logic/events.h"

#include "app/editor/logic/drawing.h"
#include "app/editor/logic/selecting.h"
#include "geometry/fit.h"

static void
forget_targets (ShEditor *self)
{
  self->hovered.kind = SH_TARGET_NONE;
  for (int i = 0; i < SH_MAX_PARAMETERS; i++)
    self->labels[i] = SH_BOX_EMPTY;
}

static void
check_targets (ShEditor *self)
{
  forget_targets (self);
  sh_editor_set_active (self, self->active);
}

static void
selection_changed_cb (ShEditor *self)
{
  g_clear_pointer (&self->carried, g_array_unref);
  check_targets (self);
}

/* Undo, or any edit from elsewhere, takes the ground from under a drag. */
static void
document_changed_cb (ShEditor *self)
{
  if (!sh_session_is_previewing (self->session))
    self->is_previewing = FALSE;
  if (self->committed != NULL
      && sh_sketch_document (self->committed) != sh_session_get_committed (self->session))
    {
      self->is_pressed = self->is_dragging = FALSE;
      g_clear_pointer (&self->committed, sh_sketch_free);
      /* The points of a run of walls stand for the latest steps of undo, and now no longer do. */
      if (self->tool == SH_TOOL_WALL && !self->is_own_step)
        g_array_set_size (self->draft, 0);
    }
  sh_editor_sketch (self);
  check_targets (self);
}

static void
replaced_cb (ShEditor *self)
{
  sh_editor_set_tool (self, SH_TOOL_SELECT);
}

ShEditor *
sh_editor_new (ShSession *session)
{
  ShEditor *self = g_object_new (SH_TYPE_EDITOR, NULL);

  self->session = g_object_ref (session);
  self->committed = sh_sketch_new (sh_session_get_committed (session), SH_FIT_TOLERANCE);
  forget_targets (self);
  sh_session_watch (session, "document-changed", G_CALLBACK (document_changed_cb), self);
  sh_session_watch (session, "selection-changed", G_CALLBACK (selection_changed_cb), self);
  sh_session_watch (session, "replaced", G_CALLBACK (replaced_cb), self);
  return self;
}

static void
take_input (ShEditor *self, const ShInput *input)
{
  self->input = *input;
  self->has_pointer = TRUE;
}

void
sh_editor_move (ShEditor *self, const ShInput *input)
{
  take_input (self, input);
  if (self->tool == SH_TOOL_SELECT)
    sh_selecting_move (self);
  else
    sh_drawing_update (self);
  sh_editor_changed (self);
}

gboolean
sh_editor_press (ShEditor *self, const ShInput *input)
{
  gboolean is_taken = TRUE;

  take_input (self, input);
  self->press = *input;
  if (self->tool == SH_TOOL_SELECT)
    is_taken = sh_selecting_press (self);
  else
    sh_drawing_press (self);
  sh_editor_changed (self);
  return is_taken;
}

void
sh_editor_release (ShEditor *self, const ShInput *input)
{
  take_input (self, input);
  if (self->tool == SH_TOOL_SELECT)
    sh_selecting_release (self);
  else
    sh_drawing_release (self);
  sh_editor_changed (self);
}

void
sh_editor_leave (ShEditor *self)
{
  if (!self->has_pointer || self->is_pressed)
    return;
  self->has_pointer = FALSE;
  self->hovered.kind = SH_TARGET_NONE;
  if (self->tool != SH_TOOL_SELECT)
    sh_editor_cancel_preview (self);
  sh_editor_changed (self);
}

gboolean
sh_editor_key (ShEditor *self, ShKey key, gboolean shift)
{
  const gboolean is_used =
      self->tool == SH_TOOL_SELECT ? sh_selecting_key (self, key, shift) : sh_drawing_key (self, key);

  sh_editor_changed (self);
  return is_used;
}

gboolean
sh_editor_type (ShEditor *self, gunichar character)
{
  if (self->tool == SH_TOOL_SELECT || !sh_drawing_type (self, character))
    return FALSE;
  sh_editor_changed (self);
  return TRUE;
}
