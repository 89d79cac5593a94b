/* -i: while a file is read, the output is its replacement. */
#include "applets/sed/preview/preview.h"
#include "applets/sed/run/run.h"
#include "libbb/process/message.h"

static bool reaches_other_files(const struct command *command)
{
	return is_one_of(command->name, "erRwW") ||
	       (command->name == 's' && s_has(command->substitution, S_WRITE | S_EVALUATE));
}

/* May files be replaced later, in groups? Not if the script or BSD's -I could look at a file meanwhile. */
static bool allows_groups(const struct editor *ed)
{
	if (!has(&ed->settings, SEPARATE) || has(&ed->settings, NO_SYNC | COPY | DEBUG))
		return false;
	for (size_t i = 0; i < ed->program.count; i++)
		if (reaches_other_files(&ed->program.commands[i]))
			return false;
	return true;
}

/* -i replaces a link by a file of its own. A script may rely on that, so a link is never skipped as
 * unchanged. */
static bool is_only_name(const char *path)
{
	struct stat name;

	return !lstat(path, &name) && S_ISREG(name.st_mode) && name.st_nlink == 1;
}

void choose_write_back(struct editor *ed)
{
	ed->replacement.writes_back = has(&ed->settings, COPY);
	/* The other dialects have no -c, and -c does not help a backup into a closed directory. */
	if (!has(&ed->settings, TRADITIONAL | COPY) && !ed->settings.backup_suffix)
		ed->replacement.write_back_advice = "-c writes into the file itself";
}

bool begin_in_place(struct editor *ed)
{
	struct original *original = &ed->replacement.original;
	const char *suffix = ed->settings.backup_suffix;

	original->path = ed->reader.name;
	original->fd = ed->reader.fd;
	if (fstat(original->fd, &original->status))
		die_cannot("read", original->path);
	if (!S_ISREG(original->status.st_mode)) {
		complain("cannot edit %s: not a regular file", original->path);
		ed->input_status = STATUS_IO;
		return false;
	}
	ed->replacement.keeps_unchanged =
		has(&ed->settings, KEEP_UNCHANGED | MUST_CHANGE) ||
		(ENABLE_FEATURE_REPLACE_SKIP_UNCHANGED && is_only_name(original->path));
	if (is_preview(ed)) {
		begin_preview(ed);
		return true;
	}
	ed->replacement.skips_sync = has(&ed->settings, NO_SYNC);
	if (ENABLE_FEATURE_SED_COPY)
		choose_write_back(ed);
	/* A file on its own has none to wait for. */
	if (ENABLE_FEATURE_REPLACE_GROUPS && *ed->settings.files)
		ed->replacement.may_wait = allows_groups(ed);
	replace_begin(&ed->replacement, backup_name(original->path, suffix, has(&ed->settings, BSD_RULES)));
	ed->out = (struct stream){ .output = &ed->replacement.output };
	return true;
}

void note_unchanged(struct editor *ed, const char *name)
{
	if (has(&ed->settings, MUST_CHANGE)) {
		complain("%s is unchanged", name);
		if (!ed->input_status)
			ed->input_status = STATUS_UNCHANGED;
	}
}

void end_in_place(struct editor *ed)
{
	replace_end();
	if (explains_misses(ed))
		ed->sample.len = 0;
	/* q has ended the run before these. */
	for (char **file = ed->settings.files; has(&ed->settings, MUST_CHANGE | MUST_MATCH) && *file;
	     file++) {
		if (has(&ed->settings, MUST_MATCH))
			report_misses(ed, *file);
		note_unchanged(ed, *file);
	}
}

void commit_in_place(struct editor *ed)
{
	if (has(&ed->settings, MUST_MATCH) && report_misses(ed, ed->reader.name)) {
		/* A preview has started none. */
		replace_abandon(&ed->replacement);
		note_unchanged(ed, ed->reader.name);
		return;
	}
	if (is_preview(ed)) {
		if (!finish_preview(ed))
			note_unchanged(ed, ed->reader.name);
		return;
	}
	replace_prepare(&ed->replacement);
	reader_close(&ed->reader);
	/* R may have the same file open. */
	if (ENABLE_FEATURE_SED_GNU_COMMANDS)
		rewind_files(ed, false);
	replace_commit(&ed->replacement, *ed->settings.files);
	if (is_unchanged(&ed->replacement))
		note_unchanged(ed, ed->reader.name);
}
