#include "libbb/process/options.h"

#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"

static const char *take_word(struct options *options)
{
	const char *word = options->operands[options->next_word];

	if (word)
		options->next_word++;
	return word;
}

static int short_option(struct options *options)
{
	char letter = *options->cluster++;
	const char *spec = letter == ':' || !options->shorts ? NULL : find_in(options->shorts, letter);

	if (!spec)
		die_with_usage("unknown option -%c", letter);
	if (spec[1] != ':')
		return letter;
	if (*options->cluster)
		options->value = options->cluster;
	else if (spec[2] != ':' && !(options->value = take_word(options)))
		die_with_usage("option -%c needs a value", letter);
	options->cluster = NULL;
	return letter;
}

/*
 * The row for the name, or for the one option whose name it begins; or NULL. A value after = is no part of
 * the name.
 */
static const char *find_long_option(const char *rows, const char *name)
{
	const char *found = NULL;
	bool ambiguous = false;

	for (const char *row = rows; *row && !(found && !row[1]); row = next_string(row)) {
		size_t len = 0;

		while (name[len] && name[len] != '=' && name[len] == row[1 + len])
			len++;
		if (name[len] && name[len] != '=')
			continue;
		if (!row[1 + len] || is_one_of(row[1 + len], "=?"))
			return row;
		ambiguous |= found && *found != *row;
		found = row;
	}
	if (ENABLE_FEATURE_LONG_OPTIONS && (!found || ambiguous))
		die_with_usage("%s option --%s", found ? "ambiguous" : "unknown", name);
	return ambiguous ? NULL : found;
}

static int long_option(struct options *options, const char *name)
{
	const char *row = ENABLE_FEATURE_LONG_OPTIONS || in_busybox_dialect()
	                          ? find_long_option(options->longs ? options->longs : "", name)
	                          : NULL;

	if (!ENABLE_FEATURE_LONG_OPTIONS && !row)
		refuse_option(options->word, NOT_BUILT_IN(FEATURE_LONG_OPTIONS));
	const char *equals = find_in(name, '=');
	char kind = text_end(text_of(row))[-1];

	if (equals && !is_one_of(kind, "=?"))
		die_with_usage("option --%s takes no value", row + 1);
	if (equals)
		options->value = equals + 1;
	else if (kind == '=' && !(options->value = take_word(options)))
		die_with_usage("option --%s needs a value", name);
	return *row;
}

static ALWAYS_INLINE bool only_shows(void)
{
	return ENABLE_DEBUG_OPTIONS && environment_value("SEDBOX_SHOW_OPTIONS");
}

/* Write the record of one option to standard error, in the form that options.h describes. */
static void show(const struct options *options, int key, const char *value)
{
	const char *record = xformat("%u %c%s%s", (unsigned)options->next_word - 1, key, value ? "=" : "",
	                             value ? value : "");
	struct text text = text_of(record);

	text.len++;
	write_message(text);
}

static ALWAYS_INLINE int read_option(struct options *options)
{
	bool only_operands = false;
	char *word;

	options->value = NULL;
	if (options->cluster && *options->cluster)
		return short_option(options);
	while ((word = options->operands[options->next_word])) {
		options->next_word++;
		options->word = word;
		if (only_operands || word[0] != '-' || !word[1]) {
			if (only_shows())
				show(options, ' ', word);
			options->operands[options->operand_count++] = word;
			only_operands |= options->stop_at_operand;
		} else if (word[1] != '-') {
			options->cluster = word + 1;
			return short_option(options);
		} else if (word[2]) {
			return long_option(options, word + 2);
		} else {
			only_operands = true;
		}
	}
	options->operands[options->operand_count] = NULL;
	return 0;
}

int next_option(struct options *options)
{
	if (only_shows()) {
		for (int key; (key = read_option(options));) {
			show(options, key, options->value);
			if (key == options->last_key)
				break;
		}
		give_up(STATUS_OK);
	}
	return read_option(options);
}
