/* The allocator's settings, for every program that analyses. */
#pragma once

/* Keeps some freed memory for the next analysis or frame. Call it before starting any thread. */
void sh_heap_init (void);
