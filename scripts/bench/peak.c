/*
 * peak SECONDS PROGRAM [ARGUMENT]...
 *
 * Runs the program for at most SECONDS, and ends with its status, or 128 plus its signal. The last
 * line on standard error is its CPU time in microseconds and its peak resident memory in KiB.
 *
 * Linux counts towards that peak what the process held before its exec, so a child of Python
 * never shows less than Python. Linked statically, this parent is smaller than any sed.
 */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

/* 0 unless the text is a count of seconds. */
static unsigned seconds_of(const char *text)
{
	char *end;
	long seconds = strtol(text, &end, 10);

	return *end == '\0' && seconds > 0 && seconds < INT_MAX ? (unsigned)seconds : 0;
}

static long microseconds(struct timeval time)
{
	return time.tv_sec * 1000000L + time.tv_usec;
}

int main(int argc, char **argv)
{
	struct rusage usage;
	int status;
	pid_t child;

	if (argc < 3 || seconds_of(argv[1]) == 0) {
		(void)fputs("usage: peak SECONDS PROGRAM [ARGUMENT]...\n", stderr);
		return EXIT_FAILURE;
	}
	child = fork();
	if (child == 0) {
		alarm(seconds_of(argv[1]));
		execv(argv[2], argv + 2);
		perror(argv[2]);
		_exit(127);
	}
	if (child < 0 || wait4(child, &status, 0, &usage) < 0) {
		perror("peak");
		return EXIT_FAILURE;
	}
	if (fprintf(stderr, "\n%ld %ld\n", microseconds(usage.ru_utime) + microseconds(usage.ru_stime),
	            usage.ru_maxrss) < 0)
		return EXIT_FAILURE;
	return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
