/* The few printf conversions that buffer.h promises, in a twentieth of the size of printf. */
#include <errno.h>

#include "libbb/buffer.h"
#include "libbb/message.h"

static void append_number(struct buffer *buffer, uint64_t value, unsigned base, int width)
{
	if (value >= base || width > 1)
		append_number(buffer, value / base, base, width - 1);
	buffer_append_byte(buffer, "0123456789abcdef"[value % base]);
}

void buffer_vformat(struct buffer *buffer, const char *format, va_list args)
{
	int error = errno;

	for (; *format; format++) {
		if (*format != '%' || *++format == '%') {
			buffer_append_byte(buffer, *format);
		} else if (*format == 'c') {
			buffer_append_byte(buffer, va_arg(args, int));
		} else if (*format == 's') {
			buffer_append(buffer, text_of(va_arg(args, const char *)));
		} else if (*format == 'm') {
			append_error_text(buffer, error);
		} else if (*format == 'u') {
			append_number(buffer, va_arg(args, unsigned), 10, 1);
		} else if (*format == 'l') {
			append_number(buffer, va_arg(args, unsigned long long), 10, 1);
			format += strlen("lu");
		} else if (*format == '0') {
			unsigned base = format[2] == 'o' ? 8 : 16;

			append_number(buffer, va_arg(args, unsigned), base, format[1] - '0');
			format += strlen("Wo");
		} else {
			size_t len = va_arg(args, int);

			buffer_append(buffer, (struct text){ va_arg(args, const char *), len });
			format += strlen("*s");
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
