#pragma once

#include <adwaita.h>

#define SH_TYPE_APPLICATION (sh_application_get_type ())
G_DECLARE_FINAL_TYPE (ShApplication, sh_application, SH, APPLICATION, AdwApplication)

ShApplication *sh_application_new (void);
