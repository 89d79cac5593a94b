/* The environment of the process. */
#ifndef LIBBB_BASE_ENVIRONMENT_H
#define LIBBB_BASE_ENVIRONMENT_H

/* main sets it, and nothing need set libc's: importing that costs a dynamic build 100 bytes. */
extern char **environment;

/* The value of a variable, good until the program ends; NULL if it is not set. */
const char *environment_value(const char *name);

#endif
