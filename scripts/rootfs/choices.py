"""The symbols whose absence changes results or safety, and brings no refusal to say so."""
from typing import NamedTuple

from calls import Place
from floor import first_hard_regex, first_list
from scan import Scan
from survey import DIALECT, Survey


class Choice(NamedTuple):
    symbol: str
    is_on: bool
    reason: str


# Each symbol, with what holds when it is on and when it is off.
EFFECTS = {
    DIALECT: ("scripts are read as BusyBox reads them", "scripts are read as GNU reads them"),
    "FEATURE_UTF8": ("a UTF-8 locale works on characters", "text is bytes in every locale"),
    "FEATURE_REPLACE_SYNC": ("-i survives a power cut", "a power cut after -i can empty the file"),
    "FEATURE_REPLACE_XATTRS": ("-i keeps ACLs and extended attributes",
                               "-i drops ACLs and extended attributes"),
    "FEATURE_REPLACE_MOUNTED": ("-i can edit a bind-mounted file",
                                "-i fails on a bind-mounted file"),
    "FEATURE_SED_SCRIPT_CLEANUP": ("a -f file may have CRLF or a byte-order mark",
                                   "CRLF in a -f file is read as script"),
    "FEATURE_REGEX_LINEAR": ("a regex takes linear time",
                             "on a long line, a regex can run out of steps or memory"),
    "FEATURE_REGEX_CACHE": ("hard regexes get a DFA", "a hard regex can be 100 times slower"),
    "FEATURE_LITERAL_SET": ("grep takes long lists",
                            "a list of 3,000 patterns takes grep 8 MB"),
    "STATIC": ("needs no libc on the device", "needs the device's libc"),
    "HARDENING": ("the stack is protected", "no stack protection"),
}


def gather_evidence(busybox: Place | None, scan: Scan, survey: Survey) -> dict[str, Place | None]:
    """The symbols that are on unless the user objects, and a place that speaks for each."""
    unclean = (call.place for call, line in survey.calls_of("sed").items()
               for text in line.files.values() if "\r" in text or text.startswith("\ufeff"))
    places = {DIALECT: busybox or next((note.place for note in survey.need_dialect), None),
              "FEATURE_UTF8": next(iter(scan.locales), None),
              "FEATURE_LITERAL_SET": first_list(survey),
              "FEATURE_REGEX_CACHE": first_hard_regex(survey),
              "FEATURE_SED_SCRIPT_CLEANUP": next(unclean, None)}
    return {"STATIC": None, "FEATURE_REPLACE_SYNC": None, "FEATURE_REGEX_LINEAR": None,
            **{symbol: place for symbol, place in places.items() if place}}


def explain(config: str, evidence: dict[str, Place | None]) -> list[Choice]:
    """The choices that this .config offers, and how it makes them."""
    choices = []
    for symbol, (when_on, when_off) in EFFECTS.items():
        if f"CONFIG_{symbol}=y" in config:
            cause = f", for {evidence[symbol]}" if evidence.get(symbol) else ""
            choices.append(Choice(symbol, True, when_on + cause))
        elif f"CONFIG_{symbol} is not set" in config:
            choices.append(Choice(symbol, False, when_off))
    return choices
