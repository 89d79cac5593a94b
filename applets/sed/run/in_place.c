/* -i: while a file is read, the output is its replacement. */
#include "applets/sed/run/editor.h"
#include "libbb/message.h"

bool begin_in_place(struct editor *ed)
{
	struct original original = { .path = ed->reader.name, .fd = ed->reader.fd };

	if (fstat(original.fd, &original.status))
		die_cannot("read", original.path);
	if (!S_ISREG(original.status.st_mode)) {
		complain("cannot edit %s: not a regular file", original.path);
		ed->input_status = STATUS_IO;
		return false;
	}
	replace_begin(&ed->replacement, &original, ed->settings.backup_suffix);
	ed->out = (struct stream){ .output = &ed->replacement.output };
	return true;
}

/* Each * in the suffix stands for the file's name as given. Without one, the suffix is appended. */
static void name_backup(struct buffer *backup, const char *path, const char *suffix, bool is_literal)
{
	if (is_literal || !find_in(suffix, '*')) {
		buffer_format(backup, "%s%s", path, suffix);
		return;
	}
	for (; *suffix; suffix++) {
		if (*suffix == '*')
			buffer_append(backup, text_of(path));
		else
			buffer_append_byte(backup, *suffix);
	}
}

void commit_in_place(struct editor *ed)
{
	const char *suffix = ed->settings.backup_suffix;

	ed->scratch.len = 0;
	if (suffix)
		name_backup(&ed->scratch, ed->reader.name, suffix, has(&ed->settings, BSD_RULES));
	replace_commit(&ed->replacement, suffix ? buffer_string(&ed->scratch) : NULL);
}
