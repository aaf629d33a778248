#include "document/shapes/profiles.h"

#include "document/shapes/outline.h"

/* The corners of a flange that reaches from the web's face at ROOT to TIP, from the root outward.
 * SIDE is 1 for the top flange and -1 for the bottom. */
static void
flange_corners (const ShProfile *p, double root, double tip, double side, ShOutlineCorner corners[3])
{
  const double inside = p->h / 2 - p->tf;

  corners[0] = (ShOutlineCorner){ root, side * (inside - p->slope * (tip - p->u - root)), p->r1 };
  corners[1] = (ShOutlineCorner){ tip, side * (inside + p->slope * p->u), p->r2 };
  corners[2] = (ShOutlineCorner){ tip, side * p->h / 2 };
}

gboolean
sh_profile_i_outline (const ShProfile *top, const ShProfile *bottom, GPtrArray *contours, GError **error)
{
  ShOutlineCorner up[3], low[3];

  flange_corners (top, top->tw / 2, top->b / 2, 1, up);
  flange_corners (bottom, top->tw / 2, bottom->b / 2, -1, low);
  return sh_outline_halves (contours, (ShOutlineCorner[]){ low[2], low[1], low[0], up[0], up[1], up[2] }, 6,
                            error);
}

static gboolean
channel_outline (const ShProfile *p, GPtrArray *contours, GError **error)
{
  const double back = -p->b / 2;
  ShOutlineCorner up[3], low[3];

  flange_corners (p, back + p->tw, p->b / 2, 1, up);
  flange_corners (p, back + p->tw, p->b / 2, -1, low);
  return sh_outline_corners (
      contours,
      (ShOutlineCorner[]){
          { back, -p->h / 2 }, low[2], low[1], low[0], up[0], up[1], up[2], { back, p->h / 2 } },
      8, error);
}

static gboolean
angle_outline (const ShProfile *p, GPtrArray *contours, GError **error)
{
  const double y = p->b / 2, z = p->h / 2, t = p->tw;
  /* A tip radius above the thickness leaves less than a quarter circle, from the leg's outer corner. */
  const gboolean cut_short = p->r2 > t;
  const double sweep = cut_short ? acos (1 - t / p->r2) : 0, back = p->r2 * sin (sweep);
  const double tip = cut_short ? 0 : p->r2, bulge = tan (sweep / 4);
  const ShOutlineCorner corners[] = {
    { -y, -z },
    { y, -z, 0, bulge },
    { y - back, t - z, tip },
    { t - y, t - z, p->r1 },
    { t - y, z - back, tip, bulge },
    { -y, z },
  };

  return sh_outline_corners (contours, corners, G_N_ELEMENTS (corners), error);
}

gboolean
sh_profile_outline (const ShProfile *p, ShProfileForm form, GPtrArray *contours, GError **error)
{
  switch (form)
    {
    case SH_FORM_I:
      return sh_profile_i_outline (p, p, contours, error);
    case SH_FORM_CHANNEL:
      return channel_outline (p, contours, error);
    case SH_FORM_ANGLE:
      return angle_outline (p, contours, error);
    case SH_FORM_BOX:
      return sh_outline_rectangle (contours, p->b, p->h, p->r1, error)
             && sh_outline_rectangle (contours, p->b - 2 * p->tw, p->h - 2 * p->tf, p->r2, error);
    default:
      sh_outline_circle (contours, sh_point (0, 0), p->h / 2);
      sh_outline_circle (contours, sh_point (0, 0), p->h / 2 - p->tw);
      return TRUE;
    }
}

static gboolean
build_catalogue (const ShPart *part, double tolerance, GPtrArray *contours, GError **error)
{
  return sh_profile_outline (part->profile, part->profile->family->form, contours, error);
}

static gboolean
parse_profile (gpointer record, const char *name, ShParsing *parsing, GError **error)
{
  return (((ShPart *) record)->profile = sh_catalogue_find (name, error)) != NULL;
}

static char *
print_profile (gconstpointer record, const ShDocument *document)
{
  return g_strdup (((const ShPart *) record)->profile->name);
}

static const ShField catalogue_fields[] = {
  { SH_FIELD ("name", ENTRY, ShPart, profile), SH_FIELD_REQUIRED,
    .codec = &(const ShCodec){ parse_profile, print_profile } },
};

const ShShape sh_shape_catalogue = {
  "catalogue",        N_ ("Steel profile"),     NULL,
  SH_SHAPE_CATALOGUE, .build = build_catalogue, .fields = SH_FIELDS (catalogue_fields),
};
