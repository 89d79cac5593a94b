#include <errno.h>
#include <sys/wait.h>
#include <unistd.h>

#include "libbb/base/alloc.h"
#include "libbb/base/environment.h"
#include "libbb/io/file.h"
#include "libbb/io/output.h"
#include "libbb/io/programs.h"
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

/*
 * Returns the errno of the failure. A file of no known format is run as a script by the shell, if there is
 * a shell.
 */
static int try_program(const char *path, char **argv)
{
	size_t count = 0;

	execve(path, argv, environment);
	if (errno != ENOEXEC)
		return errno;
	while (argv[count])
		count++;
	char **words = xcalloc(count + 2, sizeof(*words));

	memcpy(words + 1, argv, count * sizeof(*words));
	words[0] = "sh";
	words[1] = (char *)path;
	execve(SHELL, words, environment);
	release(words);
	return ENOEXEC;
}

/*
 * An empty entry of the list means the current directory. A directory that may not be searched is passed
 * over.
 */
static int try_each_directory(const char *list, char **argv)
{
	int error = ENOENT;

	for (;; list++) {
		size_t len = text_find(text_of(list), ':');
		char *path = xformat("%.*s%s%s", (int)len, list, len ? "/" : "", argv[0]);
		int result = try_program(path, argv);

		release(path);
		if (result == EACCES)
			error = result;
		else if (result != ENOENT && result != ENOTDIR)
			return result;
		if (!*(list += len))
			return error;
	}
}

void become_program(char **argv)
{
	enum { STATUS_CANNOT_RUN = 126, STATUS_NOT_FOUND = 127 };
	const char *list = environment_value("PATH");

	output_close_files();
	errno = find_in(argv[0], '/') || !*argv[0]
	                ? try_program(argv[0], argv)
	                : try_each_directory(list ? list : "/usr/local/bin:/bin:/usr/bin", argv);
	fatal_status = errno == ENOENT ? STATUS_NOT_FOUND : STATUS_CANNOT_RUN;
	die_cannot("run", argv[0]);
}
