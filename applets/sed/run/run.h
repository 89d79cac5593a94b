/* What the files of the executor share. */
#ifndef APPLETS_SED_RUN_RUN_H
#define APPLETS_SED_RUN_RUN_H

#include "applets/sed/program.h"
#include "applets/sed/run/editor.h"

/* How a command tells the script and the cycle what to do next. */
enum flow {
	NEXT_COMMAND,
	JUMP,          /* to the command's target */
	END_CYCLE,     /* print the pattern space, then start a cycle */
	DISCARD,       /* start a cycle without printing */
	RESTART,       /* run the script again on what is in the pattern space */
	QUIT,          /* as END_CYCLE, then stop */
	QUIT_SILENTLY, /* stop at once */
};

/* commands.c */

/* Run the commands once over the pattern space. */
enum flow run_script(struct editor *ed);

/* select.c */

/* Do the command's addresses select the current line, leaving aside its ! */
bool addresses_select(struct editor *ed, struct command *command);

/*
 * The pattern that the command is to search with: the given one, or for the empty regex the last that was
 * used. Records it as the last. Dies if there is none.
 */
struct pattern *use_pattern(struct editor *ed, struct pattern *pattern, const struct command *command);

/* input.c */

/* Read a line into the pattern space, from the next file if need be. False at the end of input. */
bool read_line(struct editor *ed);

/* Is there a line for n, N and $? Under -s and -i, only the current file counts. */
bool has_next_line(struct editor *ed);

/* After has_next_line: add the delimiter and that line to the pattern space. */
void append_line(struct editor *ed);

/* Finish with the current file. Under -i, this is when it is replaced. */
void close_input(struct editor *ed);

/* Give the ranges their state for the start of the input, or under -s of a file. */
void reset_ranges(struct program *program);

/* in_place.c */

/* Tell the replacement of -c, or else let it suggest -c. */
void choose_write_back(struct editor *ed);

/* Start to replace the reader's file; false, with a complaint, if it is not one to edit. */
bool begin_in_place(struct editor *ed);
void commit_in_place(struct editor *ed);

/* Once, after the last file. */
void end_in_place(struct editor *ed);

/* Under --must-change, complain of the file and set the status. */
void note_unchanged(struct editor *ed, const char *name);

/* output_file.c */

/* Once, before any input and any file of w. */
void begin_output(struct editor *ed);

/* Once, after all else. Replaces the file if the status is 0, and returns the status that then holds. */
int end_output(struct editor *ed, int status);

/* print.c */

/* Write the delimiter that the last line of a stream lacked, because more is to follow. */
void settle_stream(const struct editor *ed, struct stream *stream);

/* The pattern space or the start of it as a line, with a delimiter unless the input had none. */
void print_pattern(struct editor *ed, struct stream *stream);
void print_pattern_part(struct editor *ed, struct stream *stream, size_t len);

/* Text that sed makes up or that comes from the script, and a delimiter. */
void print_text(struct editor *ed, struct text text, char delimiter);

/* Print text as it is, with no delimiter after it. */
void print_bytes(struct editor *ed, struct text text);

/* appends.c */
void queue_append(struct editor *ed, const struct command *command);
void flush_appends(struct editor *ed);

static ALWAYS_INLINE bool has_appends(const struct editor *ed)
{
	return (ENABLE_FEATURE_SED_INSERT || ENABLE_FEATURE_SED_FILES) && ed->appends.len;
}

/* files.c */

/* reader_open, such that sed does not feed on its own output. */
void open_reader(struct editor *ed, struct reader *reader, int fd, const char *name);

void create_files(struct editor *ed);
void write_to_file(struct editor *ed, struct file *file, size_t len);
void copy_file(struct editor *ed, const char *name);
void copy_line_of_file(struct editor *ed, struct file *file);

/* Close the files of R, so that it starts again at the top; standard input only when finished. */
void rewind_files(struct editor *ed, bool is_finished);

/* substitute.c */
void substitute(struct editor *ed, const struct command *command);

/* replaced.c */

/*
 * Append all from *uncopied, which is the start of the text or before it, to the end of the last
 * replacement, with the matches replaced, and move *uncopied there. False, with nothing appended, if there
 * is nothing to replace.
 */
bool append_replaced(struct buffer *result, const struct substitution *s, struct regex *regex,
                     struct text text, struct span *spans, unsigned span_count, const char **uncopied);

/* placeholders.c, for an s that has_placeholders */

/* Put the value that each group of the match names into its part. False if a name has none. */
bool fill_placeholders(const struct substitution *s, struct text text, const struct span *spans);

/* For --must-match: report each such name since the last call, and return whether there was one. */
bool report_missing_names(const struct editor *ed, const struct command *command, const char *file);

/* translate.c */
void translate(struct editor *ed, const struct command *command);

/* list.c */

/* A width of 0 never folds. */
void list(struct editor *ed, size_t width);

/* execute.c */
void execute(struct editor *ed, const struct command *command);

/* Replace the pattern space with what it prints when it is run. */
void execute_pattern(struct editor *ed);

/* misses.c */
static ALWAYS_INLINE void note_replacement(struct substitution *s)
{
	if (ENABLE_FEATURE_SED_MUST_MATCH)
		s->has_replaced = true;
	if (ENABLE_FEATURE_SED_OR_APPEND)
		s->satisfies_or_append = true;
}

/* Record for --must-match whether the regex of an address matched, and return that. */
static ALWAYS_INLINE bool note_match(struct pattern *pattern, bool matches)
{
	if (ENABLE_FEATURE_SED_MUST_MATCH && matches)
		pattern->has_matched = true;
	return matches;
}

/*
 * Report each miss since the last call, and set the status. The message names the file, unless that is
 * NULL. Returns whether there was a miss.
 */
bool report_misses(struct editor *ed, const char *file);

/* At the end of a file, or of the input: print the text of each --or-append whose expression has missed. */
void finish_or_appends(struct editor *ed);

/* hidden_matches.c */

static ALWAYS_INLINE bool explains_misses(const struct editor *ed)
{
	return ENABLE_FEATURE_SED_ADVICE && has(&ed->settings, MUST_MATCH | OR_APPEND);
}

/* Once the first bytes of a file are in the reader. */
void sample_input(struct editor *ed);

/*
 * The command has missed. own is the regex at fault beside its first address, or NULL. Warn, and return
 * true, if a byte-order mark or CRLF is the only cause.
 */
bool warn_of_hidden_match(const struct editor *ed, const struct command *command, struct pattern *own);

/* text_mode.c */

/* Forget the ending of the latest line, which an empty file under -i must not inherit. */
void text_mode_reset(struct editor *ed);

/* Hide the closing CR of a line just read, and note its ending. */
void text_mode_read(struct editor *ed, struct text *line, enum line_kind kind, bool appends);

/* Keep the endings in step with a command that moves lines: one of g G h H x D. */
void text_mode_follow(struct editor *ed, char command_name);

/* Write text with CR before its newlines, and before the delimiter that is to follow it. */
void text_mode_write(struct editor *ed, struct stream *stream, struct text text, bool is_pattern);

/* debug.c */
void debug_program(const struct editor *ed);
void debug_cycle_start(const struct editor *ed);
void debug_command(const struct command *command);
void debug_result(const struct editor *ed, const struct command *command, enum flow flow);
void debug_match(const struct editor *ed, struct regex *regex);
void debug_cycle_end(void);

#endif
