/* Running a program that is written to exit, many times in one process. */
#include "testsuite/fuzz/support.h"

#include <setjmp.h>
#include <stdlib.h>

#include "applets/applets.h"
#include "libbb/base/alloc.h"
#include "libbb/process/message.h"
#include "libbb/text/utf8.h"
#include "testsuite/fuzz/hooks.h"

enum { MOST_BLOCKS = 20000, LARGEST_BLOCK = 4 << 20, MOST_COMMANDS = 500, LARGEST_SPACE = 2000 };

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
extern char __start_product_bss[], __stop_product_bss[];
/* There may be none. */
__attribute__((weak)) extern char __start_product_data[], __stop_product_data[];

static jmp_buf end_of_run;
static void *blocks[MOST_BLOCKS];
static size_t block_count;
static unsigned steps;

void __wrap__exit(int status)
{
	(void)status;
	longjmp(end_of_run, 1);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

void show_help(void)
{
	longjmp(end_of_run, 1);
}

void print_and_finish(const char *text)
{
	(void)text;
	longjmp(end_of_run, 1);
}

void fuzz_step(size_t size)
{
	if (++steps > MOST_COMMANDS || size > LARGEST_SPACE)
		longjmp(end_of_run, 1);
}

/* A block that is not there takes a new entry. */
static void **entry_of(const void *block)
{
	for (size_t i = block_count; block && i--;)
		if (blocks[i] == block)
			return &blocks[i];
	if (block_count == MOST_BLOCKS)
		longjmp(end_of_run, 1);
	blocks[block_count] = NULL;
	return &blocks[block_count++];
}

void *xrealloc(void *old, size_t size)
{
	void **entry = entry_of(old);

	if (size > LARGEST_BLOCK)
		die_out_of_memory();
	*entry = realloc(old, MAX(size, 1));
	if (!*entry)
		abort();
	return *entry;
}

void *xcalloc(size_t count, size_t size)
{
	return memset(xrealloc(NULL, count * size), 0, count * size);
}

void release(void *block)
{
	if (block)
		*entry_of(block) = NULL;
	free(block);
}

/* No block has an owner here. Each lasts until the end of the run, when all are freed. */
struct owner *current_owner;

void take_from_owner(void *block)
{
	(void)block;
}

void release_owned(struct owner *owner)
{
	(void)owner;
}

__attribute__((no_sanitize("address", "coverage"))) static void copy_statics(volatile char *to,
                                                                             const char *from, size_t size)
{
	for (size_t i = 0; i < size; i++)
		to[i] = from ? from[i] : 0;
}

static void start_afresh(void)
{
	static char *first_data;
	size_t data_size = __stop_product_data - __start_product_data;

	if (!first_data) {
		first_data = malloc(data_size + 1);
		if (!first_data)
			abort();
		copy_statics(first_data, __start_product_data, data_size);
	}
	copy_statics(__start_product_data, first_data, data_size);
	copy_statics(__start_product_bss, NULL, __stop_product_bss - __start_product_bss);
	while (block_count)
		free(blocks[--block_count]);
	steps = 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	if (size < 2)
		return 0;
	struct text rest = { (const char *)data + 2, size - 2 };
	const char *parting = memchr(rest.data, 0xff, rest.len);
	size_t first_len = parting ? (size_t)(parting - rest.data) : rest.len;

	start_afresh();
	applet_name = applet_usage = "fuzz";
	if (data[1] & 0x80)
		utf8_enable();
	if (!setjmp(end_of_run))
		fuzz_case(data[0] | data[1] << 8, text_slice(rest, 0, first_len),
		          text_slice(rest, first_len + (parting != NULL), rest.len));
	return 0;
}
