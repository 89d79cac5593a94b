/* Values that come from files. Such a value may be a secret, which limits who may read what sed creates. */
#ifndef APPLETS_SED_SECRETS_H
#define APPLETS_SED_SECRETS_H

#include <sys/types.h>

#include "applets/sed/settings.h"

/* The text of the file, without a final line end. It lasts for good. A message names it by the label. */
const char *read_value(struct settings *settings, const char *path, const char *label);

/* The file may yet be read as a value, after files have been created. It need not exist. */
void expect_value_file(struct settings *settings, const char *path);

/*
 * The mode to create a file with, from which the umask is yet to be taken. Group and others get no right
 * to it unless they may read every file that a value comes from.
 */
mode_t mode_of_new_file(const struct settings *settings, const char *path);

#endif
