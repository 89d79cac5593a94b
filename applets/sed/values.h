/* Where the named values come from: the command line, the environment and files. */
#ifndef APPLETS_SED_VALUES_H
#define APPLETS_SED_VALUES_H

#include "applets/sed/settings.h"
#include "libbb/process/named_value.h"

#define JSON_SUFFIX ":json"

/* --arg NAME=VALUE, NAME or NAME:-DEFAULT; and --arg-file NAME=PATH. The setting is borrowed for good. */
void add_value(struct settings *settings, const char *setting);
void add_value_from_file(struct settings *settings, const char *setting);

/* The variable of this name or, if it is unset, the text of the file that NAME_FILE names; or NULL. */
const char *variable_value(struct settings *settings, struct text name);

/*
 * The value that a group names: that of an --arg, or a variable that --arg-env offers; or NULL. It is
 * escaped for JSON if asked.
 */
const char *offered_value(struct settings *settings, struct text name, bool as_json);

/*
 * If the text starts with \V{NAME} or \V{NAME:json}, and that is a value which is made only on demand, make
 * it. take_named_value then finds it.
 */
void prepare_value(struct settings *settings, struct text text);

/* The script takes names from its input, so any file that --arg-env offers may be read later. */
void expect_offered_files(struct settings *settings);

#endif
