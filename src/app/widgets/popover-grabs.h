/* Keeps a closed popover from holding on to the keyboard or the pointer, in every window. */
#pragma once

/* Call once, at startup. */
void sh_mend_popovers (void);
