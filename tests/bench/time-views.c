/* CPU time to draw the four panes at 1920 x 1080: with a fresh draft result, as in a drag, and again
 * with the same result, as in a pan. */
#include "support/drawing.h"
#include "timing.h"

#define N_FRAMES 21

static void
measure (const char *name, const ShDocument *document)
{
  const ShRect frame = { 0, 0, 1920, 1080 };
  const ShView *all = sh_view_find ("all");
  const ShAnalysisOptions draft = { .tolerance = SH_ELASTIC_TOLERANCE, .draft = TRUE };
  g_autoptr (cairo_t) cr = canvas_new (frame);
  ShViewOptions options = sh_view_options_default ();
  double times[2][SH_MAX_PANES][N_FRAMES];
  ShPane panes[SH_MAX_PANES];

  options.live = TRUE;
  for (int i = 0; i < N_FRAMES; i++)
    {
      g_autoptr (ShResult) result = sh_analyse (document, &draft, NULL, NULL, NULL, NULL);
      const ShViewport viewport = sh_view_fit_result (all, result, &options, frame);

      sh_elastic_field_mesh (result->elastic);
      sh_view_panes (all, &options, &viewport, panes);
      for (int again = 0; again < 2; again++)
        for (int j = 0; j < SH_MAX_PANES; j++)
          {
            const double start = cpu_ms ();

            sh_view_draw (panes[j].view, result, &options, &panes[j].viewport, cr);
            times[again][j][i] = cpu_ms () - start;
          }
    }

  for (int again = 0; again < 2; again++)
    {
      double total = 0;

      g_print ("%-12s %-5s", name, again ? "pan" : "fresh");
      for (int j = 0; j < SH_MAX_PANES; j++)
        {
          total += median (times[again][j], N_FRAMES);
          g_print ("  %s %5.2f", panes[j].view->id, median (times[again][j], N_FRAMES));
        }
      g_print ("  all %5.2f ms\n", total);
    }
}

int
main (void)
{
  static const char *const sections[][2] = {
    { "IPE 300", "{'shape':'catalogue','name':'IPE 300'}" },
    { "two cells", "{'shape':'rectangle','b':9000,'h':250,'at':[0,1125]},{'shape':'box','b':5000,'h':2250,'"
                   "tw':300,'tf':220},"
                   "{'shape':'rectangle','b':300,'h':2250}" },
    { "keyed shaft", "{'shape':'keyed-shaft','d':80,'b':22,'t':12,'r':4}" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (sections); i++)
    {
      g_autofree char *keys =
          g_strdup_printf ("'parts':[%s],'loads':[{'Mx':1e6,'My':8e6,'Mz':2e6}]", sections[i][1]);
      g_autoptr (ShDocument) document = document_of (keys);

      measure (sections[i][0], document);
    }
  return 0;
}
