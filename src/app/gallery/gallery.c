#include "app/gallery/gallery.h"

#include "app/gallery/picture.h"
#include "app/gallery/placing.h"
#include "app/gallery/profile-list.h"
#include "app/widgets/basics.h"
#include "app/widgets/figure.h"
#include "app/widgets/templates.h"
#include "document/shapes/shapes.h"

#include <glib/gi18n.h>

#define PART "sh-part"
#define THUMBNAIL_HEIGHT 54

G_DECLARE_FINAL_TYPE (ShGallery, sh_gallery, SH, GALLERY, GtkBox)

struct _ShGallery
{
  GtkBox parent_instance;

  GtkWidget *search, *pages, *shapes, *side, *title, *about, *actions, *replace, *cut, *add;
  ShProfileList *profiles;
  GtkWidget *preview;
  ShWindow *window;
  ShPlacing usual;        /* for Enter and a double click */
  ShPart *chosen;         /* NULL while nothing matches */
  int selected;           /* the part to be replaced; -1 for all */
  gboolean list_is_stale; /* the catalogue has not yet been given the text of the search */
};

G_DEFINE_FINAL_TYPE (ShGallery, sh_gallery, GTK_TYPE_BOX)

static gboolean
shows_catalogue (ShGallery *self)
{
  return g_strcmp0 (gtk_stack_get_visible_child_name (GTK_STACK (self->pages)), "catalogue") == 0;
}

static const char *
search_text (ShGallery *self)
{
  return gtk_editable_get_text (GTK_EDITABLE (self->search));
}

static gboolean
shape_matches (GtkFlowBoxChild *tile, gpointer self)
{
  const ShShape *shape = ((const ShPart *) g_object_get_data (G_OBJECT (tile), PART))->shape;
  g_autofree char *words = g_strjoin (" ", _ (shape->title), _ (shape->keywords), shape->name, NULL);

  return g_str_match_string (search_text (self), words, TRUE);
}

static ShPart *
dup_choice (ShGallery *self)
{
  g_autoptr (GList) tiles = gtk_flow_box_get_selected_children (GTK_FLOW_BOX (self->shapes));
  const ShProfile *profile = sh_profile_list_get_selected (self->profiles);

  if (shows_catalogue (self))
    return profile != NULL ? sh_part_new_profile (profile) : NULL;
  return tiles != NULL ? sh_part_copy (g_object_get_data (tiles->data, PART)) : NULL;
}

static void
choice_changed_cb (ShGallery *self)
{
  g_autofree char *about = NULL;

  if (self->window == NULL)
    return;
  if (shows_catalogue (self) && self->list_is_stale)
    {
      self->list_is_stale = FALSE;
      sh_profile_list_search (self->profiles, search_text (self));
    }
  sh_record_unref (self->chosen);
  self->chosen = dup_choice (self);
  about = self->chosen != NULL ? sh_gallery_describe (self->chosen) : NULL;
  gtk_label_set_text (GTK_LABEL (self->title),
                      self->chosen != NULL ? sh_part_title (self->chosen) : _ ("No Match"));
  gtk_label_set_markup (GTK_LABEL (self->about), about != NULL ? about : "");
  gtk_widget_set_sensitive (self->actions, self->chosen != NULL);
  gtk_widget_queue_draw (self->preview);
}

/* Prefers a shape whose title matches to one that has the word among its keywords. */
static GtkFlowBoxChild *
best_tile (ShGallery *self)
{
  GtkFlowBoxChild *tile, *best = NULL;

  for (int i = 0; (tile = gtk_flow_box_get_child_at_index (GTK_FLOW_BOX (self->shapes), i)) != NULL; i++)
    if (g_str_match_string (search_text (self), sh_part_title (g_object_get_data (G_OBJECT (tile), PART)),
                            TRUE))
      return tile;
    else if (best == NULL && shape_matches (tile, self))
      best = tile;
  return best;
}

/* Turns to the other page when only that has a match. */
static void
search_changed_cb (ShGallery *self)
{
  GtkFlowBoxChild *tile = best_tile (self);
  g_autoptr (GPtrArray) profiles = sh_catalogue_search (search_text (self));

  self->list_is_stale = TRUE;
  gtk_flow_box_invalidate_filter (GTK_FLOW_BOX (self->shapes));
  gtk_flow_box_unselect_all (GTK_FLOW_BOX (self->shapes));
  if (tile != NULL)
    gtk_flow_box_select_child (GTK_FLOW_BOX (self->shapes), tile);
  if (tile == NULL || profiles->len == 0)
    gtk_stack_set_visible_child_name (GTK_STACK (self->pages), tile == NULL ? "catalogue" : "shapes");
  choice_changed_cb (self);
}

static gboolean
search_key_cb (ShGallery *self, guint keyval)
{
  if (keyval != GDK_KEY_Down)
    return FALSE;
  if (shows_catalogue (self))
    sh_profile_list_focus (self->profiles);
  else
    gtk_widget_child_focus (self->shapes, GTK_DIR_TAB_FORWARD);
  return TRUE;
}

static void
close_cb (ShGallery *self)
{
  gtk_window_close (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))));
}

static void
place (ShGallery *self, ShPlacing placing)
{
  ShSession *session = sh_window_get_session (self->window);
  g_autoptr (ShDocument) document = NULL;
  int index = self->selected;

  if (self->chosen == NULL)
    return;
  document = sh_gallery_place (sh_session_get_committed (session), self->chosen, placing, &index);
  sh_session_commit (session, document);
  sh_session_set_selection (session, &index, 1);
  sh_window_show_page (self->window, SH_PAGE_SECTION);
  sh_canvas_fit (sh_window_get_canvas (self->window));
  close_cb (self);
}

static void
activated_cb (ShGallery *self)
{
  place (self, self->usual);
}

static void
add_cb (ShGallery *self)
{
  place (self, SH_PLACING_ADD);
}

static void
cut_cb (ShGallery *self)
{
  place (self, SH_PLACING_CUT);
}

static void
replace_cb (ShGallery *self)
{
  place (self, SH_PLACING_REPLACE);
}

static void
draw_preview (cairo_t *cr, double width, double height, const ShViewOptions *options, gpointer self)
{
  if (SH_GALLERY (self)->chosen != NULL)
    sh_gallery_draw_preview (cr, width, height, options, SH_GALLERY (self)->chosen);
}

static void
sh_gallery_dispose (GObject *object)
{
  /* Lists change their selection as they are taken apart. */
  SH_GALLERY (object)->window = NULL;
  g_clear_pointer (&SH_GALLERY (object)->chosen, sh_record_unref);
  G_OBJECT_CLASS (sh_gallery_parent_class)->dispose (object);
}

static void
sh_gallery_class_init (ShGalleryClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = sh_gallery_dispose;
  g_type_ensure (SH_TYPE_PROFILE_LIST);
  sh_class_set_template (klass, "gallery/gallery.ui");
  SH_BIND_CHILDREN (klass, ShGallery, search, pages, shapes, profiles, side, title, about, actions);
  SH_BIND_CHILDREN (klass, ShGallery, replace, cut, add);
  SH_BIND_CALLBACKS (klass, search_changed_cb, search_key_cb, choice_changed_cb, activated_cb, add_cb, cut_cb,
                     replace_cb, close_cb);
}

static GtkWidget *
tile_new (const ShShape *shape)
{
  ShPart *part = sh_part_new (shape->name);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 2);
  GtkWidget *tile = g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", box, NULL);
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", _ (shape->title), "wrap", TRUE, "wrap-mode",
                    PANGO_WRAP_WORD_CHAR, "justify", GTK_JUSTIFY_CENTER, "max-width-chars", 12, NULL);

  gtk_widget_add_css_class (label, "caption");
  gtk_box_append (GTK_BOX (box),
                  sh_figure_new (_ (shape->title), THUMBNAIL_HEIGHT, sh_gallery_draw_thumbnail, part));
  gtk_box_append (GTK_BOX (box), label);
  sh_set_accessible_name (tile, _ (shape->title));
  g_object_set_data_full (G_OBJECT (tile), PART, part, (GDestroyNotify) sh_record_unref);
  return tile;
}

static void
sh_gallery_init (ShGallery *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < sh_shape_count (); i++)
    if (sh_shape_get (i)->keywords != NULL)
      gtk_flow_box_append (GTK_FLOW_BOX (self->shapes), tile_new (sh_shape_get (i)));
  gtk_flow_box_set_filter_func (GTK_FLOW_BOX (self->shapes), shape_matches, self, NULL);
  self->preview = sh_figure_new (_ ("Preview"), 300, draw_preview, self);
  gtk_widget_set_vexpand (self->preview, TRUE);
  gtk_box_insert_child_after (GTK_BOX (self->side), self->preview, self->title);
}

static void
present (ShWindow *window, gpointer unused)
{
  ShGallery *self = g_object_new (sh_gallery_get_type (), NULL);
  GtkWindow *dialog =
      sh_dialog_new (GTK_WIDGET (window), _ ("Add Profile"), 1040, 640, GTK_WIDGET (self), NULL);
  const guint n_parts = sh_session_get_committed (sh_window_get_session (window))->parts->len;
  int n_selected;
  const int *selection = sh_session_get_selection (sh_window_get_session (window), &n_selected);

  self->window = window;
  self->selected = n_selected == 1 && n_parts > 1 ? selection[0] : -1;
  gtk_button_set_label (GTK_BUTTON (self->replace),
                        self->selected >= 0 ? _ ("Replace the Selected Part") : _ ("Replace the Section"));
  /* The section that a new window starts with is only a sample. */
  if (n_parts > 0 && sh_window_get_file (window) == NULL
      && !sh_session_can_undo (sh_window_get_session (window)) && self->selected < 0)
    self->usual = SH_PLACING_REPLACE;
  gtk_widget_add_css_class (self->usual == SH_PLACING_REPLACE ? self->replace : self->add,
                            "suggested-action");
  gtk_widget_set_visible (self->replace, n_parts > 0);
  gtk_widget_set_visible (self->cut, n_parts > 0);
  gtk_search_entry_set_key_capture_widget (GTK_SEARCH_ENTRY (self->search), self->pages);
  search_changed_cb (self);
  gtk_window_set_focus (dialog, self->search);
  gtk_window_present (dialog);
}

void
sh_gallery_attach (ShWindow *window)
{
  static const ShCommand command = { "add-profile", N_ ("Add a profile"), "<Control>g", present };

  sh_window_add_commands (window, N_ ("Editing"), &command, 1, NULL);
  sh_window_add_menu_item (window, SH_MENU_TOOLS, 0, _ ("Add _Profile…"), "win.add-profile");
}
