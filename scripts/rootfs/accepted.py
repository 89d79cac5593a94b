"""The file that ACCEPT names: the doubts that someone has read and accepted.

An entry is a line "/PATH: TEXT". It is compared as a whole, so a path may hold any character.
"""
import os
import re
import shutil
from pathlib import Path

from calls import Note
from scan import Scan

ENTRY = re.compile(r"/.+:( .*)?")


class BadFile(Exception):
    pass


def normalized(text: str) -> str:
    """One printable line, which does not change when a call is indented or wrapped anew."""
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in " ".join(text.split()))


def entry_of(doubt: Note, scan: Scan) -> str:
    """A note on a binary, or on a whole file, brings its own text."""
    text = scan.whole_text_at(doubt.place) if doubt.place.line else doubt.text
    return normalized(f"/{doubt.place.path}: " + re.sub(r"\\\r?\n", " ", text))


def is_comment(line: str) -> bool:
    return line.lstrip()[:1] in ("", "#")


def replace_file(path: Path, text: str) -> None:
    """The file holds the old text or the new one, whatever goes wrong."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    file = draft.open("x", encoding="utf-8")
    try:
        with file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


class AcceptedFile:
    def __init__(self, name: str, will_update: bool) -> None:
        self.path = Path(os.path.realpath(os.path.expanduser(name)))
        if will_update and self.path.exists() and not self.path.is_file():
            raise BadFile(f"{self.path} is not a regular file")
        self.lines = [] if will_update and not self.path.exists() else self.read_lines()
        for number, line in enumerate(self.lines, 1):
            if not is_comment(line) and not ENTRY.fullmatch(normalized(line)):
                raise BadFile(f"{self.path}:{number}: expected '/PATH: CALL' or a comment")

    def read_lines(self) -> list[str]:
        try:
            with self.path.open(encoding="utf-8-sig") as file:
                return [line.removesuffix("\n") for line in file]
        except FileNotFoundError:
            raise BadFile(f"{self.path} does not exist; UPDATE=1 writes it") from None
        except OSError as error:
            raise BadFile(f"cannot read {self.path}: {error.strerror}") from None
        except UnicodeDecodeError:
            raise BadFile(f"{self.path} is not UTF-8 text") from None

    def entries(self) -> set[str]:
        return {normalized(line) for line in self.lines if not is_comment(line)}

    def update(self, present: set[str]) -> None:
        """Comments, and the entries that still apply, keep their places."""
        lines = [line for line in self.lines if is_comment(line) or normalized(line) in present]
        lines += sorted(present - self.entries())
        if lines == self.lines and self.path.exists():
            return
        try:
            replace_file(self.path, "".join(f"{line}\n" for line in lines))
        except OSError as error:
            raise BadFile(f"cannot write {self.path}: {error.strerror}") from None
        self.lines = lines
