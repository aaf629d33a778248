/* Mends the names that GTK gives to some of its own widgets. */
#pragma once

/* Call once, before the first window is shown. */
void sh_mend_accessible_names (void);
