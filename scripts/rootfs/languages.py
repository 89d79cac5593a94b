"""The commands that programs in other languages, and settings, hold as text."""
import os
import re
import shlex
from typing import Iterator, NamedTuple

from mentions import Mentions
from words import HOLE

SUFFIXES = {".lua": "Lua", ".uc": "ucode", ".ut": "ucode", ".js": "JavaScript", ".py": "Python",
            ".pl": "Perl", ".pm": "Perl", ".ph": "Perl", ".awk": "awk", ".php": "PHP",
            ".rb": "Ruby", ".c": "C", ".h": "C", ".htm": "a web page", ".html": "a web page",
            ".json": "JSON", ".rules": "udev"}
INTERPRETERS = {"lua": "Lua", "luajit": "Lua", "ucode": "ucode", "utpl": "ucode", "perl": "Perl",
                "node": "JavaScript", "python": "Python", "php": "PHP", "ruby": "Ruby"}

HASH = r"(?<!\S)#[^\n]*"
SLASHES = r"(?<![^\s;])(?://[^\n]*|/\*.*?\*/)"
COMMENTS = {"Lua": r"--\[\[.*?\]\]|(?<![^\s;)])--[^\n]*", "ucode": SLASHES, "JavaScript": SLASHES,
            "C": SLASHES, "PHP": f"{HASH}|{SLASHES}", "a web page": "<!--.*?-->", "JSON": "(?!)",
            "Perl": rf"{HASH}|^=[a-z].*?(?:^=cut|\Z)|^__END__$.*",
            "Python": rf'{HASH}|(?:^|(?<=:\n) +)r?""".*?"""'}
QUOTED = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
STRINGS = {"Lua": rf"\[\[.*?\]\]|{QUOTED}", "Python": rf"""\"\"\".*?\"\"\"|'''.*?'''|{QUOTED}"""}
OTHER_STRINGS = rf"{QUOTED}|`(?:\\.|[^`\\\n])*`"
ESCAPES = {"n": "\n", "t": "\t", "\\": "\\", '"': '"', "'": "'", "`": "`"}
HAS_ESCAPES = {"Lua", "ucode", "JavaScript", "C", "JSON", "Python", "awk"}
FORMAT = r"%[-\d.]*l*[sdiuxq]"
INTERPOLATED = {"Perl": r"[$@]\{?\w+\}?", "PHP": r"\{?\$\w+\}?", "Ruby": r"#\{.*?\}",
                "udev": r"[$%]\w+(?:\{.*?\})?", "Python": r"\{\w*\}"}
PERLS_OWN_GREP = re.compile(r"(?<![/|])(?<!\| )grep(?! +-\w+ +[^$\s])")

# What comes before the command on a line of a systemd unit, mdev.conf, inittab or a crontab.
# systemd has escapes of its own, and cron gives % a meaning.
LAUNCHER = re.compile(r"^[ \t]*(?:Exec\w+[ \t]*=[ \t]*[-+!:]*(?!.*[\\%])"
                      r"|[^#\s]+[ \t]+\w+:\w+[ \t]+\d{3,4}[ \t]+(?:[=>!]\S*[ \t]+)?[@$*]"
                      r"|[\w/]*:\w*:(?:sysinit|wait|once|respawn|askfirst|shutdown|restart):-?"
                      r"|(?:[\d*][\d*/,-]*[ \t]+){5}(?!.*%))(.*)", re.MULTILINE)


class Piece(NamedTuple):
    """A mention, and the shell code around it as far as that is known."""
    offset: int
    command: str
    is_whole: bool


def language_of(path: str, interpreter: str) -> str | None:
    if interpreter:
        return INTERPRETERS.get(interpreter.rstrip("0123456789."), interpreter)
    return SUFFIXES.get(os.path.splitext(path)[1])


def without_formats(text: str) -> str:
    return re.sub(f"%%|{FORMAT}", lambda match: "%" if match[0] == "%%" else HOLE, text)


def value_of(literal: str, language: str) -> str | None:
    """None if it has an escape whose meaning is not sure."""
    if literal.startswith("[["):
        return without_formats(literal[2:-2])
    text = literal[3:-3] if literal[:3] in ('"""', "'''") else literal[1:-1]
    escaped = set(re.findall(r"(?s)\\(.)", text))
    if escaped - (set(ESCAPES) if language in HAS_ESCAPES else set()):
        return None
    text = re.sub(r"\\(.)", lambda match: ESCAPES[match[1]], text)
    if language in INTERPOLATED and (literal[0] != "'" or language == "Python"):
        text = re.sub(INTERPOLATED[language], HOLE, text)
    elif literal[0] == "`":
        text = re.sub(r"\$\{.*?\}", HOLE, text)
    return without_formats(text)


def stands_alone(text: str, start: int, end: int) -> bool:
    """Whether nothing is joined to the value there, at once or through its variable."""
    before, after = text[max(0, start - 200):start], text[end:end + 200].lstrip()
    if re.search(r"""(?:[.+"']|\.=)\s*$|\b[rR]$""", before) or re.match(r"""[.+"']""", after):
        return False
    name = re.search(r"(\w+)\s*=\s*$", before)
    return not name or not re.search(
        rf"\b{name[1]}(?:\s*(?:\.|\+(?!=\"))|\}}|\[)|push\({name[1]}\b|insert\({name[1]}\b", text)


def argument_list(text: str, start: int, language: str) -> Piece | None:
    """As in ["sed", "-i", "1d", path], where the first string begins at start."""
    element = rf"{QUOTED}|[A-Za-z_$][\w.]*"
    opener = re.search(r"[\[{]\s*$", text[max(0, start - 80):start])
    found = re.compile(rf"(?:(?:{element})\s*,\s*)+(?:{element})?\s*[\]}}]").match(text, start)
    if not opener or not found:
        return None
    words = [value_of(word, language) if word[0] in "\"'" else HOLE
             for word in re.findall(element, found[0])]
    if None in words:
        return None
    return Piece(start, shlex.join(words), stands_alone(text, start - len(opener[0]), found.end()))


def pieces_of(text: str, language: str, mentions: Mentions) -> Iterator[Piece]:
    """Every mention that is not in a comment."""
    tokens = re.finditer(f"(?P<comment>{COMMENTS.get(language, HASH)})|"
                         f"{STRINGS.get(language, OTHER_STRINGS)}", text, re.DOTALL | re.MULTILINE)
    token = next(tokens, None)
    for mention in mentions.find(text):
        while token and token.end() <= mention.start():
            token = next(tokens, None)
        if not token or mention.start() < token.start():
            if language != "Perl" or not PERLS_OWN_GREP.match(text, mention.start()):
                yield Piece(mention.start(), "", False)
        elif not token["comment"]:
            value = value_of(token[0], language)
            is_whole = value is not None and stands_alone(text, *token.span())
            is_word = value and not re.search(r"\s", value)
            yield ((is_word and argument_list(text, token.start(), language))
                   or Piece(token.start() if is_whole else mention.start(), value or "", is_whole))
