/* Dimensions that were drawn as plain lines, on the section's own layer. */
#pragma once

#include "document/import/chain.h"

/* As sh_chain_edges, but without such dimensions, and with a note on any area that may yet be one. */
gboolean sh_chain_without_dimensions (GArray *edges, const gboolean *is_wanted, double size, GPtrArray *loops,
                                      ShGap *gap, GPtrArray *notes, GError **error);
