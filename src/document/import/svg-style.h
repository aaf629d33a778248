/* The properties of SVG elements, from attributes, style attributes and simple style sheets. */
#pragma once

#include <glib.h>
#include <libxml/tree.h>

typedef struct ShStyles ShStyles;

ShStyles *sh_styles_new (void);
void sh_styles_free (ShStyles *styles);
/* FALSE if some selector or at-rule that matters was passed over. */
gboolean sh_styles_add_sheet (ShStyles *styles, const char *css);
/* What ELEMENT itself says of PROPERTY, or NULL. The caller frees it. */
char *sh_styles_get (const ShStyles *styles, xmlNode *element, const char *property);
/* Whether that ends in ENDING, which is in lower case. */
gboolean sh_styles_say (const ShStyles *styles, xmlNode *element, const char *property, const char *ending);
/* In any namespace; NULL if it is missing. The caller frees it. */
char *sh_xml_attribute (xmlNode *element, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShStyles, sh_styles_free)
