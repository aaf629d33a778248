#include "analysis/output/output.h"

#include <glib/gi18n.h>
#include <string.h>

void
sh_csv_append_text (GString *csv, const char *text)
{
  /* A spreadsheet takes a cell that starts like this for a formula. */
  const gboolean is_active = *text != '\0' && strchr ("=+-@\t\r", *text) != NULL;

  if (!is_active && strpbrk (text, ",;\"\r\n") == NULL)
    {
      g_string_append (csv, text);
      return;
    }
  g_string_append (csv, is_active ? "\"'" : "\"");
  for (const char *c = text; *c != '\0'; c++)
    {
      if (*c == '"')
        g_string_append_c (csv, '"');
      g_string_append_c (csv, *c);
    }
  g_string_append_c (csv, '"');
}

void
sh_csv_append_number (GString *csv, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (isfinite (value))
    g_string_append (csv, g_ascii_formatd (text, sizeof text, "%.12g", value));
}

static void
append_rows (const ShQuantityGroup *group, const ShSubject *subject, gpointer csv)
{
  for (const ShQuantity *quantity = group->quantities; quantity < group->quantities + group->n_quantities;
       quantity++)
    {
      g_autofree char *key = sh_quantity_key (quantity, subject);

      g_string_append_printf (csv, "%s,", key);
      sh_csv_append_text (csv, _ (quantity->name));
      g_string_append_c (csv, ',');
      sh_csv_append_number (csv, sh_quantity_value (quantity, subject));
      g_string_append_c (csv, ',');
      /* A share is written as a fraction. */
      sh_csv_append_text (
          csv, quantity->dimension == SH_DIM_PERCENT ? "" : sh_units_symbol (NULL, quantity->dimension));
      g_string_append_c (csv, '\n');
    }
}

char *
sh_result_to_csv (const ShResult *result)
{
  GString *csv = g_string_new ("key,name,value,unit\n");

  for (int i = 0; i < sh_quantity_n_groups (); i++)
    sh_quantity_group_foreach (sh_quantity_group (i), result, append_rows, csv);
  for (guint i = 0; i < result->warnings->len; i++)
    {
      g_string_append_printf (csv, "warnings.%u,", i);
      sh_csv_append_text (csv, result->warnings->pdata[i]);
      g_string_append (csv, ",,\n");
    }
  return g_string_free (csv, FALSE);
}

typedef struct
{
  char *file, *warnings;
  GArray *values; /* by column; a row ends at the last column known when it was added */
} Row;

struct ShResultTable
{
  GPtrArray *keys;
  GHashTable *columns; /* from a key to its index, plus one */
  GArray *rows;
};

static void
row_clear (gpointer data)
{
  Row *row = data;

  g_free (row->file);
  g_free (row->warnings);
  g_array_unref (row->values);
}

ShResultTable *
sh_result_table_new (void)
{
  ShResultTable *table = g_new (ShResultTable, 1);

  table->keys = g_ptr_array_new_with_free_func (g_free);
  table->columns = g_hash_table_new (g_str_hash, g_str_equal);
  table->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  g_array_set_clear_func (table->rows, row_clear);
  return table;
}

void
sh_result_table_free (ShResultTable *table)
{
  g_hash_table_unref (table->columns);
  g_ptr_array_unref (table->keys);
  g_array_unref (table->rows);
  g_free (table);
}

static guint
column_of (ShResultTable *table, const char *key)
{
  if (!g_hash_table_contains (table->columns, key))
    {
      char *own = g_strdup (key);

      g_ptr_array_add (table->keys, own);
      g_hash_table_insert (table->columns, own, GUINT_TO_POINTER (table->keys->len));
    }
  return GPOINTER_TO_UINT (g_hash_table_lookup (table->columns, key)) - 1;
}

static void
fill_last_row (const ShQuantityGroup *group, const ShSubject *subject, gpointer data)
{
  ShResultTable *table = data;
  GArray *values = g_array_index (table->rows, Row, table->rows->len - 1).values;
  const double missing = NAN;

  for (const ShQuantity *quantity = group->quantities; quantity < group->quantities + group->n_quantities;
       quantity++)
    {
      g_autofree char *key = sh_quantity_key (quantity, subject);
      const guint column = column_of (table, key);

      while (values->len <= column)
        g_array_append_val (values, missing);
      g_array_index (values, double, column) = sh_quantity_value (quantity, subject);
    }
}

static void
join_sentences (GString *text, const GPtrArray *sentences)
{
  for (guint i = 0; sentences != NULL && i < sentences->len; i++)
    g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", (const char *) sentences->pdata[i]);
}

void
sh_result_table_add (ShResultTable *table, const char *file, const ShResult *result, const GPtrArray *notes)
{
  GString *warnings = g_string_new (NULL);

  join_sentences (warnings, notes);
  join_sentences (warnings, result->warnings);

  const Row row = { g_utf8_make_valid (file, -1), g_string_free (warnings, FALSE),
                    g_array_new (FALSE, FALSE, sizeof (double)) };

  g_array_append_val (table->rows, row);
  for (int i = 0; i < sh_quantity_n_groups (); i++)
    sh_quantity_group_foreach (sh_quantity_group (i), result, fill_last_row, table);
}

char *
sh_result_table_to_csv (const ShResultTable *table)
{
  GString *csv = g_string_new ("file,");

  for (guint i = 0; i < table->keys->len; i++)
    g_string_append_printf (csv, "%s,", (const char *) table->keys->pdata[i]);
  g_string_append (csv, "warnings\n");
  for (guint i = 0; i < table->rows->len; i++)
    {
      const Row *row = &g_array_index (table->rows, Row, i);

      sh_csv_append_text (csv, row->file);
      for (guint column = 0; column < table->keys->len; column++)
        {
          g_string_append_c (csv, ',');
          sh_csv_append_number (csv, column < row->values->len ? g_array_index (row->values, double, column)
                                                               : NAN);
        }
      g_string_append_c (csv, ',');
      sh_csv_append_text (csv, row->warnings);
      g_string_append_c (csv, '\n');
    }
  return g_string_free (csv, FALSE);
}
