#include "libbb/io/write.h"

#include "libbb/io/wait.h"

bool write_all(int fd, struct text text)
{
	while (text.len) {
		ssize_t written = write(fd, text.data, text.len);

		if (written >= 0)
			text = text_slice(text, written, text.len);
		else if (!may_retry(fd, POLLOUT))
			return false;
	}
	return true;
}
