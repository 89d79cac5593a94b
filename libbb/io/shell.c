#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

#include "libbb/base/environment.h"
#include "libbb/io/file.h"
#include "libbb/io/output.h"
#include "libbb/io/shell.h"
#include "libbb/process/message.h"

#define SHELL "/bin/sh"

/* vfork and not posix_spawn, which adds much to a static build. Returns -1 and errno on failure. */
static pid_t start_shell(const char *command, int output_fd)
{
	char *const argv[] = { "sh", "-c", (char *)command, NULL };
	/* Until it execs, the child shares our memory: this is how its failure comes back. */
	volatile int error = 0;
	// NOLINTBEGIN(clang-analyzer-security.insecureAPI.vfork,clang-analyzer-unix.Vfork)
	pid_t child = vfork();

	if (child == 0) {
		if (dup2(output_fd, STDOUT_FILENO) >= 0 && fcntl(STDOUT_FILENO, F_SETFD, 0) >= 0)
			execve(SHELL, argv, environment);
		error = errno;
		_exit(STATUS_IO);
	}
	// NOLINTEND(clang-analyzer-security.insecureAPI.vfork,clang-analyzer-unix.Vfork)
	if (!error)
		return child;
	errno = error;
	return -1;
}

void xrun_shell(const char *command, struct buffer *output)
{
	int ends[2];
	pid_t child;

	output_flush_all();
	if (pipe2(ends, O_CLOEXEC) || (child = start_shell(command, ends[1])) < 0 || close(ends[1]) ||
	    !read_all(ends[0], output, SIZE_MAX) || close(ends[0]))
		die_cannot("run", SHELL);
	wait4(child, NULL, 0, NULL);
}
