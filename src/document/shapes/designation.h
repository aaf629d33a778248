/* A profile's name taken apart, so that "heb200", "HE 200 B" and "HE-B 200" are the same. */
#pragma once

#include <glib.h>

#define SH_MAX_SIZES 3

typedef struct
{
  char letters[12]; /* in capitals */
  int n_sizes;      /* -1 if there are too many */
  double sizes[SH_MAX_SIZES];
} ShDesignation;

ShDesignation sh_designation_parse (const char *text);
/* 0 for the same profile; grows with the difference of the letters and the ratios of the sizes. */
double sh_designation_distance (const ShDesignation *a, const ShDesignation *b);
/* Whether NAME begins as TYPED does. */
gboolean sh_designation_starts_with (const ShDesignation *name, const ShDesignation *typed);
