#pragma once

#include <glib.h>

#define SH_ERROR (sh_error_quark ())

typedef enum
{
  SH_ERROR_INPUT,    /* the file or a value in it cannot be read */
  SH_ERROR_GEOMETRY, /* the outline is not a section */
  SH_ERROR_LIMIT,    /* past a stated limit of size */
  SH_ERROR_SOLVER,   /* valid input that the numerics could not handle */
} ShError;

GQuark sh_error_quark (void);
