"""With -P, grep agrees with GNU grep 3.8, and sed with Perl and with that grep's PCRE2.

In a build with DEBUG_REGEX, so does each engine when it is forced.
"""
import ctypes
import functools
import re

from harness import SYMBOLS, UTF8, Skip, applet, case, expect, needs, peer, rounds, run, run_cases

ENGINES = ["backtrack", "pike", "lazy-dfa", "one-pass"] if "DEBUG_REGEX" in SYMBOLS else []
# The shortcuts of PCRE2 10.42 have faults: under the JIT \W misses é, and (?=a)b?a misses a.
PLAIN_PCRE2 = "(*NO_JIT)(*NO_START_OPT)(*NO_AUTO_POSSESS)"
ATOMS = [*"aaaabbb .AK1", r"\d", r"\D", r"\w", r"\W", r"\s", r"\S", r"\h", r"\H", r"\v", r"\V",
         r"\N", r"\x61", r"\142", r"\x{41}", r"\n", r"\Qa.\E", "[ab]", "[^a]", r"[^\W\d]",
         r"[\s\S]", "[a-k]", "[[:upper:]]", "[[:^alpha:]1]", "s"]
WIDE_ATOMS = [*"éÉσſ", r"\xe9", r"\x{3a3}", "[à-ÿ]", "[^é]", r"[\x{100}-\x{17f}]"]
ANCHORS = ["^", "$", r"\b", r"\B", r"\A", r"\z", r"\Z"]
REPEATS = ["*", "*", "+", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}", "{0}"]
# PCRE2 reads these as repeats only from 10.43 on, so Perl is their oracle.
LOOSE_REPEATS = ["{,2}", "{1, 2}", "{ 2 }", "{ 1 , }", "{ ,1 }"]
LOOSE_REPEAT = re.compile(r"\{(?=,|[\d,]* ) *(\d+ *(, *\d* *)?|, *\d+ *)\}")
LETTERS = "aaaaabbbb  1AkK."
WIDE_LETTERS = LETTERS + "éÉΣςſı\u212a\u00a0"
# Pieces of syntax, to be strung together at random.
NOISE = [*"aab1078-^$.*+?|(()){}[[]],:=!<>#' \\", "(?", "(?:", "(?i)", "(?x)", "(?-", "(?<", "(?P",
         "(?<n>", "(?#", "(*", "(?<=", "[:", ":]", "alpha", "[^", r"\Q", r"\E", r"\x", r"\o", r"\c",
         r"\g", r"\k", r"\N", r"\d", r"\b", r"\K", r"\0", r"\1", r"\e", "n", "{1}", "{1,", "x",
         "(a)"]
REFUSAL = b"not supported with -P"


class Maker:
    """Random regexes. Plain ones have nothing that Perl and PCRE2 are known to differ on."""

    def __init__(self, random, locale, is_plain=False, is_linear=False):
        self.random, self.is_plain, self.is_linear = random, is_plain, is_linear
        self.atoms = ATOMS + WIDE_ATOMS * (locale == UTF8)
        if is_plain:
            self.atoms = [atom for atom in self.atoms if not re.search(r"\\Q|\[:", atom)]
        # In UTF-8, PCRE2 sees no further behind the start of a search than the longest branch.
        self.behind = self.atoms + [r"\b", "^", "(?:a|b)", r"\w{2}"][2 * (locale == UTF8):]
        self.group_count, self.closed = 0, []

    def branches(self, depth, in_look=False):
        count = self.random.choice([1, 1, 1, 2, 2, 3])
        return "|".join("".join(self.piece(depth, in_look)
                                for _ in range(self.random.choice([0, 1, 1, 2, 2, 3, 4])))
                        for _ in range(count))

    def piece(self, depth, in_look):
        choice, roll = self.random.choice, self.random.random()
        if roll < 0.08:
            return choice(ANCHORS)
        if roll < 0.11 and not in_look and not self.is_plain:
            return r"\K"
        if roll < 0.15:
            return choice(["(?i)", "(?-i)", "(?s)", "(?m)", "(?x)", "(?ms-x)"])
        if roll < 0.19 and not self.is_linear:
            branches = ["".join(self.random.choices(self.behind, k=choice([1, 1, 2, 3])))
                        for _ in range(choice([1, 1, 2]))]
            return choice(["(?<=", "(?<!"]) + "|".join(branches) + ")"
        if roll < 0.25 and depth and not self.is_linear:
            return choice(["(?=", "(?!"]) + self.branches(depth - 1, True) + ")"
        item = self.item(depth, in_look)
        if self.random.random() < 0.5 and item != " ":
            item += choice(REPEATS[:-1] + LOOSE_REPEATS if self.is_plain else REPEATS)
            item += choice(["", "", "?", "?", "+"])
        return item

    def item(self, depth, in_look):
        choice, roll = self.random.choice, self.random.random()
        may_refer = "FEATURE_REGEX_BACKREFS" in SYMBOLS and not self.is_linear
        if roll < 0.15 and self.closed and may_refer:
            return choice([r"(?:\%d)", r"\g{%d}", r"\k<n%d>", "(?P=n%d)"]) % choice(self.closed)
        if roll < 0.6 or not depth:
            return choice(self.atoms)
        if roll < 0.8 or self.group_count == 9 or self.is_plain:
            return choice(["(?:", "(?:", "(?>", "(?i:"]) + self.branches(depth - 1, in_look) + ")"
        return self.group(depth, in_look)

    def group(self, depth, in_look=False):
        number = self.group_count = self.group_count + 1
        inside = self.branches(depth - 1, in_look)
        self.closed.append(number)
        return self.random.choice(["(?<n%d>", "(?P<n%d>", "(?'n%d'"]) % number + inside + ")"

    def regex(self):
        depth = self.random.choice([0, 1, 2, 2, 3])
        if self.is_plain:
            return self.group(min(depth, 2) + 1) + self.piece(1, False) + self.group(2)
        return self.branches(depth) or "a"


def encoded(text):
    return text.encode(errors="surrogateescape")


def random_lines(random, locale, more=""):
    letters = (WIDE_LETTERS if locale == UTF8 else LETTERS + "\udca0") + more
    return [encoded("".join(random.choices(letters, k=random.choice([0, 1, 2, 3, 5, 8, 12]))))
            for _ in range(12)]


def gnu_grep():
    path = peer("grep", b"(GNU grep) 3.8")
    if run([path, "-P", ""], b"\n").status:
        raise Skip("needs a GNU grep with -P")
    return path


def expect_of_engines(command, data, locale, wanted):
    for engine in [""] + ENGINES:
        got = run(command, data, locale, env={"SEDBOX_REGEX_ENGINE": engine} if engine else None)
        expect(got[:2], wanted, engine, command[1:], data, got.err)


def compare_grep(name, locale, more_letters=""):
    needs("GREP", "FEATURE_REGEX_PERL", "FEATURE_GREP_LAYOUT", "FEATURE_GREP_COLOR")
    selections = 0
    for random in rounds(name, 150):
        regex = Maker(random, locale).regex()
        # Without the JIT, PCRE2 takes an invalid byte for an end of the line in these.
        if more_letters:
            regex = re.sub(r"\\[zZ]", "$", regex).replace(r"\A", "^")
        options = "-a" + random.choice(["nob", "nob", "nob", "n", "vn", "ion", "xn", "zob", "zob"])
        end = "\0" if "z" in options else "\n"
        lines = random_lines(random, locale, more_letters + "\n\n" * (end == "\0"))
        data = (encoded(end).join(lines) + encoded(end)) * random.choice([1, 1, 60])
        options = [options, "-P"] + ["--color=always"] * (random.random() < 0.2)
        # After an empty match GNU grep goes on inside a character, and then sees nothing behind it.
        # It also steps over a character there that a regex with \K needs.
        shows_matches = len(options) > 2 or "o" in options[0]
        if (more_letters or shows_matches) and (locale == UTF8 or r"\K" in regex):
            regex = "(?:%s)." % regex
        wanted = run([gnu_grep(), *options, PLAIN_PCRE2 + regex], data, locale)
        if b"exceeded" not in wanted.err:
            expect_of_engines([applet("grep"), *options, "-e", regex], data, locale, wanted[:2])
            selections += wanted.status == 0
    expect(selections > 0, True, "some lines are selected")


@case
def grep_in_bytes():
    compare_grep("bytes", "C")


@case
def grep_in_utf8():
    needs("FEATURE_UTF8")
    compare_grep("utf8", UTF8)


@case
def grep_in_invalid_utf8():
    needs("FEATURE_UTF8")
    compare_grep("invalid", UTF8, "\udcff\udcc3")


@case
def noise_is_read_alike_or_refused():
    needs("GREP", "FEATURE_REGEX_PERL", "FEATURE_REGEX_BACKREFS")
    for random in rounds("noise", 400):
        regex = "".join(random.choices(NOISE, k=random.randint(1, 7)))
        regex = random.choice(["%s", "%s", "[%s]", "(%s)", "(a)%s"]) % regex
        # GNU grep -o goes on otherwise after \K has left a match empty.
        options = "-anP" if r"\K" in regex else "-anoP"
        letters = regex + "ab\0\1\7\10\33"
        data = encoded("".join("".join(random.choices(letters, k=8)) + "\n" for _ in range(40)))
        data += encoded(regex) + b"\n"
        got = run([applet("grep"), options, "-e", regex], data)
        if REFUSAL not in got.err and not LOOSE_REPEAT.search(regex):
            wanted = run([gnu_grep(), options, "-e", PLAIN_PCRE2 + regex], data)
            expect(got[:2], wanted[:2], regex, got.err, wanted.err)


def marking(regex, group_count, flags=""):
    return "s/%s/<&%s>/%s" % (regex, "".join("|\\%d" % (n + 1) for n in range(group_count)), flags)


def compare_with_perl(name, locale):
    needs("SED", "FEATURE_REGEX_PERL")
    for random in rounds(name, 100):
        regex = Maker(random, locale, is_plain=True).regex()
        data = b"\n".join(random_lines(random, locale)) + b"\n"
        script = "use utf8; use re '/a';" if locale == UTF8 else ""
        script += "s/%s/<$&|$1|$2>/" % regex.replace("$", r"\z")
        perl = [peer("perl"), "-CS" if locale == UTF8 else "-C0", "-lpe", script]
        got = run([applet("sed"), "-P", marking(regex, 2)], data, locale)
        expect(got[:2], run(perl, data, locale)[:2], regex, data)


@case
def sed_as_perl_in_bytes():
    compare_with_perl("perl bytes", "C")


@case
def sed_as_perl_in_utf8():
    needs("FEATURE_UTF8")
    compare_with_perl("perl utf8", UTF8)


def expect_as_perl(regex, group_count, data, locale, flags="g"):
    """Unlike Perl, sed takes no empty match where the last match ended. Perl is told so."""
    groups = "".join("|$%d" % (n + 1) for n in range(group_count))
    script = "use utf8; use re '/a';" if locale == UTF8 else ""
    script += "no warnings; $end = -1; $n = 0;"
    script += "s/(?:%s)(?(?{pos() == $end})(*FAIL))/" % regex
    choice = "1" if flags == "g" else "++$n == " + flags
    script += '$end = $+[0]; %s ? "<$&%s>" : $&/ge' % (choice, groups)
    wanted = run([peer("perl"), "-CS" if locale == UTF8 else "-C0", "-lpe", script], data, locale)
    expect_of_engines([applet("sed"), "-P", marking(regex, group_count, flags)], data, locale,
                      wanted[:2])


def short_lines(random, letters):
    return encoded("".join("".join(random.choices(letters, k=random.randrange(9))) + "\n"
                           for _ in range(20)) * random.choice([1, 1, 30]))


def bounded_text(random, depth):
    def piece():
        roll = random.random()
        if roll < 0.15 and depth:
            return random.choice(["(?<=%s)", "(?<!%s)"]) % bounded_text(random, depth - 1)
        item = random.choice([*"aab.é", "[ab]"])
        if roll < 0.4 and depth:
            item = "(?:%s|%s)" % (bounded_text(random, 0), bounded_text(random, 0))
        return item + random.choice(["", "", "?", "??", "{1,2}", "{0,2}?"])
    return "".join(piece() for _ in range(random.randint(1, 2)))


@case
def variable_look_behind_as_perl():
    """One branch only: of several, Perl takes the longest, and PCRE2 the first."""
    needs("SED", "FEATURE_REGEX_PERL", "FEATURE_UTF8")
    for random in rounds("behind", 60):
        regex = "%s(?<=(%s)(%s))%s" % (random.choice(["", "", ".", "a*"]), bounded_text(random, 1),
                                       bounded_text(random, 1), random.choice(["", "b", "a+"]))
        expect_as_perl(regex, 2, short_lines(random, "aaabbé"), UTF8)


def often_empty(random):
    def part():
        return "".join(random.choices(
            ["a", ",", "a*", "a*?", "[^,]*", ".??", "(?:^|,)", "(?:|a)", "(?:a|)", "(?:a*|,)+",
             r"\b", "(?=a)", "(?<=,)", "(?<!a)", "(?>|a)"], k=random.randrange(3)))
    return "|".join(part() + random.choice(["", r"\K"]) + part()
                    for _ in range(random.choice([1, 1, 2]))) or "^"


@case
def sed_goes_on_after_empty_matches_as_perl():
    needs("SED", "FEATURE_REGEX_PERL")
    for random in rounds("empty", 80):
        expect_as_perl(often_empty(random), 0, short_lines(random, "aab,,"), "C",
                       random.choice("ggg23"))


@case
def grep_goes_on_after_keep_as_perl():
    needs("GREP", "FEATURE_REGEX_PERL")
    for random in rounds("keep", 80):
        regex, data = often_empty(random), short_lines(random, "aab,,")
        if r"\K" in regex:
            script = "$n++ if /%s/; while (/%s/g) { print $& if length $& } END { exit !$n }"
            wanted = run([peer("perl"), "-lne", script % (regex, regex)], data)
            expect_of_engines([applet("grep"), "-oP", regex], data, "C", wanted[:2])


@functools.cache
def pcre2():
    try:
        library = ctypes.CDLL("libpcre2-8.so.0")
    except OSError:
        raise Skip("needs libpcre2-8") from None
    library.pcre2_compile_8.restype = library.pcre2_match_data_create_8.restype = ctypes.c_void_p
    library.pcre2_get_ovector_pointer_8.restype = ctypes.POINTER(ctypes.c_ssize_t)
    return library


def marked_by_pcre2(regex, group_count, lines, locale):
    """None if it gives up."""
    dollar_end_only, utf = 0x10, 0x80000
    library, size, spare = pcre2(), ctypes.c_size_t, (ctypes.c_size_t * 2)()
    pattern = encoded(PLAIN_PCRE2 + regex)
    code = ctypes.c_void_p(library.pcre2_compile_8(
        pattern, size(len(pattern)), dollar_end_only | utf * (locale == UTF8), spare, spare, None))
    expect(bool(code), True, "PCRE2 takes it", regex)
    match = ctypes.c_void_p(library.pcre2_match_data_create_8(10, None))
    ends = library.pcre2_get_ovector_pointer_8(match)
    marked = b""
    for line in lines:
        count = library.pcre2_match_8(code, line, size(len(line)), size(0), 0, match, None)
        if count < -1:
            return None
        groups = [line[ends[2 * n]:ends[2 * n + 1]] * (n < count) for n in range(group_count + 1)]
        if count > 0:
            line = b"%s<%s>%s" % (line[:ends[0]], b"|".join(groups), line[ends[1]:])
        marked += line + b"\n"
    return marked


def compare_groups(name, locale, is_linear=False):
    needs("SED", "FEATURE_REGEX_PERL")
    for random in rounds(name, 150):
        maker = Maker(random, locale, is_linear=is_linear)
        regex = maker.regex()
        lines = random_lines(random, locale)
        lines.append(b"".join(lines))
        wanted = marked_by_pcre2(regex, maker.group_count, lines, locale)
        times = random.choice([1, 1, 60])
        if wanted:
            expect_of_engines([applet("sed"), "-P", marking(regex, maker.group_count)],
                              (b"\n".join(lines) + b"\n") * times, locale, (0, wanted * times))


@case
def groups_in_bytes():
    compare_groups("groups bytes", "C")


@case
def groups_in_utf8():
    needs("FEATURE_UTF8")
    compare_groups("groups utf8", UTF8)


@case
def groups_in_linear_time():
    compare_groups("groups linear", UTF8 if "FEATURE_UTF8" in SYMBOLS else "C", is_linear=True)


@case
def branches_with_repeats_in_long_lines():
    """The order of the branches decides, and a repeat may run far before it fails."""
    needs("SED", "FEATURE_REGEX_PERL")
    locale = UTF8 if "FEATURE_UTF8" in SYMBOLS else "C"
    repeats = [".*?", ".*?", ".+?", "[^k]*?", r"\w*?", "(?:a|ab)*", "(?:b|.)+?", "(?:a?b?)*", ""]
    ends = ["k", "ak", "é", "aé", "b{3}", "(?=k)", "(?=ba)b", "(?!a)", "(?>k|a)1", "$", r"\b1", ""]
    for random in rounds("long lines", 100):
        regex = "|".join("%s(%s)%s" % (random.choice(["a", "a", "ab", "k", ""]),
                                       random.choice(repeats), random.choice(ends))
                         for _ in range(3))
        lines = [encoded("".join(random.choices("ab ék1", [40, 20, 5, 2, 1, 1], k=length)))
                 for length in [3, 20, 70, 140, 300] * 4]
        wanted = marked_by_pcre2(regex, 3, lines, locale)
        if wanted:
            expect_of_engines([applet("sed"), "-P", marking(regex, 3)], b"\n".join(lines) + b"\n",
                              locale, (0, wanted))


run_cases()
