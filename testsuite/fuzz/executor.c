/* Any script on any input, under --sandbox and a bound on steps. */
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "applets/sed/usage.h"
#include "libbb/base/descriptor.h"
#include "libbb/io/file.h"
#include "testsuite/fuzz/support.h"

static void feed_standard_input(struct text input)
{
	enum { COPIES = 3 };
	int fd = memfd_create("input", 0);

	for (int i = 0; i < COPIES; i++)
		if (!write_all(fd, input))
			abort();
	if (lseek(fd, 0, SEEK_SET) || dup2(fd, STDIN_FILENO) < 0 || close(fd))
		abort();
}

void fuzz_case(unsigned choices, struct text first, struct text second)
{
	static char *const options[] = { "-n", "-E",  "-z",      "-s",      "-T",
		                         "-g", "-l3", "--posix", "--debug", "-P" };
	char *argv[ARRAY_SIZE(options) + 5] = { "sed", "--sandbox", "-e" };
	size_t count = 3;

	argv[count++] = xformat("%.*s", (int)first.len, first.data);
	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		if (choices >> i & 1)
			argv[count++] = options[i];
	feed_standard_input(second);
	sed_main(argv);
}
