/* Rolled and hollow steel profiles, by their nominal dimensions. All of it lives as long as the program. */
#pragma once

#include "document/part.h"

typedef enum
{
  SH_FORM_I,
  SH_FORM_CHANNEL,
  SH_FORM_ANGLE,
  SH_FORM_BOX,
  SH_FORM_TUBE,
} ShProfileForm;

typedef struct
{
  const char *name;  /* "IPE", "HEB", "L", "AISC-W" */
  const char *title; /* pass it through gettext */
  const char *standard;
  ShProfileForm form;
} ShFamily;

struct ShProfile
{
  const char *name;
  const ShFamily *family;
  double h, b;     /* both the diameter, of a tube */
  double tw, tf;   /* both the wall, of an angle or a hollow profile */
  double r1, r2;   /* root and tip; outer and inner, of a box */
  double slope, u; /* of the flange's inner face, which is tf from the outer at u from the tip */
};

/* What a list of profiles is sorted by; computed from the outline. */
typedef struct
{
  double A, Iy, Iz;
  double mass; /* kg/m, in steel */
} ShProfileProperties;

guint sh_catalogue_n_families (void);
const ShFamily *sh_catalogue_family (guint index);
/* Its name and title. To be freed. */
char *sh_family_describe (const ShFamily *family);
/* These two forgive letter case and spacing; the error suggests the nearest name. */
const ShFamily *sh_catalogue_find_family (const char *name, GError **error);
const ShProfile *sh_catalogue_find (const char *name, GError **error);

/* Arrays of ShProfile that the caller unrefs: a family, lightest first; and the profiles that match
 * what has been typed so far, best first (all of them for an empty text). */
GPtrArray *sh_catalogue_list (const ShFamily *family);
GPtrArray *sh_catalogue_search (const char *text);

ShProfileProperties sh_profile_properties (const ShProfile *profile);
