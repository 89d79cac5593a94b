"""Back-references on long lines answer; only a search of a high power of the length is refused."""
from harness import IS_SANITIZED, Skip, applet, case, expect, needs, run, run_cases

WORDS = " ".join("w%d" % number for number in range(2000))


def replaces(regex, text, wanted, replacement="S"):
    """A build without GNU's operators has back-references only in basic regexes."""
    needs("SED", "REGEX_BUILTIN", "FEATURE_FAST_BACKREFS")
    result = run([applet("sed"), "s#%s#%s#g" % (regex, replacement)], text.encode(), timeout=60)
    expect(result, (0, wanted.encode(), b""), regex)


@case
def quoted_strings():
    needs("FEATURE_REGEX_GNU")
    regex = r"""\(["']\)\(\\.\|[^\\"']\+\)*\1"""
    for value in ("a fairly ordinary value of some length", WORDS, WORDS + r"\"" + WORDS):
        replaces(regex, 'name="%s" x' % value, "name=S x")
    replaces(regex, "name=\"%s' x" % WORDS, "name=\"%s' x" % WORDS)
    replaces(regex, 'key="%s" ' % WORDS[:60] * 150, "key=S " * 150)


@case
def groups_of_nested_repeats():
    replaces(r'\("\)\([^"]*\)*\1', '"%s" x' % WORDS, "<%s> x" % WORDS, r"<\2>")
    replaces(r"^\(\([^ ][^ ]*\) \)\(\([^ ][^ ]*\) *\)*\2$", WORDS + " w0", "w1999", r"\4")
    replaces(r"^\(a*\)*\1b", "a" * 500 + "b", "", r"\1")


@case
def text_that_does_not_come_again():
    replaces(r"\(.\{2,\}\)\(.*\)\1", WORDS + " w0 w1 w2", "w0 w1 w2", r"\1")
    replaces(r"^\(.*\) \(.*\) .*\1 \2", WORDS + " w0 w1 w2", "w0 w1|w2", r"\1|\2")


@case
def reference_has_only_the_characters_of_its_group():
    replaces(r"^\(a*\)*\(a*\)*\(a*\)*\1\2\3b$", "a" * 300 + "cb", "a" * 300 + "cb")


@case
def equal_halves_of_a_megabyte():
    half = "ab" * (50_000 if IS_SANITIZED else 500_000)
    replaces(r"^\(.*\),\1$", half + "," + half, "S")
    replaces(r"^\(.*\),\1$", half + ",c" + half, half + ",c" + half)


@case
def look_up_table():
    regex = r"^\([^#]*,\)\([a-z][^ ]*\)\(,.*|\2=\(.\)\)"
    keys = "".join("k%d," % number for number in range(1, 61))
    table = "#" + "".join("|n%d=%d" % (number, number % 7) for number in range(1, 601))
    replaces(regex, (keys + table + "\n") * 20, (keys + table + "\n") * 20, r"\1\4\3")
    for key, value in (("k2", "x"), ("k60", "y"), ("k7,k8", "z")):
        line = "%s%s|%s=%s|n0=0" % (keys, table, key, value)
        replaces(regex, line, line.replace(",%s," % key, ",%s," % value), r"\1\4\3")


@case
def runaway():
    """An odd number of letters is never twice anything."""
    needs("SED", "REGEX_BUILTIN")
    if IS_SANITIZED:
        raise Skip("takes too long under ASan")
    script = "/^" + r"\(a*\)" * 6 + r"\1\2\3\4\5\6$/p"
    result = run([applet("sed"), script], b"a" * 1001, timeout=180)
    message = b"sed: regex takes too many steps: the limit is 2000000000, and 100 a byte\n"
    expect(result, (4, b"", message))


run_cases()
