#include "geometry/edge.h"

#include <float.h>

/* Rounding must not make two pieces of a quarter circle. */
#define QUARTER_SLACK 1e-9

/* An edge seen from its middle. With x along the tangent and y to the left, its line or circle is
 * k (x^2 + y^2) / 2 = y, which needs no centre and so holds however flat the arc is. */
typedef struct
{
  ShPoint middle, tangent;
  double k, chord, bulge;
} Frame;

static double
sine_of_half_sweep (double bulge)
{
  return 2 * bulge / (1 + bulge * bulge);
}

static Frame
frame_of (const ShEdge *edge)
{
  const ShPoint chord = sh_sub (edge->b, edge->a);
  const double length = sh_norm (chord);

  return (Frame){
    .middle = sh_step (sh_lerp (edge->a, edge->b, 0.5), sh_left (chord), -edge->bulge / 2),
    .tangent = sh_normalise (chord),
    .k = length > 0 ? 2 * sine_of_half_sweep (edge->bulge) / length : 0,
    .chord = length,
    .bulge = edge->bulge,
  };
}

static ShPoint
vector_in_frame (const Frame *frame, ShPoint v)
{
  return sh_point (sh_dot (frame->tangent, v), sh_cross (frame->tangent, v));
}

/* Near the curve, the distance of P to the right of it. */
static double
level (const Frame *frame, ShPoint p)
{
  const ShPoint offset = sh_sub (p, frame->middle);

  return frame->k * sh_dot (offset, offset) / 2 - sh_cross (frame->tangent, offset);
}

double
sh_edge_sweep (const ShEdge *edge)
{
  return edge->bulge == 0 ? 0 : 4 * atan (edge->bulge);
}

double
sh_edge_length (const ShEdge *edge)
{
  const double chord = sh_distance (edge->a, edge->b);

  return edge->bulge == 0 ? chord : chord * (2 * atan (edge->bulge) / sine_of_half_sweep (edge->bulge));
}

double
sh_edge_curvature (const ShEdge *edge)
{
  return edge->bulge == 0 ? 0 : frame_of (edge).k;
}

ShPoint
sh_edge_centre (const ShEdge *edge)
{
  return sh_step (sh_lerp (edge->a, edge->b, 0.5), sh_left (sh_sub (edge->b, edge->a)),
                  (1 / edge->bulge - edge->bulge) / 4);
}

ShPoint
sh_edge_point (const ShEdge *edge, double t)
{
  /* Measured from the nearer end, both ends come out exactly. */
  const ShEdge from = t > 0.5 ? sh_edge_reversed (edge) : *edge;
  const double share = t > 0.5 ? 1 - t : t;

  if (edge->bulge == 0)
    return sh_lerp (from.a, from.b, share);

  const double half = 2 * atan (from.bulge);

  return sh_step (from.a, sh_rotate (sh_sub (from.b, from.a), half * (share - 1)),
                  sin (half * share) / sine_of_half_sweep (from.bulge));
}

ShPoint
sh_edge_tangent (const ShEdge *edge, double t)
{
  const ShPoint along = sh_normalise (sh_sub (edge->b, edge->a));

  return edge->bulge == 0 ? along : sh_rotate (along, sh_edge_sweep (edge) * (t - 0.5));
}

ShEdge
sh_edge_piece (const ShEdge *edge, double t0, double t1)
{
  const gboolean same_bulge = edge->bulge == 0 || t1 - t0 == 1;

  return (ShEdge){ sh_edge_point (edge, t0), sh_edge_point (edge, t1),
                   same_bulge ? edge->bulge : tan (atan (edge->bulge) * (t1 - t0)) };
}

ShEdge
sh_edge_reversed (const ShEdge *edge)
{
  return (ShEdge){ edge->b, edge->a, 0 - edge->bulge };
}

/* The point of the arc's circle that lies farthest along the unit DIRECTION, if the arc holds it. */
static gboolean
find_apex (const Frame *frame, ShPoint direction, ShPoint *apex)
{
  const ShPoint outward = sh_scale (sh_left (frame->tangent), frame->k > 0 ? -1 : 1);
  const ShPoint turn = sh_sub (direction, outward);
  const double b2 = frame->bulge * frame->bulge, turn2 = sh_dot (turn, turn);

  if (frame->k == 0 || turn2 >= 4 * b2 / (1 + b2))
    return FALSE;

  const double radius = 1 / fabs (frame->k);

  *apex = sh_step (sh_step (frame->middle, frame->tangent, radius * sh_dot (direction, frame->tangent)),
                   outward, -radius * turn2 / 2);
  return TRUE;
}

ShBox
sh_edge_bounds (const ShEdge *edge)
{
  static const ShPoint axes[] = { { 1, 0 }, { 0, 1 }, { -1, 0 }, { 0, -1 } };
  ShBox box = sh_box_include ((ShBox){ edge->a, edge->a }, edge->b);

  if (edge->bulge == 0)
    return box;

  const Frame frame = frame_of (edge);
  ShPoint apex;

  for (guint i = 0; i < G_N_ELEMENTS (axes); i++)
    if (find_apex (&frame, axes[i], &apex))
      box = sh_box_include (box, apex);
  return box;
}

ShPoint
sh_edge_extreme (const ShEdge *edge, ShPoint direction)
{
  const Frame frame = frame_of (edge);
  ShPoint apex;

  if (sh_dot (direction, direction) > 0 && find_apex (&frame, sh_normalise (direction), &apex))
    return apex;
  return sh_dot (sh_sub (edge->b, edge->a), direction) > 0 ? edge->b : edge->a;
}

double
sh_edge_nearest (const ShEdge *edge, ShPoint p)
{
  const ShPoint chord = sh_sub (edge->b, edge->a);
  double t;

  if (sh_dot (chord, chord) == 0)
    return 0;
  if (edge->bulge == 0)
    t = sh_dot (sh_sub (p, edge->a), chord) / sh_dot (chord, chord);
  else
    {
      const Frame frame = frame_of (edge);
      const ShPoint local = vector_in_frame (&frame, sh_sub (p, frame.middle));

      t = 0.5 + atan2 (frame.k * local.y, 1 - frame.k * local.z) / sh_edge_sweep (edge);
    }
  return CLAMP (t, 0, 1);
}

double
sh_edge_distance (const ShEdge *edge, ShPoint p)
{
  if (edge->bulge == 0)
    return sh_distance (p, sh_edge_point (edge, sh_edge_nearest (edge, p)));

  const Frame frame = frame_of (edge);
  const ShPoint local = vector_in_frame (&frame, sh_sub (p, frame.middle));
  const ShPoint radial = sh_point (fabs (frame.k * local.y), 1 - frame.k * local.z);
  const ShPoint to_end = sh_point (2 * fabs (edge->bulge), 1 - edge->bulge * edge->bulge);

  if (frame.k != 0 && sh_cross (to_end, radial) > 0)
    return fabs (2 * level (&frame, p)) / (1 + sh_norm (radial));
  return sh_distance (p, local.y > 0 ? edge->b : edge->a);
}

/* tan (angle / 2) for the angle from U to V; 0 where they are opposed, for no arc turns on the spot. */
static double
half_angle_tangent (ShPoint u, ShPoint v)
{
  const double sine = sh_cross (u, v), cosine = sh_dot (u, v), norm = sh_norm (u) * sh_norm (v);

  if (fabs (sine) <= DBL_EPSILON * norm)
    return 0;
  return cosine >= 0 ? sine / (norm + cosine) : (norm - cosine) / sine;
}

ShEdge
sh_edge_through (ShPoint a, ShPoint via, ShPoint b)
{
  return (ShEdge){ a, b, half_angle_tangent (sh_sub (via, a), sh_sub (b, via)) };
}

ShEdge
sh_edge_leaving (ShPoint a, ShPoint tangent, ShPoint b)
{
  return (ShEdge){ a, b, half_angle_tangent (tangent, sh_sub (b, a)) };
}

/* Points of the frame's curve by s = (2 / k) tan (angle / 2), which is the length on a line. */
static ShPoint
rational_point (const Frame *frame, double s)
{
  const double x = s / (1 + frame->k * frame->k * s * s / 4);

  return sh_step (sh_step (frame->middle, frame->tangent, x), sh_left (frame->tangent), x * frame->k * s / 2);
}

/* The values of s at which the frame's curve meets one of curvature K, whose level has this VALUE
 * and GRADIENT at the frame's middle. */
static int
rational_roots (const Frame *frame, double k, double value, ShPoint gradient, double s[2])
{
  const double a = (k + gradient.z * frame->k) / 2 + value * frame->k * frame->k / 4, b = gradient.y;
  const double discriminant = b * b - 4 * a * value;
  int n = 0;

  if (discriminant <= 0)
    return 0;

  const double q = -(b + copysign (sqrt (discriminant), b)) / 2;

  s[n++] = value / q;
  if (a != 0)
    s[n++] = q / a;
  return n;
}

int
sh_edge_cross_line (const ShEdge *edge, ShPoint point, ShPoint normal, double t[2])
{
  const Frame frame = frame_of (edge);
  double s[2];
  const int n_roots = rational_roots (&frame, 0, sh_dot (sh_sub (frame.middle, point), normal),
                                      vector_in_frame (&frame, normal), s);
  int n = 0;

  for (int i = 0; i < n_roots; i++)
    {
      const double at =
          0.5 + (frame.k == 0 ? s[i] / frame.chord : 2 * atan (frame.k * s[i] / 2) / sh_edge_sweep (edge));

      if (at > 0 && at < 1)
        t[n++] = at;
    }
  if (n == 2 && t[0] > t[1])
    {
      const double later = t[0];

      t[0] = t[1];
      t[1] = later;
    }
  return n;
}

typedef struct
{
  const ShEdge *first, *second;
  double tolerance;
  ShPoint *points;
  int n;
} Meeting;

static gboolean
is_on_both (const Meeting *meeting, ShPoint p)
{
  return sh_edge_distance (meeting->first, p) <= meeting->tolerance
         && sh_edge_distance (meeting->second, p) <= meeting->tolerance;
}

static void
offer_point (Meeting *meeting, ShPoint p)
{
  if (meeting->n < 2 && is_on_both (meeting, p)
      && (meeting->n == 0 || sh_distance (meeting->points[0], p) > meeting->tolerance))
    meeting->points[meeting->n++] = p;
}

/* Where the curves come within the tolerance side by side, they touch once and do not cross twice. */
static void
offer_inner_points (Meeting *meeting, const Frame *bent, const Frame *flat)
{
  const ShPoint offset = sh_sub (bent->middle, flat->middle);
  const ShPoint gradient =
      vector_in_frame (bent, sh_sub (sh_scale (offset, flat->k), sh_left (flat->tangent)));
  const ShPoint axis = sh_point (flat->k + gradient.z * bent->k, -gradient.y * bent->k);
  double s[2];

  for (int side = -1; side <= 1 && bent->k != 0; side += 2)
    {
      const double turn = half_angle_tangent (sh_point (side, 0), axis);

      offer_point (meeting, rational_point (bent, 2 * turn / bent->k));
    }
  if (meeting->n > 0)
    return;
  for (int i = rational_roots (bent, flat->k, level (flat, bent->middle), gradient, s); i-- > 0;)
    offer_point (meeting, rational_point (bent, s[i]));
}

/* Whether the edges stay together all the way from P to Q. */
static gboolean
run_together (const Meeting *meeting, ShPoint p, ShPoint q)
{
  const ShEdge *edge = meeting->first;

  return is_on_both (meeting,
                     sh_edge_point (edge, (sh_edge_nearest (edge, p) + sh_edge_nearest (edge, q)) / 2));
}

int
sh_edge_intersect (const ShEdge *first, const ShEdge *second, double tolerance, ShPoint points[2])
{
  const Frame frames[2] = { frame_of (first), frame_of (second) };
  const int bent = fabs (frames[1].k) > fabs (frames[0].k);
  ShPoint found[2];
  Meeting ends = { first, second, tolerance, points, 0 }, inner = { first, second, tolerance, found, 0 };

  offer_point (&ends, first->a);
  offer_point (&ends, first->b);
  offer_point (&ends, second->a);
  offer_point (&ends, second->b);
  if (ends.n == 2 || frames[0].chord == 0 || frames[1].chord == 0)
    return ends.n;

  const gboolean meet_at_end = ends.n == 1;

  offer_inner_points (&inner, &frames[bent], &frames[!bent]);
  for (int i = 0; i < inner.n; i++)
    if (!meet_at_end || !run_together (&ends, points[0], found[i]))
      offer_point (&ends, found[i]);
  return ends.n;
}

/* (x - sin x) / x^2, by its series where the difference would cancel. */
static double
sine_defect (double x)
{
  double sum = 0, term = x / 6;

  if (fabs (x) > 1)
    return (x - sin (x)) / (x * x);
  for (int k = 4; sum + term != sum && k < 24; k += 2)
    {
      sum += term;
      term *= -x * x / (k * (k + 1));
    }
  return sum;
}

double
sh_edge_area (const ShEdge *edge, ShPoint origin)
{
  const double triangle = sh_cross (sh_sub (edge->a, origin), sh_sub (edge->b, edge->a)) / 2;

  if (edge->bulge == 0)
    return triangle;

  const double length = sh_edge_length (edge);

  return triangle + length * length * sine_defect (sh_edge_sweep (edge)) / 2;
}

int
sh_edge_winding (const ShEdge *edge, ShPoint p)
{
  const ShPoint chord = sh_sub (edge->b, edge->a);
  const double orientation = sh_orient (p, edge->a, edge->b);
  /* A point on the chord counts as lying a little to the right, and still less above. */
  const double side = orientation != 0 ? orientation : chord.z != 0 ? -chord.z : chord.y;
  int winding = 0;

  if ((edge->a.z <= p.z) != (edge->b.z <= p.z) && (side > 0) == (chord.z > 0))
    winding = chord.z > 0 ? 1 : -1;
  if (side * edge->bulge < 0)
    {
      const Frame frame = frame_of (edge);

      if (level (&frame, p) * edge->bulge < 0)
        winding += edge->bulge > 0 ? 1 : -1;
    }
  return winding;
}

int
sh_edge_quarters (const ShEdge *edge)
{
  return sh_sweep_quarters (sh_edge_sweep (edge));
}

int
sh_sweep_quarters (double sweep)
{
  const double quarters = ceil (fabs (sweep) / G_PI_2 - QUARTER_SLACK);

  return quarters > 1 ? (int) quarters : 1;
}
