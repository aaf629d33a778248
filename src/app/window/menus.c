/* The menus, made when they open from the items that features have added. */
#include "app/window/window-private.h"

#include "app/canvas/canvas-private.h"
#include "app/widgets/basics.h"
#include "app/widgets/settings.h"

#include <glib/gi18n.h>

typedef struct
{
  int order;
  const char *label, *action; /* interned */
} Item;

void
sh_window_add_menu_item (ShWindow *self, ShMenu menu, int order, const char *label, const char *action)
{
  const Item item = { order, g_intern_string (label), g_intern_string (action) };
  GArray *items = self->menus[menu];
  guint place = items->len;

  while (place > 0 && g_array_index (items, Item, place - 1).order > order)
    place--;
  g_array_insert_val (items, place, item);
}

static void
name_accelerator (ShWindow *self, GMenuItem *item)
{
  g_autoptr (GVariant) target = g_menu_item_get_attribute_value (item, G_MENU_ATTRIBUTE_TARGET, NULL);
  g_autofree char *action = NULL;
  g_autofree char *detailed = NULL;
  g_autofree char *accelerator = NULL;

  if (!g_menu_item_get_attribute (item, G_MENU_ATTRIBUTE_ACTION, "s", &action))
    return;
  detailed = g_action_print_detailed_name (action, target);
  accelerator = sh_window_dup_accelerator (self, detailed);
  if (accelerator != NULL)
    g_menu_item_set_attribute (item, "accel", "s", accelerator);
}

/* A copy of MODEL that shows the keys, which the toolkit does not know of. */
static GMenuModel *
with_accelerators (ShWindow *self, GMenuModel *model)
{
  const char *const links[] = { G_MENU_LINK_SECTION, G_MENU_LINK_SUBMENU };
  GMenu *copy = g_menu_new ();

  for (int i = 0; i < g_menu_model_get_n_items (model); i++)
    {
      g_autoptr (GMenuItem) item = g_menu_item_new_from_model (model, i);

      name_accelerator (self, item);
      for (guint k = 0; k < G_N_ELEMENTS (links); k++)
        {
          g_autoptr (GMenuModel) linked = g_menu_item_get_link (item, links[k]);
          g_autoptr (GMenuModel) inner = linked != NULL ? with_accelerators (self, linked) : NULL;

          g_menu_item_set_link (item, links[k], inner);
        }
      g_menu_append_item (copy, item);
    }
  return G_MENU_MODEL (copy);
}

static void
set_menu (ShWindow *self, GtkMenuButton *button, GMenuModel *model)
{
  g_autoptr (GMenuModel) menu = with_accelerators (self, model);

  gtk_menu_button_set_menu_model (button, menu);
}

/* The menu keeps the section alive. */
static GMenu *
append_section (GMenu *menu)
{
  g_autoptr (GMenu) section = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
  return section;
}

static void
append_items (ShWindow *self, GMenu *menu, ShMenu which)
{
  GMenu *section = NULL;

  for (guint i = 0; i < self->menus[which]->len; i++)
    {
      const Item *item = &g_array_index (self->menus[which], Item, i);

      if (i == 0 || item->order / 100 != item[-1].order / 100)
        section = append_section (menu);
      g_menu_append (section, item->label, item->action);
    }
}

static GMenuModel *
build (ShWindow *self, ShMenu which)
{
  GMenu *menu = g_menu_new ();

  append_items (self, menu, which);
  return G_MENU_MODEL (menu);
}

static void
build_main_menu (GtkMenuButton *button, gpointer self)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenuModel) edit = build (self, SH_MENU_EDIT);
  GMenu *section = append_section (menu);

  g_menu_append (section, _ ("_New Window"), "app.new");
  g_menu_append (section, _ ("_Save"), "win.save");
  g_menu_append (section, _ ("Save _As…"), "win.save-as");
  append_items (self, menu, SH_MENU_FILE);
  g_menu_append_submenu (append_section (menu), _ ("_Edit"), edit);
  append_items (self, menu, SH_MENU_TOOLS);
  section = append_section (menu);
  g_menu_append (section, _ ("_Preferences"), "app.preferences");
  g_menu_append (section, _ ("_Keyboard Shortcuts"), "win.shortcuts");
  g_menu_append (section, _ ("_Help"), "app.help");
  g_menu_append (section, _ ("A_bout Sandhill"), "app.about");
  set_menu (self, button, G_MENU_MODEL (menu));
}

static void
build_plain_menu (GtkMenuButton *button, gpointer data)
{
  ShWindow *self = data;
  g_autoptr (GMenuModel) menu =
      build (self, GTK_WIDGET (button) == self->export_button ? SH_MENU_EXPORT : SH_MENU_OPTIONS);

  set_menu (self, button, menu);
}

static void
append_recent (GMenu *menu, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *folder_path = g_path_get_dirname (path);
  g_autofree char *folder = g_path_get_basename (folder_path);
  g_autofree char *name = g_path_get_basename (path);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GMenuItem) item = NULL;

  if (g_file_is_native (file) && !g_file_query_exists (file, NULL))
    return;
  g_string_printf (label, "%s — %s", name, folder);
  g_string_replace (label, "_", "__", 0);
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-recent", "s", uri);
  g_menu_append_item (menu, item);
}

static void
build_recent_menu (GtkMenuButton *button, gpointer unused)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_auto (GStrv) uris = sh_recent_list ();

  for (int i = 0; uris[i] != NULL; i++)
    append_recent (menu, uris[i]);
  /* An item with no such action is greyed. */
  if (g_menu_model_get_n_items (G_MENU_MODEL (menu)) == 0)
    g_menu_append (menu, _ ("No Recent Documents"), "win.none");
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

void
sh_window_set_context_menu (ShWindow *self, GMenuModel *(*create) (ShWindow *window))
{
  self->create_context_menu = create;
}

static void
menu_requested_cb (ShWindow *self)
{
  g_autoptr (GMenuModel) plain =
      self->create_context_menu != NULL ? self->create_context_menu (self) : build (self, SH_MENU_EDIT);
  g_autoptr (GMenuModel) menu = with_accelerators (self, plain);
  GtkWidget *popover = gtk_popover_menu_new_from_model (menu);
  const ShPixel at = self->canvas->has_pointer
                         ? self->canvas->pointer
                         : sh_rect_centre (sh_canvas_get_pane (self->canvas)->viewport.plot);

  gtk_popover_set_has_arrow (GTK_POPOVER (popover), FALSE);
  gtk_popover_set_position (GTK_POPOVER (popover), GTK_POS_RIGHT);
  sh_canvas_popup_at (self->canvas, GTK_POPOVER (popover), (GdkRectangle){ (int) at.x, (int) at.y, 1, 1 });
}

static void
prepare_button (ShWindow *self, GtkWidget *button, GtkMenuButtonCreatePopupFunc create)
{
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (button), create, self, NULL);
  sh_set_accessible_name (button, gtk_widget_get_tooltip_text (button));
}

void
sh_window_init_menus (ShWindow *self)
{
  for (int i = 0; i < SH_N_MENUS; i++)
    self->menus[i] = g_array_new (FALSE, FALSE, sizeof (Item));
  prepare_button (self, self->menu_button, build_main_menu);
  prepare_button (self, self->recent_button, build_recent_menu);
  prepare_button (self, self->export_button, build_plain_menu);
  prepare_button (self, self->options_button, build_plain_menu);
  g_signal_connect_object (self->canvas, "menu-requested", G_CALLBACK (menu_requested_cb), self,
                           G_CONNECT_SWAPPED);
}

void
sh_window_free_menus (ShWindow *self)
{
  for (int i = 0; i < SH_N_MENUS; i++)
    g_array_unref (self->menus[i]);
}
