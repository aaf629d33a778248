/* Lays a beam's supports and forces out on stations, and refuses what cannot stand. */
#pragma once

#include "formulas/member/beam.h"

/* Fills in SOLUTION's stations, torques, and the given values of its nodes. */
gboolean sh_beam_lay_out (ShBeamSolution *solution, const ShBeam *beam, const ShBeamSection *section,
                          GError **error);
