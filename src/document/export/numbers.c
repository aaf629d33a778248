#include "document/export/numbers.h"

void
sh_append_number (GString *text, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  /* Adding zero turns -0 into 0. */
  if (g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, "%.15g", number + 0.0), NULL) != number)
    g_ascii_dtostr (digits, sizeof digits, number);
  g_string_append (text, digits);
}
