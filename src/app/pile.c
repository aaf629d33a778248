#include "app/pile.h"

#include "document/json/file.h"

#include <string.h>

#define N_WHOLE 32

typedef struct
{
  /* How to get the text of the document below from this one's: keep both ends, replace the middle. */
  gsize head, tail;
  char *middle;
  ShDocument *whole; /* only if its text would not bring it back exactly */
} Packed;

struct ShPile
{
  GQueue whole;   /* the newest at the tail */
  GArray *packed; /* of Packed, the newest last */
  GString *text;  /* of the newest packed document */
};

static void
packed_clear (gpointer data)
{
  Packed *packed = data;

  g_free (packed->middle);
  g_clear_pointer (&packed->whole, sh_document_unref);
}

ShPile *
sh_pile_new (void)
{
  ShPile *pile = g_new0 (ShPile, 1);

  pile->packed = g_array_new (FALSE, FALSE, sizeof (Packed));
  g_array_set_clear_func (pile->packed, packed_clear);
  pile->text = g_string_new (NULL);
  return pile;
}

void
sh_pile_free (ShPile *pile)
{
  g_queue_clear_full (&pile->whole, (GDestroyNotify) sh_document_unref);
  g_array_unref (pile->packed);
  g_string_free (pile->text, TRUE);
  g_free (pile);
}

gboolean
sh_pile_is_empty (const ShPile *pile)
{
  return pile->whole.length == 0 && pile->packed->len == 0;
}

static void
pack (ShPile *pile, const ShDocument *document)
{
  g_autofree char *text = sh_document_to_json (document);
  g_autoptr (ShDocument) reread = sh_document_from_json (text, -1, NULL, NULL);
  const GString *below = pile->text;
  const gsize length = strlen (text), shared = MIN (length, below->len);
  Packed packed = { 0 };

  while (packed.head < shared && text[packed.head] == below->str[packed.head])
    packed.head++;
  while (packed.head + packed.tail < shared
         && text[length - packed.tail - 1] == below->str[below->len - packed.tail - 1])
    packed.tail++;
  packed.middle = g_strndup (below->str + packed.head, below->len - packed.head - packed.tail);
  if (reread == NULL || !sh_document_equal (reread, document))
    packed.whole = sh_document_ref (document);
  g_array_append_val (pile->packed, packed);
  g_string_assign (pile->text, text);
}

static ShDocument *
unpack (ShPile *pile)
{
  const guint top = pile->packed->len - 1;
  Packed *packed = &g_array_index (pile->packed, Packed, top);
  ShDocument *document = g_steal_pointer (&packed->whole);

  if (document == NULL)
    document = sh_document_from_json (pile->text->str, -1, NULL, NULL);
  g_string_erase (pile->text, packed->head, pile->text->len - packed->head - packed->tail);
  g_string_insert (pile->text, packed->head, packed->middle);
  g_array_remove_index (pile->packed, top);
  return document;
}

void
sh_pile_push (ShPile *pile, ShDocument *document)
{
  g_queue_push_tail (&pile->whole, document);
  if (pile->whole.length > N_WHOLE)
    {
      g_autoptr (ShDocument) oldest = g_queue_pop_head (&pile->whole);

      pack (pile, oldest);
    }
}

ShDocument *
sh_pile_pop (ShPile *pile)
{
  return pile->whole.length > 0 ? g_queue_pop_tail (&pile->whole) : unpack (pile);
}
