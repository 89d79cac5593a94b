#include "libbb/replace/transfer.h"

bool do_without(struct transfer *transfer, const char *name)
{
	if (!is_unsupported())
		buffer_format(transfer->dropped, ", %s", name);
	return is_impossible();
}
