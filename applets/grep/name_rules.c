/* The rules of --include, --exclude and --exclude-dir, which choose files by their names. */
#include "applets/grep/grep.h"

#include "libbb/io/file.h"
#include "libbb/scan/scan.h"
#include "libbb/text/glob.h"

struct name_rule {
	struct text glob;
	bool excludes;
};

void add_name_rule(struct name_rules *rules, struct text glob, bool excludes)
{
	struct name_rule *rule = buffer_push(&rules->list, sizeof(*rule));

	*rule = (struct name_rule){ glob, excludes };
}

void read_exclusions(struct name_rules *rules, const char *path)
{
	struct buffer lines = { 0 }; /* the rules point into it */

	xread_file(path, &lines, SIZE_MAX);
	for (size_t at = 0; at < lines.len;) {
		struct text line = text_slice(buffer_text(&lines), at, lines.len);

		line.len = scan_byte(line, '\n');
		at += line.len + 1;
		while (line.len && is_one_of(text_end(line)[-1], " \t\r\f\v"))
			line.len--;
		if (line.len)
			add_name_rule(rules, line, true);
	}
}

static bool matches_a_tail(struct text glob, const char *name)
{
	for (const char *tail = name; *tail; tail++)
		if ((tail == name || (tail[-1] == '/' && *tail != '/')) &&
		    glob_matches(glob, text_of(tail)))
			return true;
	return false;
}

bool is_excluded(const struct name_rules *rules, const char *name)
{
	const struct name_rule *list = (const struct name_rule *)rules->list.data;
	size_t count = rules->list.len / sizeof(*list);

	for (size_t i = count; i--;)
		if (matches_a_tail(list[i].glob, name))
			return list[i].excludes;
	return count && !list[0].excludes;
}
