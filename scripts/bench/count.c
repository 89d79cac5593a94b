/*
 * A plugin for qemu-user that counts the guest's instructions: -plugin count.so,out=FILE. At the exit,
 * FILE gets a line for each translation block: how many instructions ran in it, and its function.
 * qemu knows the functions only of an unstripped program, and only if it has a log, as with -d plugin.
 */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Version 1 of the interface, as in qemu 7.2. Debian ships no header for it. */
int qemu_plugin_version = 1;
int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv);
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t id, void (*translated)(uint64_t, void *));
void qemu_plugin_register_vcpu_tb_exec_inline(void *block, int operation, void *counter, uint64_t step);
void qemu_plugin_register_atexit_cb(uint64_t id, void (*ended)(uint64_t, void *), void *data);
size_t qemu_plugin_tb_n_insns(const void *block);
void *qemu_plugin_tb_get_insn(const void *block, size_t index);
const char *qemu_plugin_insn_symbol(const void *instruction);

enum { INLINE_ADD_U64 = 0 };

struct counter {
	uint64_t instructions;
	const char *function; /* qemu's; NULL or empty if unknown */
	struct counter *next;
};

static struct counter *counters;

static void add_counter(uint64_t id, void *block)
{
	struct counter *counter = malloc(sizeof(*counter));

	(void)id;
	if (!counter)
		abort();
	*counter =
		(struct counter){ 0, qemu_plugin_insn_symbol(qemu_plugin_tb_get_insn(block, 0)), counters };
	counters = counter;
	qemu_plugin_register_vcpu_tb_exec_inline(block, INLINE_ADD_U64, &counter->instructions,
	                                         qemu_plugin_tb_n_insns(block));
}

static void write_counters(uint64_t id, void *path)
{
	FILE *file = fopen(path, "w");

	(void)id;
	if (!file)
		abort();
	for (const struct counter *counter = counters; counter; counter = counter->next)
		if (fprintf(file, "%" PRIu64 " %s\n", counter->instructions,
		            counter->function ? counter->function : "") < 0)
			abort();
	if (fclose(file))
		abort();
}

int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv)
{
	static const char option[] = "out=";

	(void)info;
	if (argc != 1 || strncmp(argv[0], option, strlen(option)) != 0)
		return 1;
	char *path = strdup(argv[0] + strlen(option));

	if (!path)
		return 1;
	qemu_plugin_register_vcpu_tb_trans_cb(id, add_counter);
	qemu_plugin_register_atexit_cb(id, write_counters, path);
	return 0;
}
