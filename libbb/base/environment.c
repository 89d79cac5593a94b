#include <stdlib.h>

#include "libbb/base/environment.h"
#include "libbb/base/text.h"

char **environment;
bool is_call_for_gnu;

const char *environment_value(const char *name)
{
	if (!ENABLE_STATIC)
		return getenv(name);
	/* Linked in, libc's would bring three of its string functions along. */
	for (char **entry = environment; *entry; entry++) {
		struct text rest = text_of(*entry);

		if (text_take(&rest, name) && *rest.data == '=')
			return rest.data + 1;
	}
	return NULL;
}
