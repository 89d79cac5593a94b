"""No byte of a value of --arg is read as script, with any delimiter and either syntax."""
import os

from harness import UTF8, applet, case, expect, needs, rounds, run, run_cases

PIECES = [bytes([byte]) for byte in b"\\/&|;{}[]()*+?.^$#,!\n\r\t aV1e-="] + [
    b"\\1", b"\\n", b"\\V{v}", b"\\V{none}", b"/w made\n", b"/e\n", b"\\(", b"\\{1\\}",
    "é".encode(), b"\xc3", b"\xa9", b"\xff"]
DELIMITERS = b"/|,;#%&{}[Vv ^$.*1"


def random_value(random):
    if random.random() < 0.2:
        return bytes(random.randrange(1, 256) for _ in range(random.randint(0, 12)))
    return b"".join(random.choices(PIECES, k=random.randint(0, 5)))


def edit(random, value, script, record):
    """The script's output for one record. The value comes by either route."""
    needs("FEATURE_SED_ARG", "FEATURE_SED_GNU_OPTIONS", "FEATURE_SED_EXTENDED")
    given = random.choice([b"v", b"v=" + value])
    locale = random.choice(["C", UTF8])
    result = run([applet("sed"), "-z", "--arg", given, *script], record + b"\0", locale,
                 env={"v": value} if given == b"v" else {})
    made = set(os.listdir()) - {"emulated"}
    expect((result.status, result.err, made), (0, b"", set()), value, script)
    return result.out


def substitution(random, regex, replacement):
    """In either syntax, with any delimiter that the rest of the command does not hold."""
    rest = (regex + replacement).replace(b"\\V{v}", b"")
    delimiter = bytes([random.choice([byte for byte in DELIMITERS if byte not in rest])])
    return random.choice([[], ["-E"]]) + [delimiter.join([b"s", regex, replacement, b"g"])]


@case
def in_a_regex():
    needs("REGEX_BUILTIN")  # libc's refuses some bytes
    for random in rounds("regex", 300):
        value = random_value(random) or b"a"
        record = b"".join(random.choice([value, random_value(random)]) for _ in range(6))
        script = substitution(random, b"\\V{v}", b"X")
        expect(edit(random, value, script, record), record.replace(value, b"X") + b"\0",
               value, script)


@case
def as_one_atom():
    needs("REGEX_BUILTIN")
    for random in rounds("atom", 150):
        value = random_value(random)
        record = b"<" + value * random.randint(0, 3) + b">"
        script = substitution(random, b"^<\\V{v}*>$", b"X")
        expect(edit(random, value, script, record), b"X\0", value, script)


@case
def in_a_replacement():
    for random in rounds("replacement", 200):
        value = random_value(random)
        script = substitution(random, b"x", b"<\\V{v}>")
        expect(edit(random, value, script, b"axb"), b"a<" + value + b">b\0", value, script)


@case
def in_a_text():
    for random in rounds("text", 150):
        value = random_value(random)
        name = random.choice([b"a", b"i", b"c"])
        plain = run([applet("sed"), "-z", name + b"\\\nMARK"], b"x\0").out
        script = [name + b"\\\n\\V{v}"]
        expect(edit(random, value, script, b"x"), plain.replace(b"MARK", value), value, script)


run_cases()
