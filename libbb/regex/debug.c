#include "libbb/regex/debug.h"

#include "libbb/base/environment.h"
#include "libbb/process/message.h"

static const char *const engine_names[] = {
	[ENGINE_BACKTRACK] = "backtrack", [ENGINE_PIKE] = "pike",       [ENGINE_LAZY_DFA] = "lazy-dfa",
	[ENGINE_GREEDY] = "one-pass",     [ENGINE_LITERAL] = "literal", [ENGINE_CAPTURES] = "captures",
};

enum engine forced_engine(void)
{
	static const enum engine can_be_forced[] = { ENGINE_BACKTRACK, ENGINE_PIKE, ENGINE_LAZY_DFA,
		                                     ENGINE_GREEDY };
	const char *name = environment_value("SEDBOX_REGEX_ENGINE");

	if (!name)
		return ENGINE_ANY;
	for (size_t i = 0; i < ARRAY_SIZE(can_be_forced); i++)
		if (same_string(name, engine_names[can_be_forced[i]]))
			return can_be_forced[i];
	die(STATUS_USAGE, "SEDBOX_REGEX_ENGINE is none of backtrack, pike, lazy-dfa and one-pass: %s",
	    name);
}

void trace_engine(enum engine engine, enum outcome outcome)
{
	static const char *const outcomes[] = {
		[NO_MATCH] = "no match", [MATCHED] = "match", [GAVE_UP] = "gave up"
	};

	if (environment_value("SEDBOX_REGEX_TRACE"))
		complain("regex: %s: %s", engine_names[engine], outcomes[outcome]);
}
