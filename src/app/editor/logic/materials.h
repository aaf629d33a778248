/* The materials that a part can be given. */
#pragma once

#include "document/document.h"

/* Of ShMaterial, which the array frees: those of the document that bear no preset's name, then the
 * presets. So the choice of one leaves the list as it is. */
GPtrArray *sh_materials_on_offer (const ShDocument *document);
/* Adds MATERIAL to the document unless that has one of its name. An unchanged preset that
 * falls out of use is removed. */
void sh_part_choose_material (ShDocument *document, ShPart *part, const ShMaterial *material);
