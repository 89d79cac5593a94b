"""No byte of a value of --arg is read as script, with any delimiter and either syntax.

The JSON form of a value, and the values that groups name, are compared with Python's.
"""
import json
import os
import re

from harness import UTF8, applet, case, expect, needs, rounds, run, run_cases, write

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
    rest = re.sub(rb"\\V\{v(:json)?\}", b"", regex + replacement)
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


def in_json(value):
    """Sed also escapes DEL, which TOML and YAML do not allow in a string."""
    text = json.dumps(value.decode("latin-1"), ensure_ascii=False)
    return text[1:-1].replace("\x7f", "\\u007f").encode("latin-1")


@case
def as_json():
    needs("FEATURE_SED_ARG_JSON")
    every_byte = bytes(range(1, 256))
    for number, random in enumerate(rounds("json", 200)):
        value = random_value(random) + random.choice([b"", b'"']) if number else every_byte
        script = substitution(random, b"x", b"\\V{v:json}")
        expect(edit(random, value, script, b"x"), in_json(value) + b"\0", value, script)


NAMES = [b"APP_", b"APP_A", b"APP_AB", b"APP_b", b"APP", b"xAPP_A", b"A", b"PATH"]


def random_environment(random):
    """The options, the variables, and the values that a group can then name."""
    options, variables, values = ["--arg-env", "APP_"], {}, {}
    for name in NAMES[:-1]:
        for route in "file", "variable", "option":  # each hides those before it
            if random.random() < 0.7:
                continue
            value = random.choice([random_value(random), b"${%s}" % random.choice(NAMES)])
            if route == "file":
                value = re.sub(b"[\r\xfe\xff]", b"", value)  # --arg-file looks at these
                write(name, value + b"\n")
                variables[name + b"_FILE"] = name
            elif route == "variable":
                variables[name] = value
            else:
                options += ["--arg", name + b"=" + value]
            if route == "option" or name.startswith(b"APP_"):
                values[name] = value
    return options, variables, values


def filled(record, values, quote, first, is_global):
    """The record after the s command, and whether that replaced anything."""
    matches = list(re.finditer(rb"\$\{(\w*)\}", record))[first - 1:None if is_global else first]
    matches = [match for match in matches if match[1] in values]
    for match in reversed(matches):
        record = b"%s<%s>%s" % (record[:match.start()], quote(values[match[1]]),
                                record[match.end():])
    return record, bool(matches)


@case
def named_by_a_group():
    needs("FEATURE_SED_ARG_ENV", "FEATURE_SED_ARG_JSON", "FEATURE_SED_GNU_OPTIONS",
          "FEATURE_SED_EXTENDED")
    words = [b"${%s}" % name for name in NAMES] + [b"${}", b"${", b"}", b"$", b" ", b"\n", b"APP_A"]
    for random in rounds("group", 300):
        options, variables, values = random_environment(random)
        records = [b"".join(random.choices(words, k=random.randint(0, 6))) for _ in range(5)]
        records *= random.choice([1, 1, 1, 200])
        suffix, quote = random.choice([("", bytes), (":json", in_json)])
        first, flag = random.choice([1, 1, 2]), random.choice(["g", "g", ""])
        script = r"s/\$\{([A-Za-z_]*)\}/<\V{\1%s}>/%d%s" % (suffix, first, flag)
        is_quiet = random.random() < 0.3
        results = [filled(record, values, quote, first, flag) for record in records]
        wanted = b"".join(text + b"\0" for text, has_replaced in results
                          if has_replaced or not is_quiet)
        arguments = ["-zE", *options] + (["-n", script + "p"] if is_quiet else [script])
        result = run([applet("sed"), *arguments], b"\0".join(records) + b"\0",
                     random.choice(["C", UTF8]), env=variables)
        expect(result, (0, wanted, b""), arguments, variables, records[:5])


run_cases()
