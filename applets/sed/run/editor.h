/* A running sed, as the rest of the program sees it. */
#ifndef APPLETS_SED_RUN_EDITOR_H
#define APPLETS_SED_RUN_EDITOR_H

#include "applets/sed/program.h"
#include "applets/sed/run/space.h"
#include "libbb/io/reader.h"
#include "libbb/replace/replace.h"

/* Under -T, the ending of each line in a space. */
struct endings {
	struct buffer kinds;
	size_t first;
};

struct editor {
	char delimiter;
	bool has_replaced; /* what t tests */
	struct space pattern, hold;
	struct stream out; /* standard output, or the replacement under -i */
	struct reader reader;
	uint64_t line_number;
	const char *file_name; /* of the current line */
	struct pattern *last_pattern;
	struct shortcuts *shortcuts; /* private to fast/ */
	struct buffer scratch;       /* free for any command to use */
	struct buffer appends;       /* the a, r and R commands that are waiting, as pointers */
	struct program program;
	int input_status; /* for inputs that were unusable, or failed --must-change or --must-match */
	int quit_status;
	struct {
		struct endings pattern, hold;
		char latest;
	} text_mode;
	struct buffer sample;  /* the start of each input that has a byte-order mark or CRLF */
	bool has_read;         /* some input was not empty */
	bool output_is_stream; /* --output names a pipe, a device or a descriptor */
	/* For rules/. */
	struct rules *rules;
	bool line_is_known;
	size_t failures;            /* searches that have failed since the last review */
	uint64_t reviewed_offset;   /* of the reader, at that review */
	uint64_t reviewed_failures; /* before it, since the start or since the index was stopped */
	struct settings settings;
	struct replacement replacement;
};

/* output_file.c. Is there a file of this name that --output would replace? */
bool is_replaceable_output(const char *name);

/* cycle.c. Run the program over the input. All else in the editor is zero. Returns the status. */
int run_editor(struct editor *ed);

#endif
