/* CPU time, which other work on the machine disturbs less than it does the clock. */
#pragma once

#include "geometry/numbers.h"

#include <stdlib.h>
#include <time.h>

static inline double
cpu_ms (void)
{
  struct timespec now;

  clock_gettime (CLOCK_PROCESS_CPUTIME_ID, &now);
  return 1e3 * (double) now.tv_sec + 1e-6 * (double) now.tv_nsec;
}

/* Sorts TIMES. */
static inline double
median (double *times, int n)
{
  qsort (times, n, sizeof *times, sh_compare_doubles);
  return times[(n - 1) / 2];
}
