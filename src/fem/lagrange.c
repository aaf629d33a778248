/* Lagrange shape functions in Silvester's form, and a collapsed Gauss rule (docs/theory/elastic.md). */
#include "fem/lagrange.h"

#include "geometry/quadrature.h"

/* The inverse metric of a map, times the area that it stands for. */
typedef struct
{
  double m11, m12, m22;
} Metric;

/* The nodes' barycentric coordinates, times the degree. */
static inline void
list_nodes (int steps[SH_NODES][3])
{
  int node = SH_RIM_NODES;

  for (int side = 0; side < 3; side++)
    for (int i = 0; i < SH_DEGREE; i++)
      {
        int *step = steps[i == 0 ? sh_after (side) : sh_side_node (side, i - 1)];

        step[side] = 0;
        step[sh_after (side)] = SH_DEGREE - i;
        step[sh_before (side)] = i;
      }
  for (int i = 1; i < SH_DEGREE; i++)
    for (int j = 1; i + j < SH_DEGREE; j++, node++)
      {
        steps[node][0] = SH_DEGREE - i - j;
        steps[node][1] = i;
        steps[node][2] = j;
      }
}

/* Factor k is 1 at the weight k / degree, and nil at the steps below it. */
static inline void
list_factors (double weight, double factors[SH_DEGREE + 1])
{
  factors[0] = 1;
  for (int k = 1; k <= SH_DEGREE; k++)
    factors[k] = factors[k - 1] * (SH_DEGREE * weight - (k - 1)) * (1.0 / k);
}

void
sh_basis_init (ShBasis *basis, ShBarycentric at)
{
  double factors[3][SH_DEGREE + 1], slopes[3][SH_DEGREE + 1];
  int steps[SH_NODES][3];

  list_nodes (steps);
  basis->at = at;
  for (int i = 0; i < 3; i++)
    {
      list_factors (at.of[i], factors[i]);
      slopes[i][0] = 0;
      for (int k = 1; k <= SH_DEGREE; k++)
        slopes[i][k] =
            (slopes[i][k - 1] * (SH_DEGREE * at.of[i] - (k - 1)) + factors[i][k - 1] * SH_DEGREE) * (1.0 / k);
    }
  for (int node = 0; node < SH_NODES; node++)
    {
      const int *step = steps[node];
      const double f0 = factors[0][step[0]], f1 = factors[1][step[1]], f2 = factors[2][step[2]];
      const double d0 = slopes[0][step[0]] * f1 * f2;

      basis->value[node] = f0 * f1 * f2;
      basis->d1[node] = f0 * slopes[1][step[1]] * f2 - d0;
      basis->d2[node] = f0 * f1 * slopes[2][step[2]] - d0;
    }
}

void
sh_basis_values (ShBarycentric at, double values[SH_NODES])
{
  double factors[3][SH_DEGREE + 1];
  int steps[SH_NODES][3];

  list_nodes (steps);
  for (int i = 0; i < 3; i++)
    list_factors (at.of[i], factors[i]);
  for (int node = 0; node < SH_NODES; node++)
    values[node] = factors[0][steps[node][0]] * factors[1][steps[node][1]] * factors[2][steps[node][2]];
}

static inline void
add_point_stiffness (ShElementMatrix *restrict matrix, const ShBasis *restrict basis, Metric metric)
{
#pragma GCC unroll 32
  for (int i = 0; i < SH_NODES; i++)
    {
      const double flux1 = metric.m11 * basis->d1[i] + metric.m12 * basis->d2[i];
      const double flux2 = metric.m12 * basis->d1[i] + metric.m22 * basis->d2[i];
      double *row = matrix->entries + sh_row_start (i);

      for (int j = 0; j <= i; j++)
        row[j] += flux1 * basis->d1[j] + flux2 * basis->d2[j];
    }
}

static void
init_element (ShElement *element)
{
  const ShGaussRule *rule = sh_gauss_rule (SH_DEGREE + 1);
  int steps[SH_NODES][3];

  list_nodes (steps);
  for (int node = 0; node < SH_NODES; node++)
    {
      ShBarycentric at;

      for (int i = 0; i < 3; i++)
        at.of[i] = (double) steps[node][i] / SH_DEGREE;
      sh_basis_init (&element->nodes[node], at);
    }
  /* A square rule, collapsed onto the triangle. */
  for (int q = 0; q < SH_QUADRATURE_POINTS; q++)
    {
      const double u = rule->t[q / rule->n], v = rule->t[q % rule->n];
      const double weight = rule->weight[q / rule->n] * rule->weight[q % rule->n] * u;

      sh_basis_init (&element->points[q], (ShBarycentric){ { 1 - u, u * (1 - v), u * v } });
      element->weights[q] = weight;
      add_point_stiffness (&element->parts[0], &element->points[q], (Metric){ weight, 0, 0 });
      add_point_stiffness (&element->parts[1], &element->points[q], (Metric){ 0, weight, 0 });
      add_point_stiffness (&element->parts[2], &element->points[q], (Metric){ 0, 0, weight });
    }
}

const ShElement *
sh_element (void)
{
  static ShElement element;
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      init_element (&element);
      g_once_init_leave (&ready, 1);
    }
  return &element;
}

static Metric
metric_of (const ShMapped *mapped, double weight)
{
  const double factor = weight / fabs (sh_cross (mapped->d1, mapped->d2));

  return (Metric){ factor * sh_dot (mapped->d2, mapped->d2), -factor * sh_dot (mapped->d1, mapped->d2),
                   factor * sh_dot (mapped->d1, mapped->d1) };
}

SH_VECTORISED void
sh_element_stiffness (const ShMapped *mapped, gboolean curved, ShElementMatrix *matrix)
{
  const ShElement *element = sh_element ();

  if (curved)
    {
      *matrix = (ShElementMatrix){ 0 };
      for (int q = 0; q < SH_QUADRATURE_POINTS; q++)
        add_point_stiffness (matrix, &element->points[q], metric_of (&mapped[q], element->weights[q]));
      return;
    }

  const Metric metric = metric_of (mapped, 1);

  for (guint i = 0; i < G_N_ELEMENTS (matrix->entries); i++)
    matrix->entries[i] = metric.m11 * element->parts[0].entries[i] + metric.m12 * element->parts[1].entries[i]
                         + metric.m22 * element->parts[2].entries[i];
}
