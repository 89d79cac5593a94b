/* The few printf conversions that buffer.h promises, in a twentieth of the size of printf. */
#include <errno.h>

#include "libbb/base/text.h"
#include "libbb/text/buffer.h"

#define COMMON_ERRORS(ROW)                       \
	ROW(ENOENT, "No such file or directory") \
	ROW(EACCES, "Permission denied")         \
	ROW(EISDIR, "Is a directory")            \
	ROW(ENOSPC, "No space left on device")   \
	ROW(EROFS, "Read-only file system")      \
	ROW(EIO, "I/O error")                    \
	ROW(EPIPE, "Broken pipe")                \
	ROW(EBADF, "Bad file descriptor")

#define RARER_ERRORS(ROW)                               \
	ROW(ENOTDIR, "Not a directory")                 \
	ROW(EFBIG, "File too large")                    \
	ROW(EMFILE, "Too many open files")              \
	ROW(ENFILE, "Too many open files in system")    \
	ROW(EPERM, "Operation not permitted")           \
	ROW(ENOTSUP, "Operation not supported")         \
	ROW(EDQUOT, "Disk quota exceeded")              \
	ROW(ELOOP, "Too many levels of symbolic links") \
	ROW(ENAMETOOLONG, "File name too long")         \
	ROW(EBUSY, "Device or resource busy")           \
	ROW(ETXTBSY, "Text file busy")                  \
	ROW(EXDEV, "Cross-device link")                 \
	ROW(ENXIO, "No such device or address")         \
	ROW(ESTALE, "Stale file handle")                \
	ROW(ENOMEM, "Out of memory")                    \
	ROW(EAGAIN, "Resource temporarily unavailable") \
	ROW(EINVAL, "Invalid argument")                 \
	ROW(E2BIG, "Argument list too long")

#define KNOWN_ERRORS(ROW)  \
	COMMON_ERRORS(ROW) \
	IF_FEATURE_INSTALLER(ROW(EEXIST, "File exists")) IF_FEATURE_VERBOSE_ERRORS(RARER_ERRORS(ROW))
#define NUMBER_OF(number, words) number,
#define WORDS_OF(number, words) words "\0"

/* The highest of these errno values needs more than a byte only on a few CPUs, such as MIPS. */
#if EDQUOT > UINT8_MAX
typedef uint16_t error_number;
#else
typedef uint8_t error_number;
#endif

/*
 * The message for an errno, or NULL. musl's strerror costs 2 KB, so a static build has only the messages
 * that can occur.
 */
static const char *error_text(int error)
{
	static const error_number numbers[] = { KNOWN_ERRORS(NUMBER_OF) };
	const char *words = KNOWN_ERRORS(WORDS_OF);

	if (!ENABLE_STATIC)
		return strerror(error);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++, words = next_string(words))
		if (numbers[i] == error)
			return words;
	return NULL;
}

/* Append the value in octal or hexadecimal. bits is the number of bits in one digit. */
static void append_digits(struct buffer *buffer, unsigned value, unsigned bits, int width)
{
	unsigned rest = value >> bits;

	if (rest || width > 1)
		append_digits(buffer, rest, bits, width - 1);
	buffer_append_byte(buffer, "0123456789abcdef"[value - (rest << bits)]);
}

static void append_number(struct buffer *buffer, unsigned number)
{
	char storage[DECIMAL_SIZE];

	buffer_append(buffer, decimal_text(storage, number));
}

static void append_error(struct buffer *buffer, int error)
{
	const char *words = error_text(error);
	bool is_unknown = ENABLE_STATIC && !words;

	buffer_append(buffer, text_of(is_unknown ? "errno " : words));
	if (is_unknown)
		append_number(buffer, error);
}

void buffer_vformat(struct buffer *buffer, const char *format, va_list args)
{
	int error = errno;

	for (; *format; format++) {
		if (*format != '%' || *++format == '%') {
			buffer_append_byte(buffer, *format);
			continue;
		}
		/* Each va_arg is a good deal of code, so the conversions share them. */
		unsigned number = is_one_of(*format, "cu0.") ? va_arg(args, unsigned) : 0;

		if (*format == 'c') {
			buffer_append_byte(buffer, (int)number);
		} else if (*format == 'm') {
			append_error(buffer, error);
		} else if (*format == '0') {
			append_digits(buffer, number, format[2] == 'o' ? 3 : 4, format[1] - '0');
			format += strlen("Wo");
		} else if (*format == 'u') {
			append_number(buffer, number);
		} else {
			const char *string = va_arg(args, const char *);
			bool has_len = *format == '.';

			buffer_append(buffer, has_len ? (struct text){ string, number } : text_of(string));
			format += has_len ? strlen("*s") : 0;
		}
	}
}

void buffer_format(struct buffer *buffer, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	buffer_vformat(buffer, format, args);
	va_end(args);
}

char *xformat(const char *format, ...)
{
	struct buffer string = { 0 };
	va_list args;

	va_start(args, format);
	buffer_vformat(&string, format, args);
	va_end(args);
	return buffer_string(&string);
}
