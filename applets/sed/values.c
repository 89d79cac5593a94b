#include "applets/sed/values.h"

#include "applets/sed/secrets.h"
#include "libbb/base/alloc.h"
#include "libbb/base/environment.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"

#define FILE_SUFFIX "_FILE"

/* Remove the suffix from the end of the text, if it is there. */
static bool drop_suffix(struct text *text, const char *suffix)
{
	struct text wanted = text_of(suffix);

	if (wanted.len > text->len ||
	    !text_equals(text_slice(*text, text->len - wanted.len, text->len), wanted))
		return false;
	text->len -= wanted.len;
	return true;
}

static const char *variable_named(struct text name, const char *suffix)
{
	/* The name may come from the input. With one of these in it, it could match another variable. */
	if (text_find(name, '=') < name.len || text_find(name, '\0') < name.len)
		return NULL;
	char *whole = xformat("%.*s%s", (int)name.len, name.data, suffix);
	const char *value = environment_value(whole);

	release(whole);
	return value;
}

const char *variable_value(struct settings *settings, struct text name)
{
	const char *value = variable_named(name, "");
	const char *path = value ? NULL : variable_named(name, FILE_SUFFIX);

	if (!path || !*path || MISSING(FEATURE_SED_ARG_ENV, BEYOND_POSIX))
		return value;
	return read_value(settings, path, xformat("%.*s" FILE_SUFFIX, (int)name.len, name.data));
}

/* Where the :- of a default is; or the length, if there is none before the first =. */
static size_t find_default(struct text setting)
{
	for (size_t at = 0; at + 1 < setting.len && setting.data[at] != '='; at++)
		if (setting.data[at] == ':' && setting.data[at + 1] == '-')
			return at;
	return setting.len;
}

static struct named_value *add_variable(struct settings *settings, struct text name, const char *by_default)
{
	const char *text = variable_value(settings, name);

	if (by_default && (!text || !*text))
		text = by_default;
	if (!text && !keeps_output(settings))
		die(STATUS_USAGE, "--arg %.*s: not in the environment", (int)name.len, name.data);
	return add_named_value(name, text ? text : "");
}

void add_value(struct settings *settings, const char *setting)
{
	struct text whole = text_of(setting);
	size_t len = text_find(whole, '=');

	if (ENABLE_FEATURE_SED_ARG_ENV && find_default(whole) < whole.len) {
		size_t name_len = find_default(whole);

		note_need("FEATURE_SED_ARG_ENV", BEYOND_POSIX);
		struct named_value *value = add_variable(settings, text_slice(whole, 0, name_len),
		                                         setting + name_len + strlen(":-"));

		/* In A:-b=c, A:-b is also a name with the value c. The script may use either name. */
		if (setting[len]) {
			add_named_value(text_slice(whole, 0, len), setting + len + 1)->is_implied = true;
			value->is_implied = true;
		}
	} else if (ENABLE_FEATURE_SED_ARG_ENV && !setting[len]) {
		add_variable(settings, whole, NULL);
	} else {
		const char *text = setting[len] ? setting + len + 1 : environment_value(setting);

		if (!text && keeps_output(settings))
			text = "";
		if (!text)
			die(STATUS_USAGE,
			    "--arg %s: not in the environment; a default or NAME_FILE needs CONFIG_FEATURE_SED_ARG_ENV",
			    setting);
		add_named_value(text_slice(whole, 0, len), text);
	}
}

void add_value_from_file(struct settings *settings, const char *setting)
{
	const char *equals = find_in(setting, '=');

	if (!equals)
		die_with_usage("--arg-file needs NAME=PATH, not %s", setting);
	add_named_value((struct text){ setting, equals - setting },
	                read_value(settings, equals + 1, xformat("--arg-file %s", setting)));
}

static bool is_offered(const struct settings *settings, struct text name)
{
	const char **prefixes = (const char **)settings->prefixes.data;

	for (size_t i = 0; ENABLE_FEATURE_SED_ARG_ENV && i < settings->prefixes.len / sizeof(*prefixes);
	     i++)
		if (text_take(&name, prefixes[i]))
			return true;
	return false;
}

void expect_offered_files(struct settings *settings)
{
	for (char **entry = environment; *entry; entry++) {
		struct text name = text_slice(text_of(*entry), 0, text_find(text_of(*entry), '='));
		const char *equals = text_end(name);

		if (*equals && drop_suffix(&name, FILE_SUFFIX) && is_offered(settings, name) &&
		    !variable_named(name, ""))
			expect_value_file(settings, equals + 1);
	}
}

/* The value of the name, which is made now if --arg-env offers it; or NULL. */
static struct named_value *find_value(struct settings *settings, struct text name)
{
	struct named_value *value = named_value(name);
	const char *text = !value && is_offered(settings, name) ? variable_value(settings, name) : NULL;

	if (!value && !text && keeps_output(settings) && is_offered(settings, name))
		text = "";
	if (text) {
		value = add_named_value(name, text);
		value->is_implied = true;
	}
	return value;
}

/* DEL is escaped too, because TOML and YAML do not allow it in a string. */
static const char *escaped_for_json(const char *text)
{
	enum { DEL = 0x7f };
	static const struct {
		char byte, letter;
	} escapes[] = { { '"', '"' },  { '\\', '\\' }, { '\b', 'b' }, { '\f', 'f' },
		        { '\n', 'n' }, { '\r', 'r' },  { '\t', 't' } };
	struct buffer result = { 0 };

	for (; *text; text++) {
		unsigned char byte = *text;
		size_t i = 0;

		while (i < ARRAY_SIZE(escapes) && escapes[i].byte != *text)
			i++;
		if (i < ARRAY_SIZE(escapes))
			buffer_format(&result, "\\%c", escapes[i].letter);
		else if (byte < ' ' || byte == DEL)
			buffer_format(&result, "\\u00%c%c", '0' + byte / 16, "0123456789abcdef"[byte % 16]);
		else
			buffer_append_byte(&result, byte);
	}
	return buffer_string(&result);
}

/* It is a value of its own, named NAME:json, so that --debug hides it and a regex finds it again. */
static const struct named_value *json_form(struct named_value *value, struct text name)
{
	if (!value->json_form) {
		struct named_value *escaped =
			add_named_value(text_of(xformat("%.*s" JSON_SUFFIX, (int)name.len, name.data)),
		                        escaped_for_json(value->text));

		escaped->is_implied = true;
		escaped->is_unset = value->is_unset;
		escaped->is_private = true;
		value->json_form = escaped;
	}
	return value->json_form;
}

const char *offered_value(struct settings *settings, struct text name, bool as_json)
{
	struct named_value *value = find_value(settings, name);

	if (!value || value->is_unset || (value->is_private && !is_offered(settings, name)))
		return NULL;
	return (ENABLE_FEATURE_SED_ARG_JSON && as_json ? json_form(value, name) : value)->text;
}

void prepare_value(struct settings *settings, struct text text)
{
	if (!text_take(&text, "\\V{") || text_find(text, '}') == text.len)
		return;
	struct text name = text_slice(text, 0, text_find(text, '}'));

	if (named_value(name))
		return;
	bool as_json = drop_suffix(&name, JSON_SUFFIX);
	struct named_value *value = find_value(settings, name);

	if (!value || !as_json)
		return;
	refuse_option_if(JSON_SUFFIX, MISSING(FEATURE_SED_ARG_JSON, BEYOND_POSIX));
	if (ENABLE_FEATURE_SED_ARG_JSON)
		json_form(value, name);
}
