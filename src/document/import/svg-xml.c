/* An embedded picture may pass libxml2's limit on one attribute. XML_PARSE_HUGE lifts that, but in older
 * versions also the limits on entities and on depth; so those are kept here. */
#include "document/import/svg-xml.h"

#include "document/import/text.h"
#include "geometry/error.h"

#include <glib/gi18n.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>

#define MAX_ELEMENT_DEPTH 256
#define MAX_ENTITY_DEPTH 8
/* Entities may add this many bytes, and so many times the size of the file. */
#define ENTITY_ALLOWANCE 1000000
#define ENTITY_GROWTH 4

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlParserCtxt, xmlFreeParserCtxt)

typedef struct
{
  ShDrawing *drawing;
  gssize allowance;
} Guard;

static void
note_missing (const Guard *guard)
{
  sh_note (guard->drawing->notes,
           _ ("A copy of something that is missing or kept in another file was left out."));
}

/* An entity that lies outside the file, or is part of the DTD, becomes an empty one. */
static void
declare_entity (void *context, const xmlChar *name, int type, const xmlChar *public_id,
                const xmlChar *system_id, xmlChar *content)
{
  const Guard *guard = ((xmlParserCtxt *) context)->_private;
  const gboolean is_parameter =
      type == XML_INTERNAL_PARAMETER_ENTITY || type == XML_EXTERNAL_PARAMETER_ENTITY;

  if (type == XML_EXTERNAL_GENERAL_PARSED_ENTITY)
    note_missing (guard);
  xmlSAX2EntityDecl (context, name,
                     is_parameter ? XML_INTERNAL_PARAMETER_ENTITY : XML_INTERNAL_GENERAL_ENTITY, NULL, NULL,
                     type == XML_INTERNAL_GENERAL_ENTITY ? content : (xmlChar[]){ 0 });
}

/* Takes the whole expansion of ENTITY from the allowance, before any of it is made. */
static void
charge (Guard *guard, const xmlEntity *entity, int depth)
{
  guard->allowance = depth > MAX_ENTITY_DEPTH ? -1 : guard->allowance - entity->length - 1;
  for (const char *at = (const char *) entity->content;
       guard->allowance >= 0 && at != NULL && (at = strchr (at, '&')) != NULL;)
    {
      at++;

      g_autofree char *name = g_strndup (at, strcspn (at, "&;"));
      const xmlEntity *inner = xmlGetDocEntity (entity->doc, (const xmlChar *) name);

      if (inner != NULL && inner->etype != XML_INTERNAL_PREDEFINED_ENTITY)
        charge (guard, inner, depth + 1);
    }
}

static xmlEntity *
get_entity (void *context, const xmlChar *name)
{
  Guard *guard = ((xmlParserCtxt *) context)->_private;
  xmlEntity *entity = xmlSAX2GetEntity (context, name);

  if (entity != NULL)
    charge (guard, entity, 1);
  else if (!((xmlParserCtxt *) context)->inSubset)
    note_missing (guard);
  if (guard->allowance >= 0)
    return entity;
  sh_drawing_fail (guard->drawing, SH_ERROR_LIMIT,
                   _ ("The entities of the SVG file pass the limit on their size, or one contains itself."));
  xmlStopParser (context);
  return NULL;
}

static void
start_element (void *context, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
               int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
               const xmlChar **attributes)
{
  xmlParserCtxt *parser = context;

  xmlSAX2StartElementNs (context, name, prefix, uri, n_namespaces, namespaces, n_attributes, n_defaulted,
                         attributes);
  if (parser->nodeNr <= MAX_ELEMENT_DEPTH)
    return;
  sh_drawing_admit (((Guard *) parser->_private)->drawing, parser->nodeNr);
  xmlStopParser (parser);
}

static char *
declared_encoding (GBytes *bytes)
{
  g_autofree char *start = g_strndup (g_bytes_get_data (bytes, NULL), MIN (g_bytes_get_size (bytes), 100));
  const char *name = strstr (start, "encoding=");

  return name && name[9] ? g_strndup (name + 10, strcspn (name + 10, "\"'")) : NULL;
}

xmlDoc *
sh_svg_parse (ShDrawing *drawing, GBytes *bytes)
{
  static gsize is_ready;

  /* Old versions of libxml2 must not be set up from two threads at once. */
  if (g_once_init_enter (&is_ready))
    {
      xmlInitParser ();
      g_once_init_leave (&is_ready, 1);
    }

  g_autofree char *encoding = declared_encoding (bytes);
  g_autofree char *text = sh_text_decode (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), encoding);
  const char *start = text ? text + strspn (text, " \t\n") : "";
  g_autoptr (xmlParserCtxt) parser = xmlNewParserCtxt ();
  Guard guard = { drawing, MIN (ENTITY_ALLOWANCE + ENTITY_GROWTH * strlen (start), SH_IMPORT_MAX_BYTES) };

  parser->_private = &guard;
  parser->sax->entityDecl = declare_entity;
  parser->sax->getEntity = get_entity;
  parser->sax->startElementNs = start_element;
  parser->sax->externalSubset = NULL;

  g_autoptr (xmlDoc) document =
      xmlCtxtReadMemory (parser, start, strlen (start), NULL, "UTF-8",
                         XML_PARSE_NOENT | XML_PARSE_HUGE | XML_PARSE_NONET | XML_PARSE_NOERROR
                             | XML_PARSE_NOWARNING | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES);

  if (document == NULL || xmlDocGetRootElement (document) == NULL)
    {
      const xmlError *cause = xmlCtxtGetLastError (parser);
      g_autofree char *message = g_utf8_make_valid (cause && cause->message ? cause->message : "", -1);

      sh_drawing_fail (drawing, SH_ERROR_INPUT, _ ("Line %d: the SVG file is damaged or incomplete (%s)."),
                       cause ? cause->line : 1, g_strstrip (message));
    }
  xmlResetLastError ();
  return drawing->error ? NULL : g_steal_pointer (&document);
}
