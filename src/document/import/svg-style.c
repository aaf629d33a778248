#include "document/import/svg-style.h"

#include "document/import/svg-selector.h"

#include <string.h>

#define MAX_SUBSTITUTIONS 4

struct ShStyles
{
  GHashTable *rules; /* from a selector's key to a GPtrArray of Rule */
  int n_rules;
};

typedef struct
{
  ShSelector *selector;
  int order;
  char *declarations;
} Rule;

static void
free_rule (gpointer data)
{
  sh_selector_free (((Rule *) data)->selector);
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

static gboolean
add_rule (ShStyles *styles, char *text, const char *declarations)
{
  ShSelector *selector = sh_selector_new (g_str_equal (g_strstrip (text), ":root") ? "svg" : text);

  if (selector == NULL)
    return FALSE;

  GPtrArray *rules = g_hash_table_lookup (styles->rules, sh_selector_key (selector));
  const Rule rule = { selector, ++styles->n_rules, g_strdup (declarations) };

  if (rules == NULL)
    g_hash_table_insert (styles->rules, g_strdup (sh_selector_key (selector)),
                         rules = g_ptr_array_new_with_free_func (free_rule));
  g_ptr_array_add (rules, g_memdup2 (&rule, sizeof rule));
  return TRUE;
}

/* Ends the block that starts at TEXT, with any blocks inside it, and returns what follows. */
static char *
cut_block (char *text)
{
  for (int depth = 1; *text != '\0'; text++)
    if ((depth += (*text == '{') - (*text == '}')) == 0)
      {
        *text = '\0';
        return text + 1;
      }
  return text;
}

gboolean
sh_styles_add_sheet (ShStyles *styles, const char *css)
{
  g_autofree char *text = g_strdup (css);
  gboolean is_understood = TRUE;

  blank_comments (text);
  for (char *rest = text, *declarations; (declarations = strchr (rest, '{')) != NULL;)
    {
      *declarations++ = '\0';

      /* A statement such as @import may come first. */
      char *head = g_strstrip (strrchr (rest, ';') ? strrchr (rest, ';') + 1 : rest);
      g_auto (GStrv) selectors = g_strsplit (head, ",", -1);

      rest = cut_block (declarations);

      const gboolean matters =
          !g_str_has_prefix (head, "@font-face")
          && g_regex_match_simple ("fill|stroke|display|visibility|opacity|transform", declarations, 0, 0);

      for (char **selector = selectors; *selector != NULL; selector++)
        if (*head == '@' || !add_rule (styles, *selector, declarations))
          is_understood &= !matters;
    }
  return is_understood;
}

typedef enum
{
  WEIGHT_NONE,
  WEIGHT_PLAIN,
  WEIGHT_IMPORTANT,
} Weight;

/* Replaces *VALUE if DECLARATIONS set PROPERTY with at least the weight LEAST, and then returns that weight.
 */
static Weight
look_up (const char *declarations, const char *property, Weight least, char **value)
{
  const gsize length = strlen (property);
  Weight found = WEIGHT_NONE;

  for (const char *at = declarations; at != NULL; at = strchr (at, ';'))
    {
      at += strspn (at, "; \t\n");
      if (g_ascii_strncasecmp (at, property, length) != 0)
        continue;
      at += length + strspn (at + length, " \t\n");

      const gsize n = strcspn (at, ";!");
      const Weight weight = at[n] == '!' ? WEIGHT_IMPORTANT : WEIGHT_PLAIN;

      if (*at == ':' && weight >= MAX (least, found))
        {
          g_free (*value);
          *value = g_strstrip (g_strndup (at + 1, n - 1));
          found = weight;
        }
    }
  return found;
}

static gboolean
outranks (const Rule *rule, const Rule *other)
{
  const int excess = sh_selector_specificity (rule->selector) - sh_selector_specificity (other->selector);

  return excess != 0 ? excess > 0 : rule->order > other->order;
}

static Weight
apply_sheets (const ShStyles *styles, xmlNode *element, const char *property, char **value)
{
  g_auto (GStrv) keys = sh_selector_keys_of (element);
  Weight best = WEIGHT_NONE;
  const Rule *winner = NULL;

  for (char **key = keys; *key != NULL; key++)
    {
      const GPtrArray *rules = g_hash_table_lookup (styles->rules, *key);

      for (guint i = rules ? rules->len : 0; i-- > 0;)
        {
          const Rule *rule = rules->pdata[i];
          g_autofree char *own = NULL;
          const Weight weight = look_up (rule->declarations, property,
                                         winner && !outranks (rule, winner) ? best + 1 : best, &own);

          if (weight != WEIGHT_NONE && sh_selector_matches (rule->selector, element))
            {
              g_free (*value);
              *value = g_steal_pointer (&own);
              winner = rule;
              best = weight;
            }
        }
    }
  return best;
}

static char *
cascade (const ShStyles *styles, xmlNode *element, const char *property)
{
  g_autofree char *style = sh_xml_attribute (element, "style");
  char *value = sh_xml_attribute (element, property);
  const Weight weight = styles->n_rules > 0 ? apply_sheets (styles, element, property, &value) : WEIGHT_NONE;

  if (style != NULL)
    blank_comments (style);
  look_up (style, property, weight, &value);
  return value;
}

/* What "var(--name, fallback)" stands for, or NULL. */
static char *
substitute (const ShStyles *styles, xmlNode *element, const char *call)
{
  g_autofree char *inside = g_strndup (call + 4, strlen (call) - 5);
  g_auto (GStrv) parts = g_strsplit (inside, ",", 2);
  char *value = NULL;

  if (parts[0] == NULL)
    return NULL;
  for (; value == NULL && element != NULL && element->type == XML_ELEMENT_NODE; element = element->parent)
    value = cascade (styles, element, g_strstrip (parts[0]));
  return value || parts[1] == NULL ? value : g_strdup (g_strstrip (parts[1]));
}

char *
sh_styles_get (const ShStyles *styles, xmlNode *element, const char *property)
{
  char *value = cascade (styles, element, property);

  for (int i = 0;
       i < MAX_SUBSTITUTIONS && value && g_str_has_prefix (value, "var(") && g_str_has_suffix (value, ")");
       i++)
    {
      g_autofree char *call = value;

      value = substitute (styles, element, call);
    }
  if (value && (*value == '\0' || g_ascii_strcasecmp (value, "inherit") == 0 || g_str_equal (value, "unset")))
    g_clear_pointer (&value, g_free);
  return value;
}

gboolean
sh_styles_say (const ShStyles *styles, xmlNode *element, const char *property, const char *ending)
{
  g_autofree char *value = sh_styles_get (styles, element, property);
  g_autofree char *lower = value ? g_ascii_strdown (value, -1) : NULL;

  return lower != NULL && g_str_has_suffix (lower, ending);
}
