#include "applets/sed/script.h"

#include <unistd.h>

#include "libbb/io/file.h"
#include "libbb/process/message.h"
#include "libbb/process/needs.h"
#include "libbb/text/charclass.h"
#include "libbb/text/saved_text.h"
#include "libbb/text/utf8.h"

#define STRAY_CR "bare CR or mixed line ends"

struct piece {
	size_t start, end;
	const char *path; /* NULL for an expression */
	bool has_newline; /* of a file */
};

static const struct piece *first_piece(const struct script *script)
{
	return (const struct piece *)script->pieces.data;
}

static struct piece *start_piece(struct script *script, const char *path)
{
	if (script_is_given(script))
		buffer_append_byte(&script->text, '\n');
	struct piece *piece = buffer_push(&script->pieces, sizeof(*piece));

	piece->start = script->text.len;
	piece->path = path;
	return piece;
}

void script_add_expression(struct script *script, const char *expression)
{
	struct piece *piece = start_piece(script, NULL);

	buffer_append(&script->text, text_of(expression));
	piece->end = script->text.len;
}

static void clean_file(struct buffer *script, struct piece *piece)
{
	struct text text = text_slice(buffer_text(script), piece->start, script->len);

	if (looks_like_utf16(text))
		die(STATUS_USAGE, "file %s is UTF-16; save it as UTF-8", piece->path);
	piece->has_newline = text_find(text, '\n') < text.len;
	clean_saved_text(script, piece->start);
	if (script->len != piece->start + text.len)
		note_need("FEATURE_SED_SCRIPT_CLEANUP", BEYOND_POSIX);
}

void script_add_file(struct script *script, const char *path)
{
	enum { MOST_BYTES = 32 << 20 };
	struct piece *piece = start_piece(script, path);

	xread_file(path, &script->text, MOST_BYTES);
	if (script->text.len > MOST_BYTES)
		die(STATUS_USAGE,
		    "file %s: script too large" IF_FEATURE_VERBOSE_ERRORS(": the limit is 32 MiB"), path);
	if (ENABLE_FEATURE_SED_SCRIPT_CLEANUP)
		clean_file(&script->text, piece);
	piece->end = script->text.len;
}

/* The piece that an offset is in or just past, and how many expressions there are up to it. */
static const struct piece *piece_at(const struct script *script, size_t offset, unsigned *number)
{
	*number = 0;
	for (const struct piece *piece = first_piece(script);; piece++) {
		if (!piece->path)
			++*number;
		if (offset <= piece->end + 1)
			return piece;
	}
}

size_t script_piece_count(const struct script *script)
{
	return script->pieces.len / sizeof(struct piece);
}

size_t script_piece_of(const struct script *script, size_t offset)
{
	unsigned number;

	return piece_at(script, offset + 1, &number) - first_piece(script);
}

bool script_piece_ends_at(const struct script *script, size_t offset)
{
	unsigned number;

	return piece_at(script, offset, &number)->end == offset;
}

/* The line of the piece that holds the character before this offset in it. */
static unsigned line_before(struct text piece, size_t offset)
{
	unsigned line = 1;

	for (size_t i = 0; i + 1 < offset; i++)
		if (piece.data[i] == '\n')
			line++;
	return line;
}

static struct text text_of_piece(const struct script *script, const struct piece *piece)
{
	return text_slice(buffer_text(&script->text), piece->start, piece->end);
}

/* As in a commented-out s/CR$//, where no line is likely to have ended. */
static bool is_between_punctuation(struct text text, size_t at)
{
	return at && at + 1 < text.len && class_has(CLASS_PUNCT, text.data[at - 1], false) &&
	       class_has(CLASS_PUNCT, text.data[at + 1], false);
}

void script_check_cr(const struct script *script, size_t offset)
{
	static bool has_warned;
	unsigned number;
	const struct piece *piece = piece_at(script, offset + 1, &number);
	struct text text = text_of_piece(script, piece);
	size_t at = offset - piece->start;

	if (!piece->path)
		return;
	if (!piece->has_newline)
		script_die(script, offset + 1, STRAY_CR);
	if (has_warned || is_between_punctuation(text, at))
		return;
	complain("file %s line %u: %s", piece->path, line_before(text, at + 1), "warning: " STRAY_CR);
	has_warned = true;
}

static bool is_beside_cr(struct text text, size_t offset)
{
	return (offset && text.data[offset - 1] == '\r') ||
	       (offset < text.len && text.data[offset] == '\r');
}

/* The cause, then the line that holds the character at fault, and a caret under that character. */
static const char *with_excerpt(const char *cause, struct text piece, size_t fault)
{
	enum { CONTEXT = 60 };
	static struct buffer message;
	size_t start = fault;
	size_t end = fault;
	unsigned column = 0;

	for (; start && fault - start < CONTEXT && piece.data[start - 1] != '\n'; column++)
		start = char_before(piece, start, utf8_locale());
	while (end < piece.len && end - fault < CONTEXT && piece.data[end] != '\n')
		end = char_after(piece, end, utf8_locale());
	buffer_format(&message, "%s\n  ", cause);
	for (size_t at = start; at < end; at++) {
		unsigned char byte = piece.data[at];

		buffer_append_byte(&message, byte < ' ' || byte == 0x7f ? ' ' : byte);
	}
	buffer_format(&message, "\n  ");
	while (column--)
		buffer_append_byte(&message, ' ');
	buffer_append_byte(&message, '^');
	return buffer_string(&message);
}

static ALWAYS_INLINE void complain_in(const struct piece *piece, unsigned number, struct text text,
                                      size_t consumed, const char *cause)
{
	if (!piece->path)
		complain("-e expression #%u, char %u: %s", number, (unsigned)consumed, cause);
	else
		complain("file %s line %u: %s", piece->path, line_before(text, consumed), cause);
}

void script_die(const struct script *script, size_t offset, const char *cause)
{
	unsigned number;
	const struct piece *piece = piece_at(script, offset, &number);
	struct text text = text_of_piece(script, piece);
	size_t consumed = MIN(offset - piece->start, text.len);

	if (ENABLE_FEATURE_SED_SCRIPT_CLEANUP && piece->path && is_beside_cr(text, consumed))
		cause = STRAY_CR;
	if (ENABLE_FEATURE_VERBOSE_ERRORS && consumed && !message_filter && is_terminal(STDERR_FILENO))
		cause = with_excerpt(cause, text, char_before(text, consumed, utf8_locale()));
	complain_in(piece, number, text, consumed, cause);
	give_up(STATUS_USAGE);
}

void script_complain(const struct script *script, size_t offset, const char *cause)
{
	unsigned number;
	const struct piece *piece = piece_at(script, offset, &number);
	struct text text = text_of_piece(script, piece);

	complain_in(piece, number, text, MIN(offset - piece->start, text.len), cause);
}
