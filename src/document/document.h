/* Everything that a .sandhill file holds, in mm, N, MPa and degrees.
 *
 * A document that has been shared is never changed: to edit, copy it, change the copy's members
 * directly, and publish that. It owns its strings and arrays, and its arrays free their items. */
#pragma once

#include "document/material.h"
#include "document/members.h"
#include "document/part.h"
#include "geometry/section.h"

typedef struct
{
  char *name; /* may be NULL */
  double N, Vy, Vz, Mx, My, Mz, B;
  gboolean has_shear_at; /* if not, Vy and Vz act through the shear centre */
  ShPoint shear_at;
  const char *kept;
} ShLoadCase;

/* A place whose stresses are listed for every load case. */
typedef struct
{
  char *name; /* may be NULL */
  ShPoint at;
  const char *kept;
} ShStressPoint;

/* Any string may be NULL. */
typedef struct
{
  char *project, *author, *date, *revision;
  GBytes *logo; /* a PNG image, or NULL */
  const char *kept;
} ShTitleBlock;

/* Any string may be NULL; a document with no caption is not a lesson. */
typedef struct
{
  char *caption;
  char *view; /* the id of the view to start in */
  char *try_this;
  char *options;      /* view options to switch on, parted by spaces */
  char *animation;    /* the id of one to offer */
  GPtrArray *compare; /* of ShPart: a section to pin beside this one; may be empty */
  const char *kept;
} ShLesson;

typedef struct
{
  char *title;              /* may be NULL */
  GPtrArray *materials;     /* of ShMaterial; at least one */
  GPtrArray *parts;         /* of ShPart, in the order in which they apply */
  GPtrArray *loads;         /* of ShLoadCase; may be empty */
  GPtrArray *stress_points; /* of ShStressPoint */
  ShShaft *shaft;           /* these three may be NULL */
  ShBeam *beam;
  ShSpring *spring; /* from g_new0 */
  ShTitleBlock title_block;
  ShLesson lesson;
  /* Here and in every item: what a save must bring back, namely unknown keys and values written with
   * units. An interned string or NULL: copy it as it is and never free it. */
  const char *kept;
} ShDocument;

/* With S235 steel, and no parts or loads. */
ShDocument *sh_document_new (void);
/* A deep copy, to be edited. */
ShDocument *sh_document_copy (const ShDocument *document);
/* Atomic. */
ShDocument *sh_document_ref (const ShDocument *document);
void sh_document_unref (ShDocument *document);

gboolean sh_document_equal (const ShDocument *a, const ShDocument *b);
/* Whether parts and materials are the same but for their names, so that one solution serves both. */
gboolean sh_document_same_section (const ShDocument *a, const ShDocument *b);

/* The section of the document's parts, with curves fitted to TOLERANCE (geometry/fit.h). Its materials
 * are indices into the document's. On failure the message names the part, and FAULT, which may be NULL,
 * has the part's index as its region. */
ShSection *sh_document_section (const ShDocument *document, double tolerance, ShFault *fault, GError **error);
/* A document with the section of one segment of the shaft, the same materials and nothing else. */
ShDocument *sh_document_of_segment (const ShDocument *document, guint segment);
/* The material of the first part that is not a cut: the one to which a section is transformed. */
int sh_document_reference_material (const ShDocument *document);
/* -1 if there is none. */
int sh_document_find_material (const ShDocument *document, const char *name);
/* Takes MATERIAL, makes its name unique, and returns its index. */
int sh_document_add_material (ShDocument *document, ShMaterial *material);
/* Its parts get the first material that is left. */
void sh_document_remove_material (ShDocument *document, int index);

ShLoadCase *sh_load_case_new (const char *name);
ShLoadCase *sh_load_case_copy (const ShLoadCase *load);
void sh_load_case_free (ShLoadCase *load);
/* Its name, or else "Case 3" for the index 2. The caller frees it. */
char *sh_document_load_title (const ShDocument *document, guint index);
ShStressPoint *sh_stress_point_new (const char *name, ShPoint at);

static inline ShPart *
sh_document_part (const ShDocument *document, guint index)
{
  return g_ptr_array_index (document->parts, index);
}

static inline ShMaterial *
sh_document_material (const ShDocument *document, guint index)
{
  return g_ptr_array_index (document->materials, index);
}

static inline ShLoadCase *
sh_document_load (const ShDocument *document, guint index)
{
  return g_ptr_array_index (document->loads, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShDocument, sh_document_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ShLoadCase, sh_load_case_free)
