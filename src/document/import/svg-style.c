#include "document/import/svg-style.h"

#include <string.h>

struct ShStyles
{
  GHashTable *rules; /* from a selector to a GPtrArray of Rule */
  int n_rules;
};

typedef struct
{
  int order;
  char *declarations;
} Rule;

static void
free_rule (gpointer data)
{
  g_free (((Rule *) data)->declarations);
  g_free (data);
}

ShStyles *
sh_styles_new (void)
{
  ShStyles *styles = g_new0 (ShStyles, 1);

  styles->rules = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_ptr_array_unref);
  return styles;
}

void
sh_styles_free (ShStyles *styles)
{
  g_hash_table_unref (styles->rules);
  g_free (styles);
}

char *
sh_xml_attribute (xmlNode *element, const char *name)
{
  xmlChar *value = xmlGetProp (element, (const xmlChar *) name);
  char *copy = value ? g_strstrip (g_strdup ((char *) value)) : NULL;

  xmlFree (value);
  return copy;
}

static void
blank_comments (char *css)
{
  for (char *start; (start = strstr (css, "/*")) != NULL;)
    {
      const char *end = strstr (start + 2, "*/");

      css = start + (end ? (gsize) (end + 2 - start) : strlen (start));
      memset (start, ' ', css - start);
    }
}

static void
add_rule (ShStyles *styles, const char *selector, const char *declarations)
{
  GPtrArray *rules = g_hash_table_lookup (styles->rules, selector);
  const Rule rule = { ++styles->n_rules, g_strdup (declarations) };

  if (rules == NULL)
    g_hash_table_insert (styles->rules, g_strdup (selector),
                         rules = g_ptr_array_new_with_free_func (free_rule));
  g_ptr_array_add (rules, g_memdup2 (&rule, sizeof rule));
}

gboolean
sh_styles_add_sheet (ShStyles *styles, const char *css)
{
  g_autofree char *text = g_strdup (css);
  gboolean is_understood = TRUE;

  blank_comments (text);

  g_auto (GStrv) blocks = g_strsplit (text, "}", -1);

  for (char **block = blocks; *block != NULL; block++)
    {
      char *declarations = strchr (*block, '{');

      if (declarations == NULL)
        continue;
      *declarations++ = '\0';

      g_auto (GStrv) selectors = g_strsplit (*block, ",", -1);

      for (char **selector = selectors; *selector != NULL; selector++)
        if (strpbrk (g_strstrip (*selector), " >+~[:") == NULL)
          add_rule (styles, *selector, declarations);
        else if (strstr (declarations, "fill") || strstr (declarations, "display"))
          is_understood = FALSE;
    }
  return is_understood;
}

/* Replaces *VALUE if DECLARATIONS set PROPERTY. */
static gboolean
look_up (const char *declarations, const char *property, char **value)
{
  gboolean found = FALSE;

  for (const char *at = declarations; at != NULL; at = strchr (at, ';'))
    {
      at += strspn (at, "; \t\n");
      if (!g_str_has_prefix (at, property))
        continue;
      at += strlen (property);
      at += strspn (at, " \t\n");
      if (*at == ':')
        {
          g_free (*value);
          *value = g_strstrip (g_strndup (at + 1, strcspn (at + 1, ";!")));
          found = TRUE;
        }
    }
  return found;
}

/* Among selectors of one weight the latest rule wins; *ORDER is that of the winner so far. */
static void
apply (const ShStyles *styles, const char *name, const char *mark, const char *word, const char *property,
       int *order, char **value)
{
  g_autofree char *selector = g_strconcat (name, mark, word, NULL);
  const GPtrArray *rules = g_hash_table_lookup (styles->rules, selector);

  for (guint i = 0; rules != NULL && i < rules->len; i++)
    {
      const Rule *rule = rules->pdata[i];

      if (rule->order > *order && look_up (rule->declarations, property, value))
        *order = rule->order;
    }
}

static void
apply_sheets (const ShStyles *styles, xmlNode *element, const char *property, char **value)
{
  g_autofree char *id = sh_xml_attribute (element, "id");
  g_autofree char *class = sh_xml_attribute (element, "class");
  g_auto (GStrv) classes = g_strsplit_set (class ? class : "", " \t\n", -1);
  const char *names[] = { "", (const char *) element->name };

  apply (styles, "*", "", "", property, &(int){ 0 }, value);
  apply (styles, names[1], "", "", property, &(int){ 0 }, value);
  for (int i = 0; i < 2; i++)
    for (int k = 0, order = 0; classes[k] != NULL; k++)
      apply (styles, names[i], ".", classes[k], property, &order, value);
  for (int i = 0; i < 2 && id != NULL; i++)
    apply (styles, names[i], "#", id, property, &(int){ 0 }, value);
}

char *
sh_styles_get (const ShStyles *styles, xmlNode *element, const char *property)
{
  g_autofree char *style = sh_xml_attribute (element, "style");
  char *value = sh_xml_attribute (element, property);

  if (styles->n_rules > 0)
    apply_sheets (styles, element, property, &value);
  look_up (style, property, &value);
  if (g_strcmp0 (value, "inherit") == 0 || g_strcmp0 (value, "") == 0)
    g_clear_pointer (&value, g_free);
  return value;
}
