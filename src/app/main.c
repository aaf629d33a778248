#include "app/application.h"

#include "heap.h"
#include "language.h"

int
main (int argc, char **argv)
{
  g_autoptr (ShApplication) application = NULL;

  sh_heap_init ();
  sh_language_init ();
  g_set_application_name ("Sandhill");
  application = sh_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
