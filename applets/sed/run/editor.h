/* The state of a running sed, and what the files of the executor offer one another. */
#ifndef APPLETS_SED_RUN_EDITOR_H
#define APPLETS_SED_RUN_EDITOR_H

#include "applets/sed/program.h"
#include "applets/sed/run/space.h"
#include "libbb/reader.h"
#include "libbb/replace.h"

/* What happens after a command. */
enum flow {
	NEXT_COMMAND,
	JUMP,          /* to the command's target */
	END_CYCLE,     /* print the pattern space, then start a cycle */
	DISCARD,       /* start a cycle without printing */
	RESTART,       /* run the script again on what is in the pattern space */
	QUIT,          /* as END_CYCLE, then stop */
	QUIT_SILENTLY, /* stop at once */
};

/* Under -T, the ending of each line in a space. */
struct endings {
	struct buffer kinds;
	size_t first;
};

struct editor {
	struct space pattern, hold;
	struct stream out; /* standard output, or the replacement under -i */
	struct reader reader;
	uint64_t line_number;
	const char *line_start; /* of the line read last, in the reader's block; NULL if unterminated */
	const char *file_name;  /* of the current line */
	char delimiter;
	bool has_replaced; /* what t tests */
	bool has_lone_s;
	struct pattern *last_pattern;
	struct buffer scratch; /* free for any command to use */
	struct buffer appends; /* the a, r and R commands that are waiting, as pointers */
	struct settings settings;
	struct program program;
	int input_status; /* for the inputs that could not be used */
	int quit_status;
	struct {
		struct endings pattern, hold;
		char latest;
	} text_mode;
	struct replacement replacement;
};

/* cycle.c: run the program over the input. All else in the editor is zero. Returns the status. */
int run_editor(struct editor *ed);

/* commands.c: run the commands once over the pattern space. */
enum flow run_script(struct editor *ed);

/* select.c */

/* Do the command's addresses select the current line, leaving aside its ! */
bool addresses_select(struct editor *ed, struct command *command);
void reset_ranges(struct program *program);

/* The pattern, or the last one used if it is empty; which it then is. */
static HOT_INLINE struct pattern *use_pattern(struct editor *ed, struct pattern *pattern,
                                              const struct command *command)
{
	if (pattern->regex)
		ed->last_pattern = pattern;
	else if (!ed->last_pattern)
		script_die(ed->program.script, command->end, NO_LAST_REGEX_MESSAGE);
	return ed->last_pattern;
}

/* input.c */

/* Read a line into the pattern space, from the next file if need be. False at the end of input. */
bool read_line(struct editor *ed);

/* Is there a line for n, N and $? Under -s and -i, only the current file counts. */
bool has_next_line(struct editor *ed);

/* After has_next_line: add the delimiter and that line to the pattern space. */
void append_line(struct editor *ed);

/* Finish with the current file. Under -i, this is when it is replaced. */
void close_input(struct editor *ed);

/* in_place.c */

/* Start to replace the reader's file; false, with a complaint, if it is not one to edit. */
bool begin_in_place(struct editor *ed);
void commit_in_place(struct editor *ed);

/* print.c */

/* Write the delimiter that the last line of a stream lacked, because more is to follow. */
void settle_stream(const struct editor *ed, struct stream *stream);

/* The pattern space or the start of it as a line, with a delimiter unless the input had none. */
void print_pattern(struct editor *ed, struct stream *stream);
void print_pattern_part(struct editor *ed, struct stream *stream, size_t len);

/* Text that sed makes up or that comes from the script, and a delimiter. */
void print_text(struct editor *ed, struct text text, char delimiter);

/* files.c: the files that the script names. */

void create_files(struct editor *ed);
void write_to_file(struct editor *ed, struct file *file, size_t len);
void copy_file(struct editor *ed, const char *name);
void copy_line_of_file(struct editor *ed, struct file *file);

/* Close the files of R, so that it starts again at the top; standard input only when finished. */
void rewind_files(struct editor *ed, bool is_finished);

/* appends.c */
void queue_append(struct editor *ed, const struct command *command);
void flush_appends(struct editor *ed);

/* Commands with a file of their own name. */
void substitute(struct editor *ed, const struct command *command);
void translate(struct editor *ed, const struct translation *y);
void list(struct editor *ed, uint64_t width);
void execute(struct editor *ed, const struct command *command);
void execute_pattern(struct editor *ed);

#define NOT_REPLACED SIZE_MAX

/*
 * The work of s: append the text up to the end of its last replacement, with the matches replaced,
 * and return that offset. If there is nothing to replace, append nothing.
 */
size_t append_replaced(struct buffer *result, const struct substitution *s, struct regex *regex,
                       struct text text, struct span *spans, unsigned span_count);

/* lone_s.c: is the script just one plain s? Then this runs it over some of the lines ahead. */
bool is_lone_s(const struct editor *ed);
void run_lone_s(struct editor *ed);

/* skip.c: before a cycle, deal in bulk with the lines ahead that the script would not touch. */
void skip_lines(struct editor *ed);

/* After the pattern has failed to match: scan for the next line in the block that it might. */
void look_ahead(struct editor *ed, struct pattern *pattern);

/*
 * Has such a scan shown that the pattern cannot match the pattern space? A scan speaks only of whole
 * lines with their delimiters, as they lie in the block. Borrowed text can lose bytes at either end
 * but never changes, so it is such a line if it still reaches from line_start to the delimiter.
 */
static HOT_INLINE bool is_ruled_out(const struct editor *ed, const struct pattern *pattern)
{
	uint64_t line_end = reader_offset(&ed->reader);

	return ENABLE_FEATURE_FAST_REGEX && line_end <= pattern->ruled_out_to &&
	       line_end > pattern->ruled_out_from && ed->pattern.text.data == ed->line_start &&
	       text_end(ed->pattern.text) + 1 == reader_unread(&ed->reader).data;
}

/* text_mode.c */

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
