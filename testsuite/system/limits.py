"""Large scripts, long lines and hard regexes work or are refused, under caps on time and memory.

The caps are generous: they catch time that grows with the square of the size, not a slow machine.
A run that meets a limit of the process leaves the file of -i or --output as it was.
"""
import re
import resource

from edits import NEW, SCRIPT, WAYS, case_for, litter, plant, text_of
from harness import IS_SANITIZED, SYMBOLS, Skip, applet, case, expect, needs, run, run_cases, write

LONG = 200_000 if IS_SANITIZED else 2_000_000


def sed(script, data=b"a\n", options=(), **caps):
    needs("SED")
    write("script", script.encode())
    return run([applet("sed"), *options, "-f", "script"], data, timeout=60, **caps)


def works(script, data, wanted, options=()):
    expect(sed(script, data, options), (0, wanted, b""), script[:80])


def refused(script, status, cause, data=b"a\n", options=()):
    result = sed(script, data, options)
    expect((result.status, cause in result.err), (status, True), script[:80], result.err)


def with_limit(cause, limit):
    return cause + (b": the limit is " + limit if "FEATURE_VERBOSE_ERRORS" in SYMBOLS else b"")


def needs_engine():
    needs("REGEX_BUILTIN", "FEATURE_SED_EXTENDED")


@case
def nested_groups():
    needs_engine()
    works("s/%sa%s/b/" % ("(" * 1000, ")*" * 1000), b"a\n", b"b\n", ["-E"])
    too_deep = with_limit(b"regex nested too deeply", b"1000 groups")
    for depth in (1001, 50_000):
        refused("s/%sa%s/b/" % ("(" * depth, ")" * depth), 1, too_deep, options=["-E"])
    refused("s/a%s/b/" % ("{1}" * 50_000), 1, too_deep, options=["-E"])


@case
def script_size():
    full = "s/a/b/\n#".ljust(32 << 20, "x")
    works(full, b"a\n", b"b\n")
    refused(full + "x", 1, b"script too large")
    refused(full[:20 << 20], 1, b"script too large", options=["-f", "script"])
    too_large = with_limit(b"script too large", b"32 MiB")
    for path, data in (("-", full.encode() + b"x"), ("/dev/zero", b"")):
        message = b"sed: file %s: %s\n" % (path.encode(), too_large)
        expect(run([applet("sed"), "-f", path], data), (1, b"", message))


@case
def nested_blocks():
    works("{" * 100_000 + "s/a/b/\n" + "}\n" * 100_000, b"a\n", b"b\n")


@case
def compiled_size():
    needs_engine()
    works("s/^(a{1000}){1000}/b/", b"a" * 1_000_001, b"ba", ["-E"])
    too_big = with_limit(b"regex too big", b"2097151 instructions")
    for regex in ("((a{1000}){1000}){1000}", "(a{2048}){1024}"):
        refused("s/%s/b/" % regex, 1, too_big, options=["-E"])


@case
def libc_limits():
    if "REGEX_BUILTIN" in SYMBOLS:
        raise Skip("needs the libc back end")
    needs("FEATURE_SED_EXTENDED")
    refused("s/%sa%s/b/" % ("(" * 50_000, ")" * 50_000), 1, b"nested too deeply", options=["-E"])
    refused("s/((a{1000}){1000}){1000}/b/", 1, b"count in { }", options=["-E"])


@case
def numbers_past_64_bits():
    for script in ("%dd", "2,%dd", "s/a/b/%d"):
        works(script % (2 ** 64 + 1), b"a\n", b"a\n")
    works("1,%dd" % 2 ** 256, b"a\nb\n", b"")
    works("%dd" % (2 ** 32 + 1), b"a\n", b"a\n")
    refused("/a\\{%d\\}/p" % (2 ** 64 + 1), 1, b"{")


@case
def many_labels():
    works("".join("b l%d\nd\n:l%d\n" % (n, n) for n in range(50_000)), b"a\n", b"a\n")


@case
def many_substitutions():
    works("".join("s/^w%d$/w%d/\n" % (n, n + 1) for n in range(10_000)), b"w0\n", b"w10000\n")


@case
def a_million_lines_in_one_space():
    lines = b"line\n" * (LONG // 2)
    works(":a\nN\n$!ba\ny/\\n/,/", lines, lines.replace(b"\n", b",")[:-1] + b"\n")
    works("H\n$!d\nx", lines, b"\n" + lines)
    works("1{\n:a\nN\n$!ba\n}\nP\nD", lines, lines)


@case
def line_of_50_megabytes():
    line = b"x" * (25 * LONG)
    works("s/y$/z/", line + b"y\n", line + b"z\n")


@case
def hard_regexes_on_long_lines():
    needs_engine()
    works("s/ *$//", b" " * LONG + b"x  \n", b" " * LONG + b"x\n")
    line = b"a" * LONG + b"\n"
    for regex in ("(a|aa)*[bc]$", "^(.*)(.*)(.*)x", "(a*)*b", "a*a*a*a*[^a]"):
        works("s/%s/<\\&>/" % regex, line, line, ["-E"])
    works("s/^(a|aa)*(.*)$/\\1\\2/", line, b"aa\n", ["-E"])
    works("s/a/b/g", line, line.replace(b"a", b"b"))


@case
def out_of_memory():
    if IS_SANITIZED:
        raise Skip("ASan needs all of the address space")
    cap = (64 << 20, 64 << 20)
    result = sed(":a\nG\nh\nba", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, cap))
    expect(result, (4, b"", b"sed: out of memory\n"))


def edit_under_limit(way, kind, limit, script=SCRIPT):
    """Sed either makes the sample edit, or fails and changes nothing."""
    plant(way)
    result = run([applet("sed"), *way.arguments(script=script)],
                 preexec_fn=lambda: resource.setrlimit(kind, (limit, limit)))
    expect((text_of("work/file") == (way.old if result.status else NEW), litter()), (True, []),
           limit, result)
    return result


@case_for(*WAYS)
def out_of_memory_half_way(way):
    if IS_SANITIZED:
        raise Skip("ASan needs all of the address space")
    expect(edit_under_limit(way, resource.RLIMIT_AS, 16 << 20, SCRIPT + "\n$!b\n:a\nG\nh\nba"),
           (4, b"", b"sed: out of memory\n"))


@case_for(*WAYS)
def limit_on_the_size_of_files(way):
    for limit in (0, len(NEW) - 1):
        expect(edit_under_limit(way, resource.RLIMIT_FSIZE, limit),
               (4, b"", b"sed: cannot write work/file: File too large\n"), limit)
    expect(edit_under_limit(way, resource.RLIMIT_FSIZE, len(NEW)), (0, b"", b""))


@case_for(*WAYS)
def few_descriptors(way):
    result = edit_under_limit(way, resource.RLIMIT_NOFILE, 4)
    expect((result.status in (2, 4), bool(re.search(b"descriptors|open files", result.err))),
           (True, True), result)
    edit_under_limit(way, resource.RLIMIT_NOFILE, 5)
    expect(edit_under_limit(way, resource.RLIMIT_NOFILE, 6), (0, b"", b""))


run_cases()
