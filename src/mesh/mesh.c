#include "mesh/mesh.h"

#include "mesh/ruppert.h"

#define MIN_ANGLE (25 * G_PI / 180)
#define MAX_TRIANGLES 2000000

static void
copy_triangle (ShMesh *mesh, const ShTriangulation *source, int index)
{
  const ShCell *cell = &source->cells[index];
  ShTriangle *triangle = &mesh->triangles[index];

  triangle->material = cell->material;
  triangle->piece = cell->piece;
  for (int i = 0; i < 3; i++)
    {
      triangle->corners[i] = cell->vertices[i];
      triangle->neighbours[i] = cell->neighbours[i];
      triangle->edges[i] = cell->segments[i] == SH_NONE ? -1 : cell->segments[i] / 2;
      triangle->bulges[i] = sh_triangulation_side_edge (source, (ShSide){ index, i }).bulge;
      if (cell->neighbours[i] == SH_NONE)
        mesh->point_loops[cell->vertices[sh_after (i)]] = source->section->edges[triangle->edges[i]].loop;
    }
}

ShMesh *
sh_mesh_new (const ShSection *section, double max_size, GCancellable *cancellable, GError **error)
{
  g_autoptr (ShTriangulation) source = sh_triangulation_new (section, cancellable, error);

  if (source == NULL)
    return NULL;
  for (int i = 0; i < source->n_cells; i++)
    source->cells[i].size = max_size;
  if (!sh_ruppert_refine (source, MIN_ANGLE, MAX_TRIANGLES, cancellable, error))
    return NULL;

  ShMesh *mesh = g_new (ShMesh, 1);

  *mesh = (ShMesh){ source->n_vertices, source->n_cells, g_new (ShPoint, source->n_vertices),
                    g_new (int, source->n_vertices), g_new (ShTriangle, source->n_cells) };
  for (int i = 0; i < mesh->n_points; i++)
    {
      mesh->points[i] = sh_add (source->vertices[i].p, source->origin);
      mesh->point_loops[i] = -1;
    }
  for (int i = 0; i < mesh->n_triangles; i++)
    copy_triangle (mesh, source, i);
  return mesh;
}

void
sh_mesh_free (ShMesh *mesh)
{
  g_free (mesh->points);
  g_free (mesh->point_loops);
  g_free (mesh->triangles);
  g_free (mesh);
}
