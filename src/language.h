/* The user's language, for both programs. */
#pragma once

/* Sets the locale and finds the translations: in the build folder when run from there. */
void sh_language_init (void);
