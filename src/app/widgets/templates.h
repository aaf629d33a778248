/* Joins a class of widgets to its template in ui/. */
#pragma once

#include <gtk/gtk.h>

/* NAME is the template's path below ui/. */
void sh_class_set_template (gpointer widget_class, const char *name);

/* Binds up to eight members of TYPE to the template's objects of the same names. */
#define SH_BIND_CHILDREN(widget_class, Type, ...)                                                            \
  sh_class_bind_children (widget_class, #__VA_ARGS__, SH_OFFSETS (Type, __VA_ARGS__, SH_NO_CHILDREN))
/* Offers functions to the template, under their own names. */
#define SH_BIND_CALLBACKS(widget_class, ...)                                                                 \
  sh_class_bind_callbacks (widget_class, #__VA_ARGS__, (const gpointer[]){ __VA_ARGS__ })

/* For those two. A shorter list of members is filled up with one that every type has. */
#define SH_MOST_CHILDREN 8
#define SH_NO_CHILDREN                                                                                       \
  parent_instance, parent_instance, parent_instance, parent_instance, parent_instance, parent_instance,      \
      parent_instance, parent_instance
#define SH_OFFSETS(...) SH_FIRST_OFFSETS (__VA_ARGS__)
#define SH_FIRST_OFFSETS(T, a, b, c, d, e, f, g, h, ...)                                                     \
  (const gssize[])                                                                                           \
  {                                                                                                          \
    offsetof (T, a), offsetof (T, b), offsetof (T, c), offsetof (T, d), offsetof (T, e), offsetof (T, f),    \
        offsetof (T, g), offsetof (T, h)                                                                     \
  }
void sh_class_bind_children (gpointer widget_class, const char *names, const gssize *offsets);
void sh_class_bind_callbacks (gpointer widget_class, const char *names, const gpointer *callbacks);
