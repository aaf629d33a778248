/* Gauss-Legendre rules on [0, 1]. */
#pragma once

#include <glib.h>

#define SH_GAUSS_MAX_POINTS 32

/* Exact for polynomials of degree 2n - 1. The points ascend, and the weights sum to 1. */
typedef struct
{
  int n;
  double t[SH_GAUSS_MAX_POINTS];
  double weight[SH_GAUSS_MAX_POINTS];
} ShGaussRule;

/* A constant, for N from 1 to SH_GAUSS_MAX_POINTS. */
const ShGaussRule *sh_gauss_rule (int n);
