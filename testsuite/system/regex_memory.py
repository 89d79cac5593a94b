"""Searches on long lines fit into the memory of a router."""
import os
import resource

from harness import IS_SANITIZED, UTF8, Skip, applet, case, expect, needs, run, run_cases

ROUTER_MEMORY = 32 << 20


def fits(script, data, wanted, options=(), locale="C", memory=ROUTER_MEMORY):
    needs("SED", "REGEX_BUILTIN")
    if IS_SANITIZED or os.environ.get("EMULATOR"):
        raise Skip("the cap is too low for ASan or an emulator")
    result = run([applet("sed"), *options, script], data, locale, timeout=60,
                 preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (memory,) * 2))
    expect((result.status, result.err), (0, b""), script)
    expect(result.out, wanted, script)


@case
def long_quoted_string():
    needs("FEATURE_SED_EXTENDED", "FEATURE_REGEX_GNU")
    script = r"""s/(["'])([^"]|\\.)*\1/X/"""
    fits(script, b'a="%s" b\n' % (b"some text " * 10_000), b"a=X b\n", ["-E"])
    fits(script, b'a="%s" b\n' % (br'say \"x\" ' * 10_000), b"a=X b\n", ["-E"])


@case
def long_run_of_one_letter():
    fits(r"s/\(.\)\1\{1,\}/\1/g", b"a" * 1_500_000 + b"bcc\n", b"abc\n")


@case
def long_element():
    needs("FEATURE_SED_EXTENDED", "FEATURE_REGEX_GNU", "FEATURE_SED_GNU_OPTIONS")
    for line in (b"a line of plain text\n", b"with <b>some</b> tags\n"):
        body = line * (1_000_000 // len(line))
        fits(r"s/<([a-z]+)>((.|\n)*)<\/\1>/\2/", b"<doc>%s</doc>\n" % body, body + b"\n", ["-zE"])


@case
def many_cheap_attempts_need_no_memo():
    line = b"hello world " * 250_000
    fits(r"s/\(.\)\(.\)\2\1/X/g", line, line, memory=7 << 20)


@case
def run_before_a_stray_byte():
    needs("FEATURE_UTF8")
    line = b"hello world " * 50_000
    fits(b"s/.*\xff//", line, line, locale=UTF8)
    # The byte is there, so only the memo keeps the backtracker linear.
    fits(b"s/[^,]*\xff//", line + b",a\xff.", line + b",.", locale=UTF8)
    fits(b"s/.*\xa9/X/", line + "é.".encode(), line + b"\xc3X.", locale=UTF8)


@case
def perl_regexes_take_linear_time_and_little_memory():
    """In quadratic time, none of these would end."""
    needs("FEATURE_REGEX_PERL", "FEATURE_REGEX_LINEAR")
    words, letters = b"some words " * 40_000, b"a" * 400_000
    fits(r"s/^(\w+\s?)+$/X/", words + b"!", words + b"!", ["-P"])
    fits(r"s/^(\w+?\s?)+$/\1/", words + b"end", b"d", ["-P"])
    fits(r"s/(a|aa)*\Kb/\1/", letters + b"b", letters + b"a", ["-P"])
    fits(r"s/(?>a+)b/X/", letters + b" ab", letters + b" X", ["-P"])
    fits(r"s/(?:a|b)++a/X/", letters, letters, ["-P"])
    fits(r"s/a++a|b/X/g", (b"a" * 999 + b"b") * 400, (b"a" * 999 + b"X") * 400, ["-P"])
    fits(r"s/<(?:.|\n)*?>//g", b"<a>b" * 100_000, b"b" * 100_000, ["-P"])
    fits(r"s/a.*?b\Z/X/", letters + b"\tb.", letters + b"\tb.", ["-P"])


run_cases()
