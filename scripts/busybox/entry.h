/* The way from BusyBox into sedbox, which share no other name. */
#ifndef SCRIPTS_BUSYBOX_ENTRY_H
#define SCRIPTS_BUSYBOX_ENTRY_H

/* Run the applet and exit. Returns only if there is none of that name. */
__attribute__((visibility("default"))) void sedbox_run(const char *name, char **argv);

#endif
