/* Catching signals so that a program that we run still gets the dispositions that we were given. */
#ifndef LIBBB_REPLACE_SIGNALS_H
#define LIBBB_REPLACE_SIGNALS_H

#include <signal.h>

/* An ignored signal stays ignored. A caught one returns to its default on exec. */
void catch_signal(int number, void (*handler)(int));

/* Block every signal while a file is replaced, and afterwards put back the mask that was saved. */
void xblock_signals(sigset_t *saved, const char *path);
void xrestore_signals(const sigset_t *saved, const char *path);

#endif
