/* Vlasov's equation, solved exactly in each span (docs/theory/members.md). */
#include "formulas/member/vlasov.h"

#include "formulas/linear-system.h"

#include <math.h>

/* With u = s/L, lambda = k L and the lag g = Mx/GIt − theta at the two ends, the solution in a span is
 *
 *   theta = theta0 (1 − u) + theta1 u + g0 D(1 − u) + g1 D(u),   D(u) = u − sinh (lambda u)/sinh lambda.
 *
 * D is summed as a series where its two terms would cancel, and is written with falling exponentials
 * elsewhere, so that no value of lambda loses digits or overflows. */
typedef struct
{
  double value, slope, integral; /* D, dD/du, and the integral of D from 0 to u */
} Bow;

static Bow
bow_by_series (double lambda, double u)
{
  double factor = lambda / sinh (lambda), power = 1;
  Bow bow = { 0, 0, 0 };

  for (int n = 3; n <= 21; n += 2)
    {
      factor *= lambda * lambda / (n * (n - 1));
      power *= u * u;
      bow.value += factor * u * (1 - power);
      bow.slope += factor * (1 - n * power);
      bow.integral += factor * u * u * (0.5 - power / (n + 1));
    }
  return bow;
}

static Bow
bow_at (double lambda, double u)
{
  if (lambda < 1)
    return bow_by_series (lambda, u);

  const double rise = exp (-lambda * (1 - u)) / -expm1 (-2 * lambda), fall = exp (-lambda * u);

  return (Bow){ u - rise * (1 - fall * fall), 1 - lambda * rise * (1 + fall * fall),
                u * u / 2 - rise * (1 - fall) * (1 - fall) / lambda };
}

double
sh_twist_span_decay_length (const ShTwistSpan *span)
{
  return sqrt (span->EIw / span->GIt);
}

ShTwistState
sh_twist_span_at (const ShTwistSpan *span, double s)
{
  const double L = span->length, u = CLAMP (s / L, 0, 1);
  const double Mx = span->Mx[0] * (1 - u) + span->Mx[1] * u;

  if (span->EIw == 0)
    return (ShTwistState){ Mx, Mx / span->GIt, 0, (span->Mx[0] + Mx) / 2 * u * L / span->GIt };

  const double lambda = L / sh_twist_span_decay_length (span);
  const Bow near = bow_at (lambda, 1 - u), far = bow_at (lambda, u), whole = bow_at (lambda, 1);
  const double *theta = span->theta;
  const double lag[] = { span->Mx[0] / span->GIt - theta[0], span->Mx[1] / span->GIt - theta[1] };
  const double chord = theta[0] * (1 - u) + theta[1] * u;

  return (ShTwistState){
    .Mx = Mx,
    .theta = chord + lag[0] * near.value + lag[1] * far.value,
    .B = span->EIw / L * (theta[1] - theta[0] - lag[0] * near.slope + lag[1] * far.slope),
    .twist =
        L * ((theta[0] + chord) / 2 * u + lag[0] * (whole.integral - near.integral) + lag[1] * far.integral),
  };
}

/* Adds the span's bimoment at its END to the balance of the station there. */
static void
add_bimoment (ShLinearSystem *system, double *right_side, const ShTwistSpan *span, int index, int end)
{
  const double lambda = span->length / sh_twist_span_decay_length (span);
  const double stiffness = span->EIw / span->length;
  const double own = bow_at (lambda, 1).slope, other = bow_at (lambda, 0).slope;

  sh_linear_system_add (system, index + end, index + end, stiffness * (1 - own));
  sh_linear_system_add (system, index + end, index + 1 - end, stiffness * (other - 1));
  right_side[index + end] += stiffness * (other * span->Mx[1 - end] - own * span->Mx[end]) / span->GIt;
}

gboolean
sh_vlasov_solve (ShTwistSpan *spans, int n_spans, gboolean start_held, gboolean end_held)
{
  g_autoptr (ShLinearSystem) system = sh_linear_system_new (n_spans + 1, 1);
  g_autofree double *theta = g_new0 (double, n_spans + 1);

  for (int i = 0; i <= n_spans; i++)
    {
      const gboolean held = (i == 0 && start_held) || (i == n_spans && end_held);
      const gboolean from_before = !held && i > 0 && spans[i - 1].EIw > 0;
      const gboolean from_after = !held && i < n_spans && spans[i].EIw > 0;

      if (from_before)
        add_bimoment (system, theta, &spans[i - 1], i - 1, 1);
      if (from_after)
        add_bimoment (system, theta, &spans[i], i, 0);
      if (!from_before && !from_after)
        sh_linear_system_add (system, i, i, 1);
    }
  if (!sh_linear_system_solve (system, theta))
    return FALSE;
  for (int i = 0; i < n_spans; i++)
    {
      spans[i].theta[0] = i == 0 && start_held ? 0 : theta[i];
      spans[i].theta[1] = theta[i + 1];
    }
  return TRUE;
}
