/* The command line of grep: what each option sets. */
#include "applets/applets.h"
#include "applets/grep/grep.h"
#include "applets/grep/option_table.h"
#include "applets/grep/usage.h"
#include "libbb/io/directory.h"
#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/text/charclass.h"

struct arguments {
	struct options options;
	struct patterns patterns;
	bool wants_color;
	int syntax;
	unsigned flags;
	uint64_t context;
};

/* A word that an option takes as its value. A table of them ends with an empty word. */
struct choice {
	char word[sizeof("without-match")];
	unsigned char meaning;
};

/* The meaning of the word that the value spells, or of the only word that it begins. Case is ignored. */
static unsigned choice_of(const char *value, const struct choice *choices)
{
	unsigned meaning = 0;
	unsigned begun = 0;

	for (const struct choice *choice = choices; *choice->word; choice++) {
		size_t len = 0;

		while (value[len] && lower_case((unsigned char)value[len], false) == choice->word[len])
			len++;
		if (value[len])
			continue;
		if (!choice->word[len])
			return choice->meaning;
		meaning = choice->meaning;
		begun++;
	}
	if (begun != 1)
		die_with_usage("invalid value: %s", value);
	return meaning;
}

/* A decimal number as strtol reads it. One too large to hold is as good as the largest. */
static int64_t number_of(const char *value)
{
	const char *sign = value;
	uint64_t size;

	while (class_has(CLASS_SPACE, (unsigned char)*sign, false))
		sign++;
	if (!parse_number(is_one_of(*sign, "+-") ? sign + 1 : sign, &size))
		die(STATUS_USAGE, "invalid count: %s", value);
	int64_t number = (int64_t)MIN(size, INT64_MAX);

	return *sign == '-' ? -number : number;
}

static uint64_t count_of(const char *value)
{
	int64_t count = number_of(value);

	if (count < 0)
		die(STATUS_USAGE, "invalid count: %s", value);
	return count;
}

/* A negative limit is none. */
static uint64_t limit_of(const char *value)
{
	int64_t limit = number_of(value);

	return limit < 0 ? NOT_GIVEN : (uint64_t)limit;
}

/* -q overrides -l and -L, of which the later one wins, and they override -c. */
static void ask_for_report(struct grep *grep, int key)
{
	if (key == 'q' || grep->report == REPORT_NOTHING)
		grep->report = REPORT_NOTHING;
	else if (key == 'l')
		grep->report = REPORT_MATCHING_FILES;
	else if (key == 'L')
		grep->report = REPORT_OTHER_FILES;
	else if (grep->report == REPORT_LINES)
		grep->report = REPORT_COUNT;
}

static void set_syntax(struct arguments *arguments, int key)
{
	if (key == 'P')
		refuse_option_if(arguments->options.word, MISSING(FEATURE_REGEX_PERL, BEYOND_POSIX));
	if (ENABLE_BUSYBOX_DIALECT && ENABLE_FEATURE_REGEX_PERL && key == 'P')
		is_call_for_gnu = true;
	if (!arguments->syntax || arguments->syntax == key)
		arguments->syntax = key;
	else if (in_busybox_dialect() && is_one_of(arguments->syntax, "EF") && is_one_of(key, "EF"))
		arguments->syntax = 'F'; /* in BusyBox it wins over -E, in either order */
	else
		die(STATUS_USAGE, "-%c and -%c conflict", arguments->syntax, key);
}

static void apply_pattern_option(struct arguments *arguments, int key, const char *value)
{
	if (key == 'e' || key == 'f')
		add_patterns(&arguments->patterns, value, key == 'f');
	else if (is_one_of(key, "EFP"))
		set_syntax(arguments, key);
	else if (key == 'i')
		arguments->flags |= REGEX_IGNORE_CASE;
	else
		arguments->flags |= key == 'w' ? REGEX_WHOLE_WORD : REGEX_WHOLE_LINE;
}

/* -NUM. Its first digit has been read as an option; the others follow in the cluster. */
static uint64_t take_context(struct options *options)
{
	struct text rest = text_of(options->cluster - 1);
	uint64_t count = text_take_number(&rest);

	options->cluster = rest.data;
	return MIN(count, INT64_MAX);
}

/* -U and -u are accepted and ignored, because they mean something only on DOS. */
static void apply_gnu_option(struct grep *grep, struct arguments *arguments, int key, const char *value)
{
	/* BusyBox has -I too, although no file is binary to it. */
	if (!ENABLE_FEATURE_GREP_GNU_OPTIONS && in_busybox_dialect() && key == 'I')
		return;
	refuse_option_if(arguments->options.word, MISSING(FEATURE_GREP_GNU_OPTIONS, BEYOND_POSIX));
	if (is_digit(key)) {
		grep->has_context = true;
		arguments->context = take_context(&arguments->options);
	} else if (key == 'G') {
		set_syntax(arguments, key);
	} else if (key == 'y') {
		arguments->flags |= REGEX_IGNORE_CASE;
	} else if (key == *KEY_NO_IGNORE_CASE) {
		arguments->flags &= ~REGEX_IGNORE_CASE;
	} else if (key == 'I') {
		grep->binary_files = BINARY_NEVER_MATCHES;
	} else if (key == *KEY_BINARY_FILES) {
		static const struct choice choices[] = {
			{ "binary", BINARY_WITHHELD },
			{ "text", BINARY_AS_TEXT },
			{ "without-match", BINARY_NEVER_MATCHES },
			{ "", 0 },
		};

		grep->binary_files = choice_of(value, choices);
	} else if (key == 'V') {
		/*
		 * A script that finds "GNU" in the version is likely to use -P next. So BusyBox's dialect
		 * claims to be like GNU only if -P is built in.
		 */
		bool is_like_gnu = ENABLE_FEATURE_REGEX_PERL || !in_busybox_dialect();

		print_and_finish(is_like_gnu ? GREP_GNU_VERSION GREP_VERSION : GREP_VERSION);
	}
}

static void apply_color_option(struct arguments *arguments, const char *value)
{
	enum when { NEVER, ALWAYS, AUTO };
	static const struct choice choices[] = {
		{ "never", NEVER }, { "no", NEVER },     { "none", NEVER }, { "always", ALWAYS },
		{ "yes", ALWAYS },  { "force", ALWAYS }, { "auto", AUTO },  { "tty", AUTO },
		{ "if-tty", AUTO }, { "", 0 },
	};

	/* BusyBox accepts the option, and colors nothing. */
	if (!ENABLE_FEATURE_GREP_COLOR && in_busybox_dialect())
		return;
	refuse_option_if(arguments->options.word, MISSING(FEATURE_GREP_COLOR, BEYOND_POSIX));
	enum when when = value ? choice_of(value, choices) : AUTO;

	arguments->wants_color = when == ALWAYS || (when == AUTO && terminal_has_color());
}

static void apply_layout_option(struct grep *grep, struct arguments *arguments, int key, const char *value)
{
	refuse_option_if(arguments->options.word, MISSING(FEATURE_GREP_LAYOUT, BEYOND_POSIX));
	grep->shows_offsets |= key == 'b';
	grep->aligns |= key == 'T';
	grep->ends_names_in_nul |= key == 'Z';
	grep->flushes_lines |= key == *KEY_LINE_BUFFERED;
	if (key == *KEY_LABEL)
		grep->label = value;
	else if (key == *KEY_SEPARATOR || key == *KEY_NO_SEPARATOR)
		grep->group_separator = value;
	else
		grep->is_decorated = true;
}

static void apply_file_option(struct grep *grep, struct arguments *arguments, int key, const char *value)
{
	refuse_option_if(arguments->options.word, MISSING(FEATURE_GREP_FILE_CHOICE, BEYOND_POSIX));
	if (key == 'd') {
		static const struct choice choices[] = {
			{ "read", DIRECTORIES_READ },
			{ "recurse", DIRECTORIES_RECURSE },
			{ "skip", DIRECTORIES_SKIP },
			{ "", 0 },
		};

		grep->directories = choice_of(value, choices);
	} else if (key == 'D') {
		static const struct choice choices[] = {
			{ "read", DEVICES_READ },
			{ "skip", DEVICES_SKIP },
			{ "", 0 },
		};

		grep->devices = choice_of(value, choices);
	} else if (key == *KEY_EXCLUDE_FROM) {
		read_exclusions(&grep->file_rules, value);
	} else if (key == *KEY_EXCLUDE_DIR) {
		add_name_rule(&grep->directory_rules, without_final_slashes(value), true);
	} else {
		add_name_rule(&grep->file_rules, text_of(value), key == *KEY_EXCLUDE);
	}
}

static void ask_for_recursion(struct grep *grep, const struct arguments *arguments, int key)
{
	/* BusyBox has -R too. */
	if (key == 'R' && !in_busybox_dialect())
		refuse_option_if(arguments->options.word, MISSING(FEATURE_GREP_FILE_CHOICE, BEYOND_POSIX));
	refuse_option_if(arguments->options.word, MISSING(FEATURE_GREP_RECURSIVE, BEYOND_POSIX));
	grep->follows_links |= key == 'R';
	grep->directories = DIRECTORIES_RECURSE;
}

static void apply_option(struct grep *grep, struct arguments *arguments, int key, const char *value)
{
	grep->visits_each_line |= ENABLE_FEATURE_WORD_SCAN && !is_one_of(key, SKIPPING_KEYS);
	grep->inverts |= key == 'v';
	grep->only_matches |= key == 'o';
	grep->numbers_lines |= key == 'n';
	grep->hides_errors |= key == 's';
	grep->has_context |= is_one_of(key, "ABC");
	if (is_one_of(key, "efEFPiwx"))
		apply_pattern_option(arguments, key, value);
	else if (is_one_of(key, GNU_KEYS))
		apply_gnu_option(grep, arguments, key, value);
	else if (is_one_of(key, LAYOUT_KEYS))
		apply_layout_option(grep, arguments, key, value);
	else if (is_one_of(key, FILE_CHOICE_KEYS))
		apply_file_option(grep, arguments, key, value);
	else if (key == *KEY_COLOR)
		apply_color_option(arguments, value);
	else if (is_one_of(key, "clLq"))
		ask_for_report(grep, key);
	else if (key == 'H' || key == 'h')
		grep->names = key == 'H' ? NAMES_ALWAYS : NAMES_NEVER;
	else if (key == 'A')
		grep->after = count_of(value);
	else if (key == 'B')
		grep->before = count_of(value);
	else if (key == 'C')
		arguments->context = count_of(value);
	else if (key == 'm')
		grep->most = limit_of(value);
	else if (key == 'r' || key == 'R')
		ask_for_recursion(grep, arguments, key);
	else if (key == 'a')
		grep->binary_files = BINARY_AS_TEXT;
	else if (key == 'z')
		grep->delimiter = '\0';
	else if (key == *KEY_HELP)
		show_help();
}

void read_grep_arguments(struct grep *grep, char **argv, int syntax)
{
	struct arguments arguments = {
		.options = { .shorts = SHORT_OPTIONS,
		             .longs = ENABLE_FEATURE_LONG_OPTIONS ? LONG_OPTIONS : BUSYBOX_LONG_OPTIONS,
		             .operands = argv + 1 },
		.syntax = syntax,
	};

	grep->delimiter = '\n';
	grep->before = grep->after = grep->most = NOT_GIVEN;
	grep->group_separator = "--";
	grep->label = "(standard input)";
	for (int key; (key = next_option(&arguments.options));)
		apply_option(grep, &arguments, key, arguments.options.value);
	if (ENABLE_FEATURE_GREP_COLOR && arguments.wants_color) {
		read_palette(&grep->palette);
		grep->is_decorated = true;
	}
	grep->files = arguments.options.operands;
	if (grep->before == NOT_GIVEN)
		grep->before = arguments.context;
	if (grep->after == NOT_GIVEN)
		grep->after = arguments.context;
	if (grep->report != REPORT_LINES)
		grep->before = grep->after = 0;
	if (!arguments.patterns.origins.len) {
		if (!*grep->files)
			die(STATUS_USAGE, "no pattern given; try --help");
		add_patterns(&arguments.patterns, *grep->files++, false);
	}
	if (is_one_of(arguments.syntax, "EF"))
		arguments.flags |= arguments.syntax == 'E' ? REGEX_EXTENDED : REGEX_FIXED;
	if (ENABLE_FEATURE_REGEX_PERL && arguments.syntax == 'P') {
		/*
		 * With a negative look-around, the strict regex of match.h can match a line that the quick
		 * one rejects. So -P compiles only the strict one.
		 */
		arguments.flags |= REGEX_PERL | REGEX_EXTENDED | REGEX_VALID_ONLY;
		keep_one_pattern(&arguments.patterns);
	}
	bool match_all = are_all_empty(&arguments.patterns) &&
	                 !(arguments.flags & (REGEX_WHOLE_WORD | REGEX_WHOLE_LINE));

	grep->selects_nothing = grep->inverts ? match_all : !arguments.patterns.text.len;
	/*
	 * grep -c '' counts lines. So does grep -cv with no pattern, which is quicker because it need not
	 * search each line.
	 */
	if (FAVOURS_SPEED && match_all && !grep->inverts && grep->report == REPORT_COUNT) {
		grep->inverts = true;
		arguments.patterns.text.len = arguments.patterns.origins.len = 0;
	}
	if (ENABLE_FEATURE_GREP_LIST_WARNINGS)
		grep->odd_lists = arguments.patterns.odd_lists;
	check_patterns(&arguments.patterns, arguments.flags);
	grep->matcher = matcher_compile(&arguments.patterns.text, arguments.flags);
}
