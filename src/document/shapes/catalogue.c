#include "document/shapes/catalogue.h"

#include "document/shapes/designation.h"
#include "document/shapes/profiles.h"
#include "document/spelling.h"
#include "geometry/error.h"
#include "geometry/integrals.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <string.h>

#define STEEL_DENSITY 7850e-6 /* kg/m for each mm² */
/* A name farther than this from every profile gets no suggestion. */
#define MAX_SUGGESTION_DISTANCE 4

/* clang-format off */
static const ShFamily families[] = {
  { "IPE", N_("I-beams with parallel flanges"), "EN 10365", SH_FORM_I },
  { "HEA", N_("Wide-flange beams, light"), "EN 10365", SH_FORM_I },
  { "HEB", N_("Wide-flange beams, normal"), "EN 10365", SH_FORM_I },
  { "HEM", N_("Wide-flange beams, heavy"), "EN 10365", SH_FORM_I },
  { "IPN", N_("I-beams with tapered flanges"), "EN 10365", SH_FORM_I },
  { "UPN", N_("Channels with tapered flanges"), "EN 10365", SH_FORM_CHANNEL },
  { "UPE", N_("Channels with parallel flanges"), "EN 10365", SH_FORM_CHANNEL },
  { "L", N_("Equal angles"), "EN 10056-1", SH_FORM_ANGLE },
  { "L-unequal", N_("Unequal angles"), "EN 10056-1", SH_FORM_ANGLE },
  { "CHS", N_("Circular hollow sections, hot finished"), "EN 10210-2", SH_FORM_TUBE },
  { "SHS", N_("Square hollow sections, hot finished"), "EN 10210-2", SH_FORM_BOX },
  { "RHS", N_("Rectangular hollow sections, hot finished"), "EN 10210-2", SH_FORM_BOX },
  { "AISC-W", N_("American wide-flange beams"), "ASTM A6", SH_FORM_I },
  { "AISC-C", N_("American channels"), "ASTM A6", SH_FORM_CHANNEL },
  { "AISC-L", N_("American angles"), "ASTM A6", SH_FORM_ANGLE },
  { "AISC-HSS", N_("American rectangular hollow sections"), "ASTM A500", SH_FORM_BOX },
  { "AISC-HSS-round", N_("American round hollow sections"), "ASTM A500", SH_FORM_TUBE },
};
/* clang-format on */

typedef struct
{
  ShProfile profile;
  ShDesignation designation;
  ShProfileProperties properties;
  gsize has_properties;
} Entry;

guint
sh_catalogue_n_families (void)
{
  return G_N_ELEMENTS (families);
}

const ShFamily *
sh_catalogue_family (guint index)
{
  return &families[index];
}

char *
sh_family_describe (const ShFamily *family)
{
  return g_strdup_printf ("%s: %s", family->name, _ (family->title));
}

static gboolean
names_family (const ShFamily *family, const char *letters)
{
  const ShDesignation own = sh_designation_parse (family->name);

  return g_str_equal (own.letters, letters)
         || (g_str_has_prefix (own.letters, "AISC") && g_str_equal (own.letters + strlen ("AISC"), letters));
}

const ShFamily *
sh_catalogue_find_family (const char *name, GError **error)
{
  const ShDesignation wanted = sh_designation_parse (name);
  g_autoptr (GString) known = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (families); i++)
    {
      if (wanted.n_sizes == 0 && names_family (&families[i], wanted.letters))
        return &families[i];
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", families[i].name);
    }
  g_set_error (error, SH_ERROR, SH_ERROR_INPUT, _ ("The catalogue has no family “%s”; it has %s"), name,
               known->str);
  return NULL;
}

/* The columns of each form are listed at the head of data/catalogue.txt. */
static void
read_dimensions (ShProfile *p, char *text)
{
  double *const flanged[] = { &p->h, &p->b, &p->tw, &p->tf, &p->r1, &p->r2, &p->slope, &p->u, NULL };
  double *const even[] = { &p->h, &p->b, &p->tw, &p->r1, &p->r2, NULL };
  double *const tube[] = { &p->h, &p->tw, NULL };
  const ShProfileForm form = p->family->form;

  for (double *const *column = form == SH_FORM_TUBE    ? tube
                               : form >= SH_FORM_ANGLE ? even
                                                       : flanged;
       *column != NULL; column++)
    **column = g_ascii_strtod (text, &text);
  if (form >= SH_FORM_ANGLE)
    p->tf = p->tw;
  if (form == SH_FORM_TUBE)
    p->b = p->h;
}

static gpointer
load_entries (gpointer unused)
{
  g_autoptr (GBytes) bytes = g_resources_lookup_data ("/app/sandhill/Sandhill/catalogue.txt", 0, NULL);
  g_auto (GStrv) lines = g_strsplit_set (g_bytes_get_data (bytes, NULL), "\n", -1);
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  const ShFamily *family = NULL;

  for (char **line = lines; *line != NULL; line++)
    {
      char *colon = strchr (*line, ':');

      if (**line == '[')
        family = sh_catalogue_find_family (*line, NULL);
      else if (**line != '#' && colon != NULL && family != NULL)
        {
          Entry entry = { { g_strndup (*line, colon - *line), family } };

          read_dimensions (&entry.profile, colon + 1);
          entry.designation = sh_designation_parse (entry.profile.name);
          g_array_append_val (entries, entry);
        }
    }
  return entries;
}

static Entry *
get_entries (guint *n_entries)
{
  static GOnce once = G_ONCE_INIT;
  const GArray *entries = g_once (&once, load_entries, NULL);

  *n_entries = entries->len;
  return (Entry *) entries->data;
}

static const ShProfile *
find_nearest (const char *name, double *least)
{
  const ShDesignation wanted = sh_designation_parse (name);
  const ShProfile *nearest = NULL;
  guint n;
  const Entry *entries = get_entries (&n);

  *least = MAX_SUGGESTION_DISTANCE;
  for (guint i = 0; i < n; i++)
    if (g_str_equal (entries[i].profile.name, name))
      {
        *least = 0;
        return &entries[i].profile;
      }
  for (guint i = 0; *least > 0 && i < n; i++)
    {
      const double distance = sh_designation_distance (&wanted, &entries[i].designation);

      if (distance < *least)
        {
          *least = distance;
          nearest = &entries[i].profile;
        }
    }
  return nearest;
}

const ShProfile *
sh_catalogue_find (const char *name, GError **error)
{
  g_autoptr (GString) joined = g_string_new (name);
  g_autofree char *message = NULL;
  double distance, distance_joined;
  const ShProfile *nearest = find_nearest (name, &distance), *nearest_joined;

  if (distance == 0)
    return nearest;
  g_string_replace (joined, " ", "", 0);
  nearest_joined = find_nearest (joined->str, &distance_joined);
  if (distance_joined == 0)
    return nearest_joined;
  if (g_str_equal (sh_designation_parse (name).letters, "T"))
    message = g_strdup_printf (_ ("The catalogue has no tees such as “%s”; use the shape “tee”"), name);
  else
    message = sh_spelling_suggest (g_strdup_printf (_ ("The catalogue has no profile “%s”"), name),
                                   nearest != NULL ? nearest->name : NULL);
  g_set_error_literal (error, SH_ERROR, SH_ERROR_INPUT, message);
  return NULL;
}

static ShProfileProperties
compute_properties (const ShProfile *profile)
{
  g_autoptr (GPtrArray) contours = g_ptr_array_new_with_free_func ((GDestroyNotify) sh_contour_unref);
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (ShSectionEdge));
  ShMoments m;

  /* The contours are known to be sound, so the integrals can do without an arrangement. */
  sh_profile_outline (profile, profile->family->form, contours, NULL);
  for (guint i = 0; i < contours->len; i++)
    for (guint j = 0; j < ((ShContour *) contours->pdata[i])->len; j++)
      {
        const ShEdge edge = sh_contour_edge (contours->pdata[i], j);
        const ShSectionEdge side = { i == 0 ? edge : sh_edge_reversed (&edge), .right = SH_VOID };

        g_array_append_val (edges, side);
      }
  m = sh_section_moments (&(ShSection){ .n_edges = (int) edges->len, .edges = (ShSectionEdge *) edges->data },
                          NULL, sh_point (0, 0));
  return (ShProfileProperties){ m.area, m.zz - m.z * m.z / m.area, m.yy - m.y * m.y / m.area,
                                m.area * STEEL_DENSITY };
}

ShProfileProperties
sh_profile_properties (const ShProfile *profile)
{
  Entry *entry = (Entry *) profile;

  if (g_once_init_enter (&entry->has_properties))
    {
      entry->properties = compute_properties (profile);
      g_once_init_leave (&entry->has_properties, 1);
    }
  return entry->properties;
}

static int
compare_masses (gconstpointer a, gconstpointer b)
{
  const double first = sh_profile_properties (*(ShProfile *const *) a).mass;
  const double second = sh_profile_properties (*(ShProfile *const *) b).mass;

  return (first > second) - (first < second);
}

GPtrArray *
sh_catalogue_list (const ShFamily *family)
{
  GPtrArray *profiles = g_ptr_array_new ();
  guint n;
  Entry *entries = get_entries (&n);

  for (guint i = 0; i < n; i++)
    if (entries[i].profile.family == family)
      g_ptr_array_add (profiles, &entries[i].profile);
  g_ptr_array_sort (profiles, compare_masses);
  return profiles;
}

static gboolean
starts_with_ignoring_spaces (const char *name, const char *typed)
{
  for (;; name++, typed++)
    {
      name += strspn (name, " ");
      typed += strspn (typed, " ");
      if (*typed == '\0' || g_ascii_toupper (*name) != g_ascii_toupper (*typed))
        return *typed == '\0';
    }
}

static gboolean
describes_family (const char *text, const ShFamily *family)
{
  g_autofree char *words = g_strjoin (" ", family->name, _ (family->title), family->standard, NULL);

  return g_str_match_string (text, words, TRUE);
}

GPtrArray *
sh_catalogue_search (const char *text)
{
  const ShDesignation typed = sh_designation_parse (text);
  const gboolean has_content = *typed.letters != '\0' || typed.n_sizes > 0;
  GPtrArray *found = g_ptr_array_new ();
  guint n;
  Entry *entries = get_entries (&n);

  for (guint i = 0; i < n; i++)
    {
      Entry *entry = &entries[i];

      if ((has_content && sh_designation_starts_with (&entry->designation, &typed))
          || starts_with_ignoring_spaces (entry->profile.name, text))
        g_ptr_array_add (found, entry);
    }
  if (typed.n_sizes > 0 && sh_catalogue_find (text, NULL) != NULL)
    {
      gpointer exact = (gpointer) sh_catalogue_find (text, NULL);

      g_ptr_array_remove (found, exact);
      g_ptr_array_insert (found, 0, exact);
    }
  if (found->len == 0)
    for (guint i = 0; i < G_N_ELEMENTS (families); i++)
      if (describes_family (text, &families[i]))
        g_ptr_array_extend_and_steal (found, sh_catalogue_list (&families[i]));
  return found;
}
