#pragma once

#include <glib.h>
#include <math.h>

/* Fails, with both figures, unless GOT is within TOLERANCE of WANT. A NaN fails. */
#define sh_assert_near(got, want, tolerance)                                                                 \
  G_STMT_START                                                                                               \
  {                                                                                                          \
    const double got_ = (got), want_ = (want), tolerance_ = (tolerance);                                     \
    if (!(fabs (got_ - want_) <= tolerance_))                                                                \
      g_error ("%s: %s = %.12g, expected %.12g within %.3g", G_STRLOC, #got, got_, want_, tolerance_);       \
  }                                                                                                          \
  G_STMT_END

/* The same, with the tolerance as a share of WANT. */
#define sh_assert_close(got, want, share) sh_assert_near (got, want, fabs ((double) (want)) * (share))
