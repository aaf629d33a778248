/* Twist of a chain of uniform spans under a known torque, with warping after Vlasov:
 * G It theta − E Iw theta″ = Mx, where theta is the twist per length. */
#pragma once

#include <glib.h>

typedef struct
{
  double length;
  double GIt, EIw; /* EIw is 0 where warping is free, or there is none */
  double Mx[2];    /* at its two ends, and linear between them */
  double theta[2]; /* found by sh_vlasov_solve; unused where EIw is 0 */
} ShTwistSpan;

typedef struct
{
  double Mx;
  double theta, B;
  double twist; /* since the span's start, in radians */
} ShTwistState;

/* A held end cannot warp; the other kind carries no bimoment. FALSE if the numbers overflow. */
gboolean sh_vlasov_solve (ShTwistSpan *spans, int n_spans, gboolean start_held, gboolean end_held);
/* S is measured from the span's start. */
ShTwistState sh_twist_span_at (const ShTwistSpan *span, double s);
/* 1/k: the length over which a restraint fades by the factor e. */
double sh_twist_span_decay_length (const ShTwistSpan *span);
