"""Running one script through two programs, and comparing all that they leave behind."""
import os

from harness import expect, read, run, write

ALL_OF_GNU = ["SED", "FEATURE_REGEX_GNU", "FEATURE_SED_EXTENDED", "FEATURE_SED_GNU_OPTIONS",
              "FEATURE_SED_GNU_COMMANDS", "FEATURE_SED_GNU_ADDRESSES", "FEATURE_SED_REGEX_FLAGS",
              "FEATURE_SED_ESCAPES", "FEATURE_SED_CASE_CONVERSION"]


def outcome(command, inputs, locale, **options):
    """The status, the output, the w file and the inputs afterwards."""
    names = ["in%d" % number for number in range(len(inputs))]
    for name, data in zip(names, inputs):
        write(name, data)
    write("extra", b"extra 1\nextra 2\n")
    if os.path.exists("written"):
        os.remove("written")
    result = run(command + names, locale=locale, **options)
    written = read("written") if os.path.exists("written") else None
    return result.status, result.out, written, [read(name) for name in names]


def expect_same(ours, theirs, arguments, inputs, locale="C"):
    expect(outcome([ours] + arguments, inputs, locale),
           outcome([theirs] + arguments, inputs, locale), arguments, inputs, locale)
