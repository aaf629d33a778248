/* Reading one JSON object's members with checks, and noting those that nothing asked for.
 * After the first error nothing more is read, so callers need not test each step. */
#pragma once

#include "document/fields.h"

#include <json-glib/json-glib.h>

/* Shared by all the objects of a file. */
typedef struct
{
  GError *error;
  GPtrArray *warnings; /* may be NULL */
  int n_warnings;
} ShReading;

typedef struct
{
  ShReading *reading;
  char *place; /* such as "parts[2]"; empty at the top */
  JsonObject *object;
  JsonObject *spelt;
  GPtrArray *known;
} ShReader;

typedef void (*ShReadFunc) (ShReader *reader, gpointer data);

/* Takes PLACE. Calls READ if NODE is an object, and fails if not. READ ends with sh_reader_finish. */
void sh_read_object (ShReading *reading, char *place, JsonNode *node, ShReadFunc read, gpointer data);
/* Warns of unknown keys, and returns what is to be kept. */
const char *sh_reader_finish (ShReader *reader);

/* Both take MESSAGE and put the place before it. */
void sh_reader_fail (ShReader *reader, char *message);
void sh_reader_warn (ShReader *reader, char *message);

/* NULL if the member is missing or null, or after an error. */
JsonNode *sh_reader_take (ShReader *reader, const char *key, gboolean required);
const char *sh_reader_text (ShReader *reader, const char *key, gboolean required);
/* Members that are missing are left as they are. */
void sh_reader_field (ShReader *reader, const ShField *field, gpointer item);
void sh_reader_fields (ShReader *reader, const ShField *fields, gpointer item);
/* A list of LEAST to MOST numbers; FALSE if it is missing. */
gboolean sh_reader_row (ShReader *reader, const char *key, const ShColumn *columns, int least, int most,
                        double *values);
/* A list of such lists, appended to ROWS, whose items are MOST doubles each. */
void sh_reader_table (ShReader *reader, const char *key, gboolean required, const ShColumn *columns,
                      int least, int most, guint max_rows, GArray *rows);
/* Calls READ for an object, and for each object of a list. */
void sh_reader_child (ShReader *reader, const char *key, ShReadFunc read, gpointer data);
void sh_reader_children (ShReader *reader, const char *key, gboolean required, guint max_items,
                         ShReadFunc read, gpointer data);
