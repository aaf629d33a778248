/* The principal lattice of each triangle (docs/theory/plastic.md). */
#include "mesh/lattice.h"

#include "mesh/transfinite.h"

typedef struct
{
  const ShSection *section;
  ShLattice *lattice;
  gboolean part_materials;
  GHashTable *corners; /* by point and material, the node plus 1 */
  ShTransfinite map;
} Builder;

static int
add_node (Builder *builder, ShBarycentric at, int loop)
{
  ShLattice *lattice = builder->lattice;

  lattice->points[lattice->n_nodes] = sh_transfinite_map (&builder->map, at).p;
  lattice->loops[lattice->n_nodes] = loop;
  return lattice->n_nodes++;
}

static void
start_triangle (Builder *builder, const ShTriangle *triangle)
{
  ShPoint corners[3];
  double curvatures[3];

  for (int i = 0; i < 3; i++)
    corners[i] = builder->lattice->mesh->points[triangle->corners[i]];
  for (int i = 0; i < 3; i++)
    curvatures[i] =
        sh_edge_curvature (&(ShEdge){ corners[sh_after (i)], corners[sh_before (i)], triangle->bulges[i] });
  sh_transfinite_init (&builder->map, corners, curvatures);
}

static int
corner_node (Builder *builder, const ShTriangle *triangle, int side)
{
  const ShMesh *mesh = builder->lattice->mesh;
  const int point = triangle->corners[sh_after (side)];
  gpointer key =
      GSIZE_TO_POINTER (point + (builder->part_materials ? (gsize) triangle->material * mesh->n_points : 0));
  int node = GPOINTER_TO_INT (g_hash_table_lookup (builder->corners, key)) - 1;

  if (node < 0)
    {
      node = add_node (builder, sh_barycentric_on_side (side, 0), mesh->point_loops[point]);
      g_hash_table_insert (builder->corners, key, GINT_TO_POINTER (node + 1));
    }
  return node;
}

static void
add_side (Builder *builder, int index, int side)
{
  ShLattice *lattice = builder->lattice;
  const ShTriangle *triangles = lattice->mesh->triangles, *triangle = &triangles[index];
  const int other = triangle->neighbours[side], order = lattice->order;
  const int loop = other < 0 ? builder->section->edges[triangle->edges[side]].loop : -1;
  const gboolean is_known = other >= 0 && other < index
                            && !(builder->part_materials && triangles[other].material != triangle->material);
  int other_side = 0;

  while (is_known && triangles[other].corners[sh_before (other_side)] != triangle->corners[sh_after (side)])
    other_side++;
  *sh_lattice_side_slot (lattice, index, side, 0) = corner_node (builder, triangle, side);
  for (int step = 1; step < order; step++)
    *sh_lattice_side_slot (lattice, index, side, step) =
        is_known ? *sh_lattice_side_slot (lattice, other, other_side, order - step)
                 : add_node (builder, sh_barycentric_on_side (side, (double) step / order), loop);
}

ShLattice *
sh_lattice_new (const ShSection *section, const ShMesh *mesh, int order, gboolean part_materials)
{
  const int per_triangle = (order + 1) * (order + 2) / 2;
  const gsize room = (gsize) per_triangle * mesh->n_triangles;
  g_autoptr (GHashTable) corners = g_hash_table_new (NULL, NULL);
  ShLattice *lattice = g_new (ShLattice, 1);
  Builder builder = { section, lattice, part_materials, corners };

  *lattice = (ShLattice){
    mesh, order, per_triangle, 0, g_new (int, room), g_new (ShPoint, room), g_new (int, room)
  };
  for (int t = 0; t < mesh->n_triangles; t++)
    {
      start_triangle (&builder, &mesh->triangles[t]);
      for (int side = 0; side < 3; side++)
        add_side (&builder, t, side);
      for (int j = 1; j < order; j++)
        for (int i = 1; i + j < order; i++)
          *sh_lattice_slot (lattice, t, i, j) = add_node (
              &builder,
              (ShBarycentric){ { 1 - (double) (i + j) / order, (double) i / order, (double) j / order } },
              -1);
    }
  lattice->points = g_renew (ShPoint, lattice->points, lattice->n_nodes);
  lattice->loops = g_renew (int, lattice->loops, lattice->n_nodes);
  return lattice;
}

void
sh_lattice_free (ShLattice *lattice)
{
  g_free (lattice->nodes);
  g_free (lattice->points);
  g_free (lattice->loops);
  g_free (lattice);
}

GArray *
sh_lattice_cells (const ShLattice *lattice, int stride)
{
  const int order = lattice->order;
  GArray *cells = g_array_new (FALSE, FALSE, sizeof (int));

  g_array_set_size (cells, 3 * (order / stride) * (order / stride) * lattice->mesh->n_triangles);

  int *corner = (int *) cells->data;

  for (int t = 0; t < lattice->mesh->n_triangles; t++)
    for (int j = 0; j < order; j += stride)
      for (int i = 0; i + j < order; i += stride)
        {
          const int along = *sh_lattice_slot (lattice, t, i + stride, j);
          const int across = *sh_lattice_slot (lattice, t, i, j + stride);

          *corner++ = *sh_lattice_slot (lattice, t, i, j);
          *corner++ = along;
          *corner++ = across;
          if (i + j + stride < order)
            {
              *corner++ = along;
              *corner++ = *sh_lattice_slot (lattice, t, i + stride, j + stride);
              *corner++ = across;
            }
        }
  return cells;
}
