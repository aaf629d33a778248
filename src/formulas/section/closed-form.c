/* Saint-Venant's solutions (docs/theory/members.md). */
#include "formulas/section/closed-form.h"

/* The sums over odd n of 1/n⁵ and of ±1/n². Taking them out leaves series that fall exponentially. */
#define ODD_FIFTH_POWERS 1.0045237627951396
#define CATALAN 0.9159655941772190

/* On a short side the field's series falls only as 1/n²; this many terms leave an error of 1e-4 at a
 * corner and far less elsewhere. */
#define LAST_FIELD_TERM 4001

static double
alternating_sign (int n)
{
  return n % 4 == 1 ? 1 : -1;
}

ShRectangleFactors
sh_rectangle_factors (double ratio)
{
  double beta_sum = ODD_FIFTH_POWERS, gamma_sum = 0, delta_sum = CATALAN;
  ShRectangleFactors factors;

  for (int n = 1; n * ratio < 25; n += 2)
    {
      const double q = n * G_PI * ratio / 2;

      beta_sum -= (1 - tanh (q)) / pow (n, 5);
      gamma_sum += 1 / (n * n * cosh (q));
      delta_sum -= alternating_sign (n) * (1 - tanh (q)) / (n * n);
    }
  factors.beta = 1.0 / 3 - 64 / (pow (G_PI, 5) * ratio) * beta_sum;
  factors.gamma = 1 - 8 / (G_PI * G_PI) * gamma_sum;
  factors.delta = 8 / (G_PI * G_PI) * delta_sum;
  factors.alpha = factors.beta / factors.gamma;
  return factors;
}

/* By the arithmetic-geometric mean. */
void
sh_elliptic_integrals (double parameter, double *K, double *E)
{
  double a = 1, b = sqrt (1 - parameter), weight = 1, sum = parameter / 2;

  for (int step = 0; step < 40 && a - b > 1e-15 * a; step++)
    {
      const double c = (a - b) / 2;

      b = sqrt (a * b);
      a -= c;
      sum += weight * c * c;
      weight *= 2;
    }
  *K = G_PI / (2 * a);
  *E = *K * (1 - sum);
}

static ShClosedFormConstants
tube_constants (double D, double d)
{
  const double It = G_PI * (pow (D, 4) - pow (d, 4)) / 32;

  return (ShClosedFormConstants){ It, 2 * It / D, G_PI * (pow (D, 3) - pow (d, 3)) / 12 };
}

static ShClosedFormConstants
ellipse_constants (double a, double b)
{
  const double psi_squared = b * b / (a * a);
  double K, E;

  sh_elliptic_integrals (1 - psi_squared, &K, &E);
  return (ShClosedFormConstants){ G_PI * pow (a * b, 3) / (a * a + b * b), G_PI * a * b * b / 2,
                                  4 * a * b * b * (2 * E - psi_squared * K) / 3 };
}

static ShClosedFormConstants
rectangle_constants (double h, double b)
{
  const ShRectangleFactors factors = sh_rectangle_factors (h / b);

  return (ShClosedFormConstants){ factors.beta * pow (b, 3) * h, factors.alpha * b * b * h,
                                  b * b * (3 * h - b) / 6 };
}

ShClosedFormConstants
sh_closed_form_constants (const ShClosedForm *form)
{
  const double a = form->a;

  switch (form->kind)
    {
    case SH_CLOSED_FORM_TUBE:
      return tube_constants (a, form->b);
    case SH_CLOSED_FORM_ELLIPSE:
      return ellipse_constants (a, form->b);
    case SH_CLOSED_FORM_TRIANGLE:
      return (ShClosedFormConstants){ sqrt (3) * pow (a, 4) / 80, pow (a, 3) / 20, pow (a, 3) / 12 };
    default:
      return rectangle_constants (a, form->b);
    }
}

/* Each of these returns the warping function at P and its gradient. */

static double
ellipse_warping (double a, double b, ShPoint p, ShPoint *gradient)
{
  const double factor = -(a * a - b * b) / (a * a + b * b);

  *gradient = sh_point (factor * p.z, factor * p.y);
  return factor * p.y * p.z;
}

static double
triangle_warping (double side, ShPoint p, ShPoint *gradient)
{
  const double factor = -sqrt (3) / side;

  *gradient = sh_point (2 * factor * p.y * p.z, factor * (p.y * p.y - p.z * p.z));
  return factor * p.z * (p.y * p.y - p.z * p.z / 3);
}

static double
rectangle_warping (double h, double b, ShPoint p, ShPoint *gradient)
{
  const double z = MIN (fabs (p.z), h / 2);
  double omega = p.y * p.z;

  *gradient = sh_point (p.z, p.y);
  for (int n = 1; n <= LAST_FIELD_TERM; n += 2)
    {
      const double k = n * G_PI / b;
      const double decay = exp (k * (z - h / 2)) / (1 + exp (-k * h));
      const double sinh_share = copysign (decay * -expm1 (-2 * k * z), p.z); /* sinh kz / cosh q */
      const double cosh_share = decay * (1 + exp (-2 * k * z));
      const double factor = 8 * b / (G_PI * G_PI) * alternating_sign (n) / n / n;

      if (decay < 1e-16)
        break;
      omega -= factor * sin (k * p.y) * sinh_share / k;
      gradient->y -= factor * cos (k * p.y) * sinh_share;
      gradient->z -= factor * sin (k * p.y) * cosh_share;
    }
  return omega;
}

ShClosedFormField
sh_closed_form_field (const ShClosedForm *form, ShPoint p)
{
  ShPoint gradient = { 0, 0 };
  double omega = 0;

  if (form->kind == SH_CLOSED_FORM_ELLIPSE)
    omega = ellipse_warping (form->a, form->b, p, &gradient);
  else if (form->kind == SH_CLOSED_FORM_TRIANGLE)
    omega = triangle_warping (form->a, p, &gradient);
  else if (form->kind == SH_CLOSED_FORM_RECTANGLE)
    omega = rectangle_warping (form->a, form->b, p, &gradient);
  return (ShClosedFormField){ omega, sh_scale (sh_add (gradient, sh_left (p)),
                                               1 / sh_closed_form_constants (form).It) };
}
