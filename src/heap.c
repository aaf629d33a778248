#include "heap.h"

#include <stdlib.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* Enough for the pictures of a large window, or the matrices of an ordinary section. */
#define KEPT_BYTES (16 << 20)

/* By default glibc hands such blocks back at once, and the kernel must clear each page anew. */
void
sh_heap_init (void)
{
#ifdef __GLIBC__
  mallopt (M_MMAP_THRESHOLD, KEPT_BYTES);
  mallopt (M_TRIM_THRESHOLD, KEPT_BYTES);
#endif
}
