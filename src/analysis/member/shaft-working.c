/* The working for the shaft. */
#include "analysis/member/shaft.h"
#include "analysis/working/topics.h"

#include <glib/gi18n.h>

static void
introduce_segments (ShWriter *writer, const ShShaft *shaft)
{
  for (int i = 0; i < (int) MIN (shaft->segments->len, SH_WRITER_MAX_TERMS); i++)
    {
      const ShResult *section = sh_result_segment (writer->result, i);
      const ShSegment *segment = shaft->segments->pdata[i];
      g_autofree char *caption = g_strdup_printf (_ ("Segment %d"), i + 1);

      sh_write_let (writer, "L", segment->length, SH_DIM_LENGTH);
      sh_write_let (writer, "I_t", section->elastic->It, SH_DIM_LENGTH4);
      sh_write_let (writer, "W_t", section->elastic->Wt, SH_DIM_LENGTH3);
      sh_write_let (writer, "GI_t",
                    sh_material_G (sh_document_material (section->document, section->reference))
                        * section->elastic->It,
                    SH_DIM_RIGIDITY);
      sh_write_values (writer, caption, "L I_t W_t GI_t");
    }
}

static gboolean
is_restrained (const ShShaftSolution *shaft)
{
  for (int i = 0; i < sh_stations_n_spans (shaft->stations); i++)
    if (shaft->spans[i].EIw > 0)
      return TRUE;
  return FALSE;
}

/* A twist to be summed over the spans: that from FROM to TO, under SCALE times the shaft's own torque
 * plus EXTRA. The shaft is held at FROM. */
typedef struct
{
  const char *caption, *name, *formula;
  double from, to;
  double scale, extra;
} TwistSum;

static void
write_twist (ShWriter *writer, const ShShaftSolution *shaft, TwistSum sum, double degrees)
{
  g_autofree char *numbers = NULL;
  ShTerms terms = { 0 };

  if (is_restrained (shaft))
    {
      sh_write_sum (writer, sum.caption, sum.name, NULL, NULL, degrees, SH_DIM_ANGLE);
      return;
    }
  for (int i = 0; i < sh_stations_n_spans (shaft->stations); i++)
    {
      const double from = MAX (MIN (sum.from, sum.to), sh_station (shaft->stations, i));
      const double to = MIN (MAX (sum.from, sum.to), sh_station (shaft->stations, i + 1));
      const double mean = sum.scale * sh_shaft_value (shaft, SH_SHAFT_MX, i, (from + to) / 2) + sum.extra;

      if (to <= from || fabs (mean) <= 1e-12 * fabs (sum.extra))
        continue;
      sh_write_let_nth (writer, "mean_#", i, mean, SH_DIM_MOMENT);
      sh_write_let_nth (writer, "l_#", i, to - from, SH_DIM_LENGTH);
      sh_write_let_nth (writer, "GI_#", i, shaft->spans[i].GIt, SH_DIM_RIGIDITY);
      sh_terms_add (&terms, "{mean_#}*{l_#}/{GI_#}", i);
    }
  numbers = sh_terms_finish (&terms, sum.from > sum.to ? "-180°/π*(" : "180°/π*(", ")");
  sh_write_sum (writer, sum.caption, sum.name, sum.formula, numbers, degrees, SH_DIM_ANGLE);
}

static void
write_total_torque (ShWriter *writer, const ShShaft *input, const ShShaftSolution *shaft)
{
  g_autofree char *numbers = NULL;
  ShTerms terms = { 0 };

  for (int i = 0; i < (int) input->torques->len; i++)
    {
      const ShTorque *torque = input->torques->pdata[i];

      sh_write_let_nth (writer, "torque_#", i, torque->Mx,
                        torque->distributed ? SH_DIM_MOMENT_PER_LENGTH : SH_DIM_MOMENT);
      sh_write_let_nth (writer, "l_#", i, fabs (torque->to - torque->x), SH_DIM_LENGTH);
      sh_terms_add (&terms, torque->distributed ? "{torque_#}*{l_#}" : "{torque_#}", i);
    }
  numbers = sh_terms_finish (&terms, "", "");
  sh_write_sum (writer, _ ("Sum of the applied torques"), "T", NULL,
                numbers != NULL && !g_str_equal (numbers, "{torque_1}") ? numbers : NULL,
                0 - shaft->reactions[0] - shaft->reactions[1], SH_DIM_MOMENT);
}

/* The force method: let the end go, and find the torque that turns it back. */
static void
write_redundant (ShWriter *writer, const ShShaftSolution *shaft)
{
  const double length = sh_stations_length (shaft->stations),
               unit = sh_units_factor (writer->units, SH_DIM_MOMENT);

  write_twist (writer, shaft,
               (TwistSum){ _ ("Twist of the end if it were let go"), "ψ_0", "180°/π*{Σ}*[{M_0}*{l}/{GI_t}]",
                           0, length, 1, -shaft->reactions[1] },
               sh_degrees (shaft->released_twist));
  write_twist (writer, shaft,
               (TwistSum){ _ ("Its twist under a unit torque there"), "ψ_1", "180°/π*{Σ}*[{M_1}*{l}/{GI_t}]",
                           0, length, 0, unit },
               sh_degrees (shaft->flexibility * unit));
  sh_write_let (writer, "M_1", unit, SH_DIM_MOMENT);
  sh_write_step (writer, _ ("Reaction at the end, which undoes that twist"), "M_B", "-{M_1}*[{ψ_0}/{ψ_1}]",
                 shaft->reactions[1], SH_DIM_MOMENT);
}

static void
write_reactions (ShWriter *writer, const ShShaft *input, const ShShaftSolution *shaft)
{
  write_total_torque (writer, input, shaft);
  if (input->fixed == SH_SHAFT_FIXED_BOTH)
    write_redundant (writer, shaft);
  if (input->fixed == SH_SHAFT_FIXED_END)
    sh_write_step (writer, _ ("Reaction at the end"), "M_B", "-{T}", shaft->reactions[1], SH_DIM_MOMENT);
  else
    sh_write_step (writer, _ ("Reaction at the start"), "M_A",
                   input->fixed == SH_SHAFT_FIXED_BOTH ? "-{T}-{M_B}" : "-{T}", shaft->reactions[0],
                   SH_DIM_MOMENT);
}

static void
write_shear_stress (ShWriter *writer, const ShShaftSolution *shaft)
{
  const ShExtreme peak = shaft->diagrams[SH_SHAFT_TAU].max;
  const int span = peak.span;
  g_autofree char *caption = sh_caption_at (writer, _ ("Largest shear stress"), peak.x);

  sh_write_let (writer, is_restrained (shaft) ? "M_t" : "M_x",
                sh_shaft_value (shaft, SH_SHAFT_MT, span, peak.x), SH_DIM_MOMENT);
  sh_write_let (writer, "W_t", shaft->steps[span].Wt, SH_DIM_LENGTH3);
  sh_write_step (writer, caption, "τ_max", is_restrained (shaft) ? "abs({M_t})/{W_t}" : "abs({M_x})/{W_t}",
                 peak.value, SH_DIM_STRESS);
}

static void
write_warping (ShWriter *writer, const ShShaftSolution *shaft)
{
  const ShExtreme peak = shaft->diagrams[SH_SHAFT_SIGMA].max;
  const int span = peak.span;
  const ShShaftStep *step = &shaft->steps[span];
  const ShResult *section = sh_result_segment (writer->result, shaft->step_of_span[span]);
  const double decay_length = sh_twist_span_decay_length (&shaft->spans[span]);
  g_autofree char *caption = sh_caption_at (writer, _ ("Largest warping stress"), peak.x);

  sh_write_formula (writer, _ ("Vlasov’s equation, solved exactly in each stretch"),
                    "{GI_t}*{ψ′}-{EI_w}*{ψ‴}", "{M_x}");
  sh_write_formula (writer, NULL, "{M_t}", "{GI_t}*{ψ′}");
  sh_write_formula (writer, NULL, "{B}", "{EI_w}*{ψ″}");
  if (step->EIw == 0)
    return;
  sh_write_let (writer, "E", step->EIw / section->elastic->Iw, SH_DIM_STRESS);
  sh_write_let (writer, "I_w", section->elastic->Iw, SH_DIM_LENGTH6);
  sh_write_let (writer, "GI_t", step->GIt, SH_DIM_RIGIDITY);
  sh_write_let (writer, "B", sh_shaft_value (shaft, SH_SHAFT_B, span, peak.x), SH_DIM_BIMOMENT);
  sh_write_let (writer, "ω_max", step->stress_per_bimoment * section->elastic->Iw, SH_DIM_AREA);
  sh_write_step (writer, _ ("Length over which the restraint fades"), "a", "sqrt({E}*{I_w}/{GI_t})",
                 decay_length, SH_DIM_LENGTH);
  sh_write_step (writer, caption, "σ_w", "abs({B})*{ω_max}/{I_w}", peak.value, SH_DIM_STRESS);
  if (decay_length < sh_box_diagonal (section->section->bounds) / 2)
    sh_write (writer, SH_WORKING_WARNING,
              _ ("The restraint fades within half the section’s size. Vlasov’s theory is meant for open thin "
                 "walls, "
                 "and is only a guide here."));
  sh_write (
      writer, SH_WORKING_NOTE,
      _ ("The shear stress is that of Saint-Venant’s part of the torque; the warping shear is left out."));
}

static void
write_strength_check (ShWriter *writer, const ShShaftSolution *shaft)
{
  const ShExtreme peak = shaft->diagrams[SH_SHAFT_UTILISATION].max;
  const int span = peak.span;
  const ShShaftStep *step = &shaft->steps[span];
  g_autofree char *caption = sh_caption_at (writer, _ ("Strength check"), peak.x);

  sh_write_let (writer, "T_Ed", fabs (sh_shaft_value (shaft, SH_SHAFT_MT, span, peak.x)), SH_DIM_MOMENT);
  sh_write_let (writer, "B_Ed", fabs (sh_shaft_value (shaft, SH_SHAFT_B, span, peak.x)), SH_DIM_BIMOMENT);
  sh_write_let (writer, "B_Rd", step->bimoment_resistance, SH_DIM_BIMOMENT);
  sh_write_let (writer, "W_t", step->Wt, SH_DIM_LENGTH3);
  sh_write_let (writer, "τ_Rd", step->torque_resistance / step->Wt, SH_DIM_STRESS);
  sh_write_step (writer, caption, "T_Rd", "{W_t}*{τ_Rd}", step->torque_resistance, SH_DIM_MOMENT);
  sh_write_step (writer, NULL, "u",
                 step->EIw > 0 ? "sqrt(({T_Ed}/{T_Rd})^2+({B_Ed}/{B_Rd})^2)" : "{T_Ed}/{T_Rd}", peak.value,
                 SH_DIM_PERCENT);
}

void
sh_write_shaft (ShWriter *writer)
{
  const ShShaft *input = writer->result->document->shaft;
  const ShShaftSolution *shaft = sh_result_shaft (writer->result);
  const ShExtreme twist = shaft->diagrams[SH_SHAFT_TWIST].peak;
  const gboolean from_end = input->fixed == SH_SHAFT_FIXED_END;
  g_autofree char *caption = sh_caption_at (writer, _ ("Largest twist"), twist.x);

  sh_write (writer, SH_WORKING_HEADING, _ ("The shaft"));
  introduce_segments (writer, input);
  write_reactions (writer, input, shaft);
  if (is_restrained (shaft))
    write_warping (writer, shaft);
  write_shear_stress (writer, shaft);
  write_twist (writer, shaft,
               (TwistSum){ caption, "ψ_max",
                           from_end ? "-180°/π*{Σ}*[{M_x}*{l}/{GI_t}]" : "180°/π*{Σ}*[{M_x}*{l}/{GI_t}]",
                           from_end ? sh_stations_length (shaft->stations) : 0, twist.x, 1, 0 },
               twist.value);
  write_strength_check (writer, shaft);
  if (input->twist_limit > 0)
    {
      sh_write_let (writer, "ψ_lim", input->twist_limit, SH_DIM_ANGLE);
      sh_write_step (writer, _ ("Twist check"), "u", "abs({ψ_max})/{ψ_lim}",
                     fabs (twist.value) / input->twist_limit, SH_DIM_PERCENT);
    }
}
