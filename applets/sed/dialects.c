#include "applets/sed/arguments.h"

#include <unistd.h>

#include "libbb/base/environment.h"
#include "libbb/io/file.h"
#include "libbb/process/needs.h"
#include "libbb/regex/regex.h"
#include "libbb/text/utf8.h"

#define ROW_OF(dialect, is_built, options, traits, width) [dialect] = { traits, options, width },

static const struct dialect dialects[] = { SED_DIALECT_TABLE(ROW_OF) };

/* Replace *width with the variable's value, if that is a number of at least minimum. */
static bool width_from_variable(const char *name, size_t minimum, size_t *width)
{
	const char *value = environment_value(name);
	uint64_t number;

	if (!value || !parse_number(value, &number) || number < minimum)
		return false;
	*width = MIN(number, SIZE_MAX);
	return true;
}

static void read_gnu_environment(struct settings *settings)
{
	if (environment_value("POSIXLY_CORRECT") && !MISSING(FEATURE_SED_GNU_OPTIONS, IN_POSIX))
		settings->traits |= ENVIRONMENT_TRAITS;
	if (width_from_variable("COLS", 2, &settings->list_width) &&
	    !MISSING(FEATURE_SED_GNU_OPTIONS, BEYOND_POSIX))
		settings->list_width--;
}

static void read_bsd_environment(struct settings *settings)
{
	if (width_from_variable("COLUMNS", 1, &settings->list_width))
		return;

	int width = terminal_width(STDOUT_FILENO);

	if (width > 0)
		settings->list_width = width;
}

static void read_psed_environment(struct settings *settings)
{
	static char enabled[sizeof("<>wWyB")];
	const char *wanted = environment_value("PSEDEXTBRE");
	size_t count = 0;

	for (const char *c = "<>wWyB"; wanted && *c; c++)
		if (is_one_of(*c, wanted))
			enabled[count++] = *c;
	settings->regex_operators = enabled;
}

const struct dialect *start_dialect(enum dialect_name name, struct settings *settings)
{
	const struct dialect *dialect = &dialects[name];

	*settings = (struct settings){
		.traits = dialect->traits,
		.regex_operators = name == DIALECT_GNU ? REGEX_GNU_OPERATORS : "",
		.list_width = dialect->list_width,
	};
	if (!in_busybox_dialect())
		settings->traits &= ~BUSYBOX_RULES;
	if (has(settings, BSD_RULES))
		read_bsd_environment(settings);
	else if (has(settings, PSED_RULES))
		read_psed_environment(settings);
	else if (has(settings, PLAN9_RULES))
		utf8_enable(); /* Plan 9 has no other encoding. */
	else if (ENABLE_FEATURE_SED_GNU_OPTIONS && name == DIALECT_GNU)
		read_gnu_environment(settings);
	return dialect;
}
