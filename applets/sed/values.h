/* Named values that come from files, and the care that a secret among them needs. */
#ifndef APPLETS_SED_VALUES_H
#define APPLETS_SED_VALUES_H

#include <sys/types.h>

#include "applets/sed/settings.h"

/* --arg-file NAME=PATH. */
void add_value_from_file(struct settings *settings, const char *setting);

/*
 * The mode to create a file with, from which the umask is yet to be taken. Group and others get no right
 * to it unless they may read every file that a value came from.
 */
mode_t mode_of_new_file(const struct settings *settings, const char *path);

#endif
