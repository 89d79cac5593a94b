"""The report, on standard output."""
from pathlib import Path

from calls import Note, Place
from choices import Choice
from kconfig import Symbol
from scan import Scan
from survey import Survey
from verdict import Verdict


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"


def printable(text: str) -> str:
    return "".join(c if c.isprintable() else "?" for c in text)


def print_table(title: str, rows: list[list[str]]) -> None:
    if not rows:
        return
    widths = [max(map(len, column)) for column in zip(*rows)]
    print(f"\n{title}:")
    for row in rows:
        cells = [cell.ljust(width) for cell, width in zip(row, widths) if width]
        print("  " + printable("  ".join(cells).rstrip()))


def print_notes(title: str, notes: list[Note]) -> None:
    print_table(title, [[f"{place}: {text}"] for place, text in sorted(set(notes))])


def print_totals(survey: Survey, applets: list[str]) -> None:
    for applet in applets:
        lines = [(call.place, line) for call, line in survey.lines.items() if call.applet == applet]
        places = {place for place, _ in lines}
        open_places = {place for place, line in lines if line.has_holes()}
        files = {place.path for place in places}
        print(f"{applet} is called on {counted(len(places), 'line')} of "
              f"{counted(len(files), 'file')}."
              + (f" On {len(open_places)}, a value of run time is taken for plain text."
                 if open_places else ""))


def print_needs(menu: dict[str, Symbol], needs: dict[str, set[Place]], others: set[str]) -> None:
    rows = []
    for name, symbol in menu.items():
        if places := needs.get(name):
            more = f" and {len(places) - 1} more" if len(places) > 1 else ""
            rows.append([name, symbol.cost, f"{min(places)}{more}"])
        elif name in others:
            rows.append([name, symbol.cost, "asked for, or another symbol depends on it"])
    print_table("Needed", rows)


def print_choices(menu: dict[str, Symbol], choices: list[Choice]) -> None:
    print_table("Chosen for you; WITH=SYMBOL,... or WITHOUT=SYMBOL,... chooses otherwise",
                [["on" if is_on else "off", name, menu[name].cost, reason]
                 for name, is_on, reason in choices])


def print_findings(survey: Survey, verdict: Verdict, scan: Scan, is_verbose: bool) -> None:
    def quoted(notes: list[Note]) -> list[Note]:
        """Each line once, with its text. The notes on a binary bring their own."""
        reasons = {place: text for place, text in sorted(notes, reverse=True) if place.line}
        return [note for note in notes if not note.place.line] + [
            Note(place, ": ".join(filter(None, [text, scan.text_at(place)])))
            for place, text in reasons.items()]

    if is_verbose:
        print_notes("A value of run time is taken for plain text",
                    quoted([Note(place, "") for place in verdict.assumed]))
    print_notes("Asks for the version", survey.probes())
    print_notes("Needs the BusyBox dialect", survey.need_dialect)
    print_notes("Means something else in the BusyBox dialect", survey.differ)
    print_notes("Spelt with busybox, and so served only by a sedbox built into BusyBox",
                quoted(verdict.through_busybox))
    print_notes("No config accepts", survey.refused)
    print_notes("Will be refused or read otherwise, because of WITHOUT", verdict.dropped)
    print_notes("Not decided; read these, and add what they need with WITH",
                quoted(verdict.undecided))


def print_entries(added: set[str], stale: set[str], is_updated: bool) -> None:
    if is_updated:
        print_table("Added to ACCEPT; read these", [[entry] for entry in sorted(added)])
    print_table("Removed from ACCEPT" if is_updated
                else "In ACCEPT, but no longer in doubt; UPDATE=1 removes these",
                [[entry] for entry in sorted(stale)])


def print_verdict(verdict: Verdict, sed: Path) -> None:
    print(f"To learn what a command needs: {sed} --needs ARGUMENT...\n")
    accepted = counted(len({note.place for note in verdict.accepted}), "place")
    served = "every call is served" + (f", but for {accepted} accepted" if verdict.accepted else "")
    if faults := [f"{counted(count, 'place')} {fault}" for fault, count in verdict.faults.items()]:
        print(f"Verdict: NOT every call is known to be served: {', '.join(faults)}.")
    elif verdict.assumed:
        print(f"Verdict: {served}, if the values of run time on "
              f"{counted(len(verdict.assumed), 'line')} are plain text (V=1 lists them).")
    else:
        print(f"Verdict: {served}.")
