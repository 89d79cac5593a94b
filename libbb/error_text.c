/* Words for errno values. Static musl's strerror costs 2 KB, so terse builds know only a few. */
#include <errno.h>

#include "libbb/message.h"

#define COMMON_ERRORS(ROW)                       \
	ROW(ENOENT, "No such file or directory") \
	ROW(EACCES, "Permission denied")         \
	ROW(EISDIR, "Is a directory")            \
	ROW(ENOTDIR, "Not a directory")          \
	ROW(ENOSPC, "No space left on device")   \
	ROW(EROFS, "Read-only file system")      \
	ROW(EIO, "I/O error")                    \
	ROW(EPIPE, "Broken pipe")                \
	ROW(EBADF, "Bad file descriptor")        \
	ROW(EFBIG, "File too large")             \
	ROW(EMFILE, "Too many open files")       \
	ROW(EEXIST, "File exists")

#define NUMBER_OF(number, words) number,
#define WORDS_OF(number, words) words "\0"

void append_error_text(struct buffer *buffer, int error)
{
	static const unsigned char numbers[] = { COMMON_ERRORS(NUMBER_OF) };
	const char *words = COMMON_ERRORS(WORDS_OF);

	if (ENABLE_FEATURE_VERBOSE_ERRORS || !ENABLE_STATIC) {
		buffer_append(buffer, text_of(strerror(error)));
		return;
	}
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++, words = next_string(words)) {
		if (numbers[i] == error) {
			buffer_append(buffer, text_of(words));
			return;
		}
	}
	buffer_format(buffer, "errno %u", (unsigned)error);
}
