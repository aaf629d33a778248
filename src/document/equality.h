/* Comparing single materials. Whole documents are compared through document/document.h. */
#pragma once

#include "document/material.h"

gboolean sh_material_equal (const ShMaterial *a, const ShMaterial *b);
/* Whatever their names. */
gboolean sh_material_same_behaviour (const ShMaterial *a, const ShMaterial *b);
