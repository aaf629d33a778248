#include "render/viewport.h"

/* Narrows [*ENTER, *LEAVE] to where START + t * CHANGE lies between LOW and HIGH. */
static gboolean
clip_axis (double start, double change, double low, double high, double *enter, double *leave)
{
  if (change == 0)
    return start >= low && start <= high;

  const double first = (low - start) / change, second = (high - start) / change;

  *enter = MAX (*enter, MIN (first, second));
  *leave = MIN (*leave, MAX (first, second));
  return *enter <= *leave;
}

gboolean
sh_rect_clip_line (ShRect rect, ShPixel *a, ShPixel *b)
{
  const double dx = b->x - a->x, dy = b->y - a->y;
  double enter = 0, leave = 1;

  if (!clip_axis (a->x, dx, rect.x, rect.x + rect.width, &enter, &leave)
      || !clip_axis (a->y, dy, rect.y, rect.y + rect.height, &enter, &leave))
    return FALSE;

  *b = sh_pixel (a->x + leave * dx, a->y + leave * dy);
  *a = sh_pixel (a->x + enter * dx, a->y + enter * dy);
  return TRUE;
}

double
sh_rect_overlap (ShRect a, ShRect b)
{
  const double width = MIN (a.x + a.width, b.x + b.width) - MAX (a.x, b.x);
  const double height = MIN (a.y + a.height, b.y + b.height) - MAX (a.y, b.y);

  return width > 0 && height > 0 ? width * height : 0;
}
