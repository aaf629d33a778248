#include "render/stresses/stress-maps.h"

#include "analysis/stresses.h"
#include "render/field-map.h"
#include "render/labels.h"
#include "render/landmarks.h"
#include "render/legend.h"
#include "render/stresses/views.h"

static const struct
{
  const char *symbol;
  gsize member; /* of ShStressState */
  ShDimension dimension;
} maps[] = {
  [SH_MAP_NORMAL] = { "<i>σ</i>", offsetof (ShStressState, sigma), SH_DIM_STRESS },
  [SH_MAP_VON_MISES] = { "<i>σ</i><sub>vM</sub>", offsetof (ShStressState, von_mises), SH_DIM_STRESS },
  [SH_MAP_MAJOR] = { "<i>σ</i><sub>1</sub>", offsetof (ShStressState, sigma_1), SH_DIM_STRESS },
  [SH_MAP_MINOR] = { "<i>σ</i><sub>2</sub>", offsetof (ShStressState, sigma_2), SH_DIM_STRESS },
  [SH_MAP_UTILISATION] = { "<i>η</i>", offsetof (ShStressState, utilisation), SH_DIM_PERCENT },
};

typedef struct
{
  const ShResult *result;
  const ShLoadResult *load;
  ShStressMap map;
} Subject;

static double
map_value (const ShUnitFields *fields, gpointer data)
{
  const Subject *subject = data;
  const ShStressState state = sh_stress_state (subject->result, subject->load, fields);

  return G_STRUCT_MEMBER (double, &state, maps[subject->map].member);
}

static double
map_size (const ShUnitFields *fields, gpointer data)
{
  return fabs (map_value (fields, data));
}

/* The ends of the map's range that are worth a mark; the other is left at zero. */
typedef struct
{
  ShPeak low, high;
} Peaks;

static Peaks
find_peaks (Subject *subject)
{
  const ShLoadResult *load = subject->load;
  ShUnitFields at;

  if (subject->map == SH_MAP_NORMAL)
    return (Peaks){ { load->extremes.sigma_min, load->extremes.at_min },
                    { load->extremes.sigma_max, load->extremes.at_max } };
  if (subject->map == SH_MAP_VON_MISES)
    return (Peaks){ .high = load->von_mises_max };
  if (subject->map == SH_MAP_UTILISATION)
    return (Peaks){ .high = load->utilisation };

  const double size = sh_elastic_peak (subject->result->elastic, map_size, subject, &at);

  return subject->map == SH_MAP_MAJOR ? (Peaks){ .high = { size, at.p } } : (Peaks){ .low = { -size, at.p } };
}

/* A field that is nought everywhere borrows the scale of the other stresses. */
static ShRange
range_of (Peaks peaks, const ShLoadResult *load)
{
  const double size = load->von_mises_max.value;

  if (peaks.low.value == 0 && peaks.high.value == 0)
    return (ShRange){ -size, size };
  return (ShRange){ fmin (0, peaks.low.value), fmax (0, peaks.high.value) };
}

gboolean
sh_stress_map_range (const ShResult *result, const ShViewOptions *options, ShStressMap map, ShRange *range)
{
  Subject subject = { result, sh_design_load (result, options), map };

  if (subject.load != NULL)
    *range = range_of (find_peaks (&subject), subject.load);
  return subject.load != NULL;
}

static void
draw_peak (ShScene *scene, ShStressMap map, const char *end, ShPeak peak)
{
  if (peak.value == 0)
    return;

  const ShPixel at = sh_scene_pixel (scene, peak.at);
  g_autofree char *symbol = g_strdup_printf ("%s %s", end, maps[map].symbol);
  g_autofree char *text = sh_text_equation (scene->options, symbol, peak.value, maps[map].dimension);

  sh_draw_mark (scene, at, SH_MARK_RING, scene->theme->fault);
  sh_label_add (scene, at, sh_sub (peak.at, scene->result->properties.centroid), text,
                (ShTextStyle){ .plate = TRUE });
}

/* Where the utilisation passes 1. */
static void
draw_limit (ShScene *scene, const ShMappedField *field)
{
  const ShColourScale limit = { .n_bands = 1, .levels = { 1, INFINITY } };

  sh_contours_path_isoline (sh_field_contours (scene, field, &limit), 0, scene->cr, &scene->viewport);
  sh_stroke_cased (scene, scene->theme->fault, 1.6, SH_LINE_SOLID);
}

void
sh_stress_map_draw (ShScene *scene, ShStressMap map, const char *title)
{
  Subject subject = { scene->result, sh_design_load (scene->result, scene->options), map };

  if (subject.load == NULL)
    {
      sh_draw_materials (scene);
      sh_draw_outline (scene);
      sh_design_title (scene, title);
      return;
    }

  const int key[] = { map, scene->options->load_case };
  const ShMappedField field = { { scene->result->serial, "stress map", key, sizeof key },
                                map_value,
                                &subject };
  const gboolean is_signed = map != SH_MAP_VON_MISES && map != SH_MAP_UTILISATION;
  const Peaks peaks = find_peaks (&subject);
  const ShColourScale scale =
      sh_legend_scale (scene, is_signed ? SH_COLOUR_MAP_DIVERGING : scene->options->colour_map,
                       range_of (peaks, subject.load), maps[map].dimension);

  sh_contours_fill (scene, sh_field_contours (scene, &field, &scale), &scale);
  if (map == SH_MAP_UTILISATION && peaks.high.value > 1)
    draw_limit (scene, &field);
  sh_draw_outline (scene);
  if (map != SH_MAP_NORMAL && subject.load->tau_max.value > 0)
    sh_draw_singular_corners (scene);
  draw_peak (scene, map, "max", peaks.high);
  if (peaks.low.value != peaks.high.value)
    draw_peak (scene, map, "min", peaks.low);
  sh_draw_stress_points (scene);
  sh_legend_draw (scene, &scale, maps[map].symbol, maps[map].dimension);
  sh_design_title (scene, title);
}

char *
sh_stress_map_probe (const ShResult *result, const ShViewOptions *options, ShPoint p)
{
  const ShLoadResult *load = sh_design_load (result, options);
  ShStressState state;

  if (load == NULL || !sh_stress_state_at (result, load, p, &state))
    return NULL;

  GString *list = g_string_new (NULL);

  sh_text_append_equation (list, options, "|<i>τ</i>|",
                           sh_text_without_noise (state.tau_size, load->von_mises_max.value), SH_DIM_STRESS);
  for (guint i = 0; i < G_N_ELEMENTS (maps); i++)
    {
      const double size = i == SH_MAP_UTILISATION ? 0 : load->von_mises_max.value;

      sh_text_append_equation (list, options, maps[i].symbol,
                               sh_text_without_noise (G_STRUCT_MEMBER (double, &state, maps[i].member), size),
                               maps[i].dimension);
    }
  return g_string_free (list, FALSE);
}

void
sh_draw_stress_points (ShScene *scene)
{
  const ShDocument *document = scene->result->document;

  for (guint i = 0; i < document->stress_points->len; i++)
    {
      const ShStressPoint *point = g_ptr_array_index (document->stress_points, i);
      const ShPixel at = sh_scene_pixel (scene, point->at);
      g_autofree char *title = sh_stress_point_title (document, i);
      g_autofree char *markup = g_markup_escape_text (title, -1);

      sh_draw_mark (scene, at, SH_MARK_DIAMOND, scene->theme->accent);
      sh_label_add (
          scene, at, sh_point (1, 1), markup,
          (ShTextStyle){
              .size = SH_TEXT_SMALL, .plate = TRUE, .wrap_width = 140 * scene->scale, .max_lines = 1 });
    }
}
