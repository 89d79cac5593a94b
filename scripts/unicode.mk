# The Unicode tables are committed, so that a build needs no musl on the host. This rewrites them.

UNICODE_DATA := libbb/unicode/data.inc

.PHONY: unicode-data

unicode-data:
	$(Q)mkdir -p $(O)/tools
	$(Q)musl-gcc -std=c11 -O1 -Wall -Wextra -static -I. -o $(O)/tools/unicode_data scripts/unicode_data.c
	$(Q)$(call update,$(O)/tools/unicode_data,$(UNICODE_DATA))
