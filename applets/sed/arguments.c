#include "applets/sed/arguments.h"

#include <unistd.h>

#include "applets/applets.h"
#include "applets/sed/conditions.h"
#include "applets/sed/run/editor.h"
#include "applets/sed/usage.h"
#include "applets/sed/values.h"
#include "libbb/base/alloc.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/process/named_value.h"
#include "libbb/process/needs.h"
#include "libbb/process/options.h"

#define NOTHING_OF(...)
#define LONG_OF(key, letter, name, ...) key name "\0"

#define NO_PIECE SIZE_MAX
#define NO_EXPRESSION_MESSAGE "--or-append needs an expression before it"

static const char only_help[] = KEY_HELP "help\0";
static const char long_options[] = SED_OPTION_TABLE(LONG_OF, NOTHING_OF, LATER_OPTIONS);

static ALWAYS_INLINE const char *long_options_of(const struct settings *settings)
{
	if (has(settings, TRADITIONAL) || !HAS_LONG_OPTIONS)
		return only_help;
	return ENABLE_FEATURE_LONG_OPTIONS ? long_options : SED_BUSYBOX_LONG_OPTIONS;
}

/* In a build without long options, an option that has no letter needs no check. */
#define CAN_COME(letter) (ENABLE_FEATURE_LONG_OPTIONS || ENABLE_BSDSED || HAS_LETTER(letter))

#define KEY_OF(key, ...) key
#define TRAIT_OF_SHORT(key, letter, trait, need) IS_BUILT_##need ? (trait) : 0,
#define TRAIT_OF(key, letter, name, trait, need) IS_BUILT_##need ? (trait) : 0,

static trait_set traits_of(int key)
{
	static const char keys[] = SED_OPTION_TABLE(KEY_OF, KEY_OF, );
	static const trait_set traits[] = { SED_OPTION_TABLE(TRAIT_OF, TRAIT_OF_SHORT, ) };

	return traits[find_in(keys, key) - keys];
}

#define ALWAYS NULL
#define WITH(symbol) MISSING(symbol, BEYOND_POSIX)
#define IN_GNU_WITH(symbol) (has(settings, TRADITIONAL) ? NULL : WITH(symbol))
#define IN_THIS_BUILD(symbol) (ENABLE_##symbol ? NULL : NOT_BUILT_IN(symbol))
#define CHECK_SHORT(its_key, letter, trait, need)  \
	if (CAN_COME(letter) && key == *(its_key)) \
		return need;
#define CHECK(its_key, letter, name, trait, need) CHECK_SHORT(its_key, letter, trait, need)

/* Why this build refuses the option; or NULL. */
static const char *missing_feature(const struct settings *settings, int key)
{
	SED_OPTION_TABLE(CHECK, CHECK_SHORT, )
	return NULL;
}

static bool is_long_in_busybox(int key)
{
	for (const char *row = SED_BUSYBOX_LONG_OPTIONS; *row; row = next_string(row))
		if (*row == key)
			return true;
	return false;
}

/* What an option needs beside its own symbol. */
static void note_further_needs(int key, const char *word)
{
	if (word[1] == '-' && key != *KEY_NEEDS && !(in_busybox_dialect() && is_long_in_busybox(key)))
		note_need("FEATURE_LONG_OPTIONS", BEYOND_POSIX);
	if (key == 'c') {
		note_need("FEATURE_SED_IN_PLACE", BEYOND_POSIX);
		note_need("FEATURE_REPLACE_MOUNTED", BEYOND_POSIX);
	}
}

/*
 * An --or-append belongs to the -e or -f before it. If there has been none, it belongs to the script among
 * the operands, which place_early_or_appends checks once all options are known.
 */
static void add_or_append(struct settings *settings, const struct script *script,
                          const struct options *options)
{
	struct or_append **end = &settings->or_appends;

	if (!script_is_given(script) && !options->operand_count)
		die_with_usage(NO_EXPRESSION_MESSAGE);
	while (*end)
		end = &(*end)->next;
	*end = xcalloc(1, sizeof(**end));
	**end = (struct or_append){ .piece = script_is_given(script) ? script_piece_count(script) - 1
		                                                     : NO_PIECE,
		                    .text = options->value };
}

/* The argv for --exec: the option's value, and then the rest of the command line. */
static char **take_program(struct options *options)
{
	char **rest = options->operands + options->next_word;
	size_t count = 0;

	while (rest[count])
		count++;
	char **program = xcalloc(count + 2, sizeof(*program));

	program[0] = (char *)options->value;
	memcpy(program + 1, rest, count * sizeof(*program));
	*rest = NULL;
	return program;
}

/* For the options that need to know what came before them, or what comes after. */
static void apply_placed_option(struct settings *settings, const struct script *script,
                                struct options *options, int key)
{
	const char *next = options->operands[options->next_word];

	/*
	 * If the user typed --output $FILE --exec app and FILE was empty, the shell has left --output
	 * --exec app. Without this check, sed would write a file named --exec and read app as an input.
	 */
	if ((ENABLE_FEATURE_SED_OUTPUT || ENABLE_FEATURE_SED_OR_APPEND) &&
	    is_one_of(key, KEY_OUTPUT KEY_OR_APPEND KEY_ARG_ENV KEY_IF) &&
	    same_string(options->value, "--exec"))
		die_with_usage("%s needs a value before --exec", options->word);
	if (ENABLE_FEATURE_SED_OR_APPEND && key == *KEY_OR_APPEND)
		add_or_append(settings, script, options);
	else if (ENABLE_FEATURE_SED_EXEC_PROGRAM && key == *KEY_EXEC)
		settings->program = take_program(options);
	else if (ENABLE_FEATURE_SED_ADVICE && key == 'i' && !options->value && next &&
	         is_one_of(*next, ".~") && !find_in(next, '/'))
		settings->loose_suffix = next;
}

/* An --or-append before any -e or -f is right only if none follows, so that the script is an operand. */
static void place_early_or_appends(const struct settings *settings, const struct script *script)
{
	for (struct or_append *or_append = settings->or_appends; or_append && or_append->piece == NO_PIECE;
	     or_append = or_append->next) {
		if (script_is_given(script))
			die_with_usage(NO_EXPRESSION_MESSAGE);
		or_append->piece = 0;
	}
}

static void refuse_conflicts(const struct settings *settings)
{
	if (has(settings, OUTPUT) && has(settings, IN_PLACE))
		die_with_usage("--output and -i conflict");
	if (has(settings, NO_CLOBBER) && !has(settings, OUTPUT))
		die_with_usage("--no-clobber needs --output");
	if (ENABLE_FEATURE_SED_EXEC_PROGRAM && settings->program && has(settings, SANDBOX))
		die(STATUS_USAGE, "--exec is not allowed with --sandbox");
}

/* An --arg or --arg-file that waits until it is known whether --no-clobber makes it needless. */
struct value_option {
	int key;
	const char *setting;
};

static struct buffer value_options;

static ALWAYS_INLINE bool is_value_option(int key)
{
	return key == *KEY_ARG || (ENABLE_FEATURE_SED_ARG_FILE && key == *KEY_ARG_FILE);
}

static void apply_value_option(struct settings *settings, int key, const char *setting)
{
	if (ENABLE_FEATURE_SED_ARG_FILE && key == *KEY_ARG_FILE)
		add_value_from_file(settings, setting);
	else
		add_value(settings, setting);
}

static void apply_waiting_values(struct settings *settings)
{
	const struct value_option *list = (const struct value_option *)value_options.data;

	settings->output_exists = has(settings, NO_CLOBBER) && is_replaceable_output(settings->output);
	for (size_t i = 0; ENABLE_FEATURE_SED_ARG && i < value_options.len / sizeof(*list); i++)
		apply_value_option(settings, list[i].key, list[i].setting);
}

static void apply_option(struct settings *settings, struct script *script, int key, const char *value)
{
	settings->traits |= traits_of(key);
	if (has(settings, LISTS_NEEDS) && is_one_of(key, KEY_HELP KEY_VERSION))
		print_and_finish(list_needs());
	if (key == 'e') {
		script_add_expression(script, value);
	} else if (key == 'f') {
		script_add_file(script, value);
	} else if (ENABLE_FEATURE_SED_IN_PLACE && key == 'i') {
		settings->backup_suffix = value && *value ? value : NULL;
	} else if (ENABLE_BSDSED && key == 'I') {
		settings->traits &= ~SEPARATE;
		settings->backup_suffix = value && *value ? value : NULL;
	} else if (ENABLE_BSDSED && key == 'l' && has(settings, BSD_RULES)) {
		settings->traits |= UNBUFFERED;
	} else if (ENABLE_FEATURE_SED_GNU_OPTIONS && key == 'l') {
		uint64_t width;

		if (!parse_number(value, &width))
			die_with_usage("invalid line length: %s", value);
		settings->list_width = MIN(width, SIZE_MAX);
	} else if (ENABLE_FEATURE_SED_TEXT_MODE && key == 'b') {
		settings->traits &= ~TEXT_MODE;
	} else if (ENABLE_FEATURE_SED_ARG && is_value_option(key)) {
		if (ENABLE_FEATURE_SED_NO_CLOBBER)
			*(struct value_option *)buffer_push(&value_options, sizeof(struct value_option)) =
				(struct value_option){ key, value };
		else
			apply_value_option(settings, key, value);
	} else if (ENABLE_FEATURE_SED_ARG_ENV && key == *KEY_ARG_ENV) {
		*(const char **)buffer_push(&settings->prefixes, sizeof(value)) = value;
		expects_values = true;
	} else if (ENABLE_FEATURE_SED_IF && key == *KEY_IF) {
		add_condition(settings, script, value);
	} else if (ENABLE_FEATURE_SED_OUTPUT && key == *KEY_OUTPUT) {
		if (settings->output)
			complain("warning: --output is given twice, and only the last counts");
		settings->output = value;
	} else if (ENABLE_FEATURE_SED_MUST_MATCH && key == *KEY_MUST_MATCH && value) {
		if (!same_string(value, "all"))
			die_with_usage("--must-match takes only the value all, not %s", value);
		settings->must_match_all = true;
	} else if (HAS_LONG_OPTIONS && key == *KEY_HELP) {
		show_help();
	} else if (HAS_LONG_OPTIONS && key == *KEY_VERSION) {
		print_and_finish(SED_VERSION);
	}
}

/*
 * BSD's -i ''. Beside -e or -f the empty word can only be a suffix. Otherwise it is the script, as
 * in GNU sed: the word after it could be a script or a file, and a wrong guess would destroy one.
 */
static void drop_empty_suffix(struct settings *settings, struct script *script, size_t index)
{
	if (!script_is_given(script)) {
		settings->hints_at_bsd = index == 0;
		return;
	}
	refuse_option_if("-i ''", MISSING(FEATURE_SED_COMPAT_OPTIONS, BEYOND_POSIX));
	for (char **file = settings->files + index; *file; file++)
		file[0] = file[1];
}

/*
 * Under POSIXLY_CORRECT every word after an operand is a file name, even --dry-run or --exec. The user
 * meant an option, so sed stops before it edits a file unasked or reads the program as an input.
 */
static void refuse_late_options(const struct settings *settings, const char *shorts)
{
	const char *word;

	for (char **files = settings->files; (word = *files); files++) {
		bool is_like_option = word[0] == '-' && (word[1] == '-' || is_one_of(word[1], shorts));

		if ((has(settings, IN_PLACE | OUTPUT) && is_like_option && access(word, F_OK)) ||
		    (has(settings, POSIX_RULES) && same_string(word, "--exec")))
			die(STATUS_USAGE, "%s is no file, and too late for an option", word);
	}
}

void read_arguments(enum dialect_name dialect, char **argv, struct settings *settings,
                    struct script *script)
{
	const struct dialect *row = start_dialect(dialect, settings);
	struct options options = {
		.shorts = row->options,
		.longs = long_options_of(settings),
		.stop_at_operand = has(settings, POSIX_RULES),
		.operands = argv + 1,
		.last_key = ENABLE_FEATURE_SED_EXEC_PROGRAM ? *KEY_EXEC : 0,
	};
	size_t empty_suffix = SIZE_MAX; /* its index among the operands */
	const char *edit_option = NULL; /* one that means nothing without -i */

	for (int key; (key = next_option(&options));) {
		const char *next = options.operands[options.next_word];

		refuse_option_if(options.word, missing_feature(settings, key));
		if (ENABLE_FEATURE_SED_NEEDS)
			note_further_needs(key, options.word);
		if (ENABLE_FEATURE_SED_IN_PLACE && key == 'i' && !options.value && next && !*next)
			empty_suffix = options.operand_count;
		if (ENABLE_FEATURE_LONG_OPTIONS && is_one_of(key, KEY_KEEP KEY_MUST KEY_DRY_RUN))
			edit_option = options.word;
		apply_option(settings, script, key, options.value);
		apply_placed_option(settings, script, &options, key);
	}
	settings->files = options.operands;
	if (ENABLE_FEATURE_LONG_OPTIONS && edit_option && !has(settings, IN_PLACE | OUTPUT))
		die_with_usage("%s needs -i" IF_FEATURE_SED_OUTPUT(" or --output"), edit_option);
	refuse_conflicts(settings);
	if (ENABLE_FEATURE_SED_NO_CLOBBER)
		apply_waiting_values(settings);
	if (ENABLE_FEATURE_SED_IF)
		decide_conditions(settings, script);
	if (has(settings, OR_APPEND))
		place_early_or_appends(settings, script);
	if (has(settings, NO_EXTENSIONS) && !has(settings, TRADITIONAL))
		settings->regex_operators = "";
	if (has(settings, BUSYBOX_RULES) && has(settings, NO_EXTENSIONS))
		settings->traits &= ~BUSYBOX_RULES;
	if (has(settings, IN_PLACE) && empty_suffix != SIZE_MAX)
		drop_empty_suffix(settings, script, empty_suffix);
	if (!script_is_given(script)) {
		if (!*settings->files)
			die_with_usage("no script given");
		script_add_expression(script, *settings->files++);
	}
	refuse_late_options(settings, row->options);
}
