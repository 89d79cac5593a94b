/* The environment of the process. */
#ifndef LIBBB_ENVIRONMENT_H
#define LIBBB_ENVIRONMENT_H

/* For other programs to inherit. main sets it: libc's environ costs a dynamic build 100 bytes. */
extern char **environment;

/* The value of a variable, good until the program ends; NULL if it is not set. */
const char *environment_value(const char *name);

#endif
