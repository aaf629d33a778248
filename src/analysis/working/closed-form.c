/* The working for circle, tube, ellipse, equilateral triangle and rectangle. */
#include "analysis/working/recognise.h"
#include "analysis/working/topics.h"

#include <glib/gi18n.h>

/* The formulas for one kind of section, in its variables. */
typedef struct
{
  const char *It, *Wt, *Mpl;
  const char *tau_xy, *tau_xz, *omega;
} Formulas;

static Formulas
introduce_tube (ShWriter *writer, double D, double d)
{
  Formulas formulas = { "π*{D}^4/32",       "π*{D}^3/16",      "π*{k}*{D}^3/12",
                        "-{M_x}*{z}/{I_t}", "{M_x}*{y}/{I_t}", "0" };

  sh_write (writer, SH_WORKING_HEADING, "%s",
            d > 0 ? _ ("Torsion of a round tube") : _ ("Torsion of a circle"));
  sh_write_let (writer, "D", D, SH_DIM_LENGTH);
  if (d > 0)
    {
      sh_write_let (writer, "d", d, SH_DIM_LENGTH);
      formulas.It = "π*({D}^4-{d}^4)/32";
      formulas.Wt = "2*{I_t}/{D}";
      formulas.Mpl = "π*{k}/12*({D}^3-{d}^3)";
    }
  sh_write_values (writer, NULL, "D d");
  return formulas;
}

static Formulas
introduce_ellipse (ShWriter *writer, double a, double b)
{
  double K, E;

  sh_elliptic_integrals (1 - b * b / (a * a), &K, &E);
  sh_write (writer, SH_WORKING_HEADING, _ ("Torsion of an ellipse"));
  sh_write_let (writer, "a", a, SH_DIM_LENGTH);
  sh_write_let (writer, "b", b, SH_DIM_LENGTH);
  sh_write_let (writer, "K", K, SH_DIM_NONE);
  sh_write_let (writer, "E", E, SH_DIM_NONE);
  sh_write_values (writer, _ ("Semi-axes, with y along the longer"), "a b");
  sh_write_step (writer, NULL, "ψ", "{b}/{a}", b / a, SH_DIM_NONE);
  sh_write_values (writer, _ ("Complete elliptic integrals of parameter 1 − ψ²"), "K E");
  return (Formulas){ "π*{a}^3*{b}^3/({a}^2+{b}^2)",         "π*{a}*{b}^2/2",
                     "4/3*{k}*{a}*{b}^2*(2*{E}-{ψ}^2*{K})", "-2*{M_x}*{z}/(π*{a}*{b}^3)",
                     "2*{M_x}*{y}/(π*{a}^3*{b})",           "-({a}^2-{b}^2)/({a}^2+{b}^2)*{y}*{z}" };
}

static Formulas
introduce_triangle (ShWriter *writer, double side)
{
  sh_write (writer, SH_WORKING_HEADING, _ ("Torsion of an equilateral triangle"));
  sh_write_let (writer, "a", side, SH_DIM_LENGTH);
  sh_write_values (writer, _ ("Side, with y toward a vertex"), "a");
  return (Formulas){ "sqrt(3)*{a}^4/80",
                     "{a}^3/20",
                     "{k}*{a}^3/12",
                     "-{M_x}/{I_t}*({z}+2*sqrt(3)/{a}*{y}*{z})",
                     "{M_x}/{I_t}*({y}-sqrt(3)/{a}*({y}^2-{z}^2))",
                     "-sqrt(3)/{a}*{z}*({y}^2-{z}^2/3)" };
}

static Formulas
introduce_rectangle (ShWriter *writer, double h, double b)
{
  const ShRectangleFactors factors = sh_rectangle_factors (h / b);

  sh_write (writer, SH_WORKING_HEADING, _ ("Torsion of a rectangle"));
  sh_write_let (writer, "h", h, SH_DIM_LENGTH);
  sh_write_let (writer, "b", b, SH_DIM_LENGTH);
  sh_write_let (writer, "h/b", h / b, SH_DIM_NONE);
  sh_write_let (writer, "α", factors.alpha, SH_DIM_NONE);
  sh_write_let (writer, "β", factors.beta, SH_DIM_NONE);
  sh_write_let (writer, "γ", factors.gamma, SH_DIM_NONE);
  sh_write_let (writer, "δ", factors.delta, SH_DIM_NONE);
  sh_write_values (writer, _ ("Short and long side"), "b h h/b");
  sh_write_values (writer, _ ("Factors, from Saint-Venant’s series"), "α β γ δ");
  return (Formulas){ .It = "{β}*{b}^3*{h}", .Wt = "{α}*{b}^2*{h}", .Mpl = "{k}*{b}^2/6*(3*{h}-{b})" };
}

static Formulas
introduce (ShWriter *writer, const ShClosedForm *form)
{
  switch (form->kind)
    {
    case SH_CLOSED_FORM_TUBE:
      return introduce_tube (writer, form->a, form->b);
    case SH_CLOSED_FORM_ELLIPSE:
      return introduce_ellipse (writer, form->a, form->b);
    case SH_CLOSED_FORM_TRIANGLE:
      return introduce_triangle (writer, form->a);
    default:
      return introduce_rectangle (writer, form->a, form->b);
    }
}

static void
write_side_stresses (ShWriter *writer, const ShClosedForm *form, double It)
{
  const ShRectangleFactors factors = sh_rectangle_factors (form->a / form->b);
  const double stress = fabs (sh_write_let_torque (writer)) * form->b / It;

  if (stress == 0)
    return;
  sh_write_step (writer, _ ("In the middle of a long side"), "τ_h", "{γ}*[abs({M_x})*{b}/{I_t}]",
                 factors.gamma * stress, SH_DIM_STRESS);
  sh_write_step (writer, _ ("In the middle of a short side"), "τ_b", "{δ}*[abs({M_x})*{b}/{I_t}]",
                 factors.delta * stress, SH_DIM_STRESS);
}

static void
write_limit_torque (ShWriter *writer, const char *formula, double Wpl)
{
  const ShResult *result = writer->result;
  const ShMaterial *material = sh_document_material (result->document, result->reference);

  sh_write_let (writer, "k", sh_material_k (material), SH_DIM_STRESS);
  sh_write_step (writer, _ ("Limit torque"), "M_pl", formula, sh_material_k (material) * Wpl, SH_DIM_MOMENT);
  sh_write_comparison (writer, result->plastic != NULL ? result->plastic->Mpl : NAN, SH_DIM_MOMENT);
  if (material->has_anisotropy || material->k_profile->len > 0)
    sh_write (writer, SH_WORKING_WARNING,
              _ ("This formula is for a material that yields alike everywhere and in every direction."));
}

void
sh_write_closed_form (ShWriter *writer)
{
  ShPlacedForm placed;

  if (!sh_recognise_closed_form (writer->result, &placed))
    return;

  const ShClosedFormConstants constants = sh_closed_form_constants (&placed.form);
  const Formulas formulas = introduce (writer, &placed.form);

  sh_write_torsion_constant (writer, formulas.It, formulas.It, constants.It);
  sh_write_torsion_modulus (writer, formulas.Wt, formulas.Wt, constants.Wt);
  sh_write_torsion_response (writer, constants.It, constants.Wt);
  if (placed.form.kind == SH_CLOSED_FORM_RECTANGLE)
    write_side_stresses (writer, &placed.form, constants.It);
  else
    {
      sh_write_formula (writer, _ ("Stresses and warping, about the centroid"), "{τ_xy}", formulas.tau_xy);
      sh_write_formula (writer, NULL, "{τ_xz}", formulas.tau_xz);
      sh_write_formula (writer, NULL, "{ω}", formulas.omega);
    }
  write_limit_torque (writer, formulas.Mpl, constants.Wpl);
}
