#include "app/widgets/file-chooser.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define LINGER_MS 30000

typedef struct
{
  GtkFileChooserNative *dialog;
  GtkWidget *parent; /* weak */
  GStrv extensions;  /* all that a saved file may end in */
  gboolean is_portal;
  GFile *file;
  const char *extension; /* of the format to save in */
  ShChosenFunc chosen;
  gpointer data;
} Request;

static GFile *last_folder;
static int n_open;

static void
finish (Request *request, gboolean accepted)
{
  n_open--;
  if (request->parent != NULL)
    {
      GtkWidget *parent = request->parent;

      g_clear_weak_pointer (&request->parent);
      if (gtk_widget_get_root (parent) != NULL)
        request->chosen (accepted ? request->file : NULL, request->extension, request->data);
    }
  /* Behind a portal too, GTK's own chooser reads the folder; 4.18 crashes if it is freed before that is done.
   */
  gtk_native_dialog_set_transient_for (GTK_NATIVE_DIALOG (request->dialog), NULL);
  g_signal_handlers_disconnect_by_data (request->dialog, request);
  g_timeout_add_once (LINGER_MS, g_object_unref, request->dialog);
  g_clear_object (&request->file);
  g_strfreev (request->extensions);
  g_free (request);
}

static void
replace_response_cb (Request *request, const char *response)
{
  finish (request, g_str_equal (response, "replace"));
}

/* The chooser asked about the name as typed, not about the one with its extension. */
static void
confirm_replacing (Request *request)
{
  g_autofree char *name = g_file_get_basename (request->file);
  g_autofree char *shown = g_filename_display_name (name);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (request->parent)), _ ("Replace File?"), NULL));

  adw_message_dialog_format_body (dialog, _ ("A file named “%s” already exists."), shown);
  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), "replace", _ ("_Replace"), NULL);
  adw_message_dialog_set_response_appearance (dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (replace_response_cb), request);
  gtk_window_present (GTK_WINDOW (dialog));
}

/* The one of our extensions that the file's name ends in, or NULL. */
static const char *
typed_extension (const Request *request)
{
  g_autofree char *name = g_file_get_basename (request->file);
  const char *dot = strrchr (name, '.');

  for (int i = 0; dot != NULL && request->extensions[i] != NULL; i++)
    if (g_ascii_strcasecmp (dot + 1, request->extensions[i]) == 0)
      return request->extensions[i];
  return NULL;
}

static const char *
filter_extension (const Request *request)
{
  GtkFileFilter *filter = gtk_file_chooser_get_filter (GTK_FILE_CHOOSER (request->dialog));
  const char *extension = filter != NULL ? g_object_get_data (G_OBJECT (filter), "extension") : NULL;

  return extension != NULL ? extension : request->extensions[0];
}

/* Returns whether the name changed. A portal's never does: it grants that one name, and hides any other. */
static gboolean
settle_extension (Request *request)
{
  g_autofree char *name = g_file_get_basename (request->file);
  g_autoptr (GFile) folder = g_file_get_parent (request->file);
  g_autofree char *longer = NULL;

  request->extension = typed_extension (request);
  if (request->extension != NULL)
    return FALSE;
  request->extension = filter_extension (request);
  if (request->is_portal || folder == NULL)
    return FALSE;
  longer = g_strconcat (name, ".", request->extension, NULL);
  g_object_unref (request->file);
  request->file = g_file_get_child (folder, longer);
  return TRUE;
}

/* The document portal shows each file alone in a made-up folder, where nothing else can be saved. */
static void
remember_folder (GFile *file)
{
  g_autoptr (GFile) granted = g_file_new_build_filename (g_get_user_runtime_dir (), "doc", NULL);

  g_clear_object (&last_folder);
  if (!g_file_has_prefix (file, granted))
    last_folder = g_file_get_parent (file);
}

static void
response_cb (Request *request, int response)
{
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (request->dialog);

  if (response == GTK_RESPONSE_ACCEPT && request->parent != NULL)
    request->file = gtk_file_chooser_get_file (chooser);
  if (request->file != NULL)
    {
      remember_folder (request->file);
      if (gtk_file_chooser_get_action (chooser) == GTK_FILE_CHOOSER_ACTION_SAVE && settle_extension (request)
          && g_file_query_exists (request->file, NULL))
        {
          confirm_replacing (request);
          return;
        }
    }
  finish (request, TRUE);
}

static GtkFileFilter *
filter_new (const char *name, char **extensions)
{
  GtkFileFilter *filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  for (int i = 0; extensions[i] != NULL; i++)
    gtk_file_filter_add_suffix (filter, extensions[i]);
  g_object_set_data_full (G_OBJECT (filter), "extension", g_strdup (extensions[0]), g_free);
  return filter;
}

static GStrv
all_extensions (const ShFileKind *kinds, int n_kinds)
{
  g_autoptr (GStrvBuilder) all = g_strv_builder_new ();

  for (int i = 0; i < n_kinds; i++)
    {
      g_auto (GStrv) extensions = g_strsplit (kinds[i].extensions, " ", -1);

      g_strv_builder_addv (all, (const char **) extensions);
    }
  return g_strv_builder_end (all);
}

static void
add_filters (Request *request, const ShFileKind *kinds, int n_kinds, gboolean opening)
{
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (request->dialog);

  if (opening && n_kinds > 1)
    {
      g_autoptr (GtkFileFilter) known = filter_new (_ ("All supported files"), request->extensions);

      gtk_file_chooser_add_filter (chooser, known);
    }
  for (int i = 0; i < n_kinds; i++)
    {
      g_auto (GStrv) extensions = g_strsplit (kinds[i].extensions, " ", -1);
      g_autoptr (GtkFileFilter) filter = filter_new (_ (kinds[i].name), extensions);

      gtk_file_chooser_add_filter (chooser, filter);
    }
  if (opening)
    {
      g_autoptr (GtkFileFilter) any = gtk_file_filter_new ();

      gtk_file_filter_set_name (any, _ ("All files"));
      gtk_file_filter_add_pattern (any, "*");
      gtk_file_chooser_add_filter (chooser, any);
    }
}

/* GTK does not say whether it has asked a portal, but its own chooser is among our windows. */
static gboolean
has_own_chooser (GtkWindow *window)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (GTK_IS_FILE_CHOOSER_DIALOG (link->data) && gtk_widget_get_visible (link->data)
        && gtk_window_get_transient_for (link->data) == window)
      return TRUE;
  return FALSE;
}

/* With a NAME the file is to be saved. */
static void
choose (GtkWidget *parent, const char *title, const char *name, const ShFileKind *kinds, int n_kinds,
        ShChosenFunc chosen, gpointer data)
{
  Request *request = g_new0 (Request, 1);

  request->dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (parent)),
      name != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  request->extensions = all_extensions (kinds, n_kinds);
  request->chosen = chosen;
  request->data = data;
  g_set_weak_pointer (&request->parent, parent);
  add_filters (request, kinds, n_kinds, name == NULL);
  if (last_folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (request->dialog), last_folder, NULL);
  if (name != NULL)
    {
      g_autofree char *full = g_strconcat (name, ".", request->extensions[0], NULL);

      gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (request->dialog), g_strdelimit (full, "/", '-'));
    }
  g_signal_connect_swapped (request->dialog, "response", G_CALLBACK (response_cb), request);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (request->dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (request->dialog));
  request->is_portal = !has_own_chooser (GTK_WINDOW (gtk_widget_get_root (parent)));
  n_open++;
}

void
sh_choose_open (GtkWidget *parent, const char *title, const ShFileKind *kinds, int n_kinds,
                ShChosenFunc chosen, gpointer data)
{
  choose (parent, title, NULL, kinds, n_kinds, chosen, data);
}

void
sh_choose_save (GtkWidget *parent, const char *title, const char *name, const ShFileKind *kinds, int n_kinds,
                ShChosenFunc chosen, gpointer data)
{
  choose (parent, title, name, kinds, n_kinds, chosen, data);
}

gboolean
sh_chooser_is_open (void)
{
  return n_open > 0;
}
