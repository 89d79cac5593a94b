/* --if: a piece of the script that counts only if a variable has a value. */
#ifndef APPLETS_SED_CONDITIONS_H
#define APPLETS_SED_CONDITIONS_H

#include "applets/sed/program.h"
#include "libbb/process/named_value.h"

/* For the piece that is added to the script next. The setting is borrowed for good. */
void add_condition(struct settings *settings, const struct script *script, const char *setting);

/* Once every --arg is known. Gives each name a value, and decides each condition. */
void decide_conditions(struct settings *settings, const struct script *script);

bool is_piece_skipped(const struct settings *settings, size_t piece);

/* Is the piece that holds this offset in the script? */
static ALWAYS_INLINE bool is_skipped_at(const struct settings *settings, const struct script *script,
                                        size_t offset)
{
	return ENABLE_FEATURE_SED_IF && settings->conditions &&
	       is_piece_skipped(settings, script_piece_of(script, offset));
}

/* May the piece use the value? One that --if found unset is only for the pieces that it guards. */
bool may_use_value(const struct settings *settings, size_t piece, const struct named_value *value);

/* Once the jumps are resolved: refuse a guard on a part of a command, and remove the skipped commands. */
void apply_conditions(struct program *program, const struct settings *settings);

#endif
