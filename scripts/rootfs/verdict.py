"""Whether the config serves every call, and what stands against saying so."""
from calls import Note, Place
from survey import DIALECT, Survey


class Verdict:
    def __init__(self, survey: Survey, needs: dict[str, set[Place]], unwanted: set[str],
                 is_in_busybox: bool, busybox_tool: Place | None, forces_dialect: bool,
                 accepted: set[Note]) -> None:
        """forces_dialect: one call turned it on for all, in a tree not known to be BusyBox's."""
        self.assumed = {call.place for call, line in survey.lines.items() if line.has_holes()}
        self.accepted = accepted
        self.undecided = [note for note in survey.undecided if note not in accepted]
        self.through_busybox = [Note(call.place, "") for call in survey.lines
                                if call.is_through_busybox]
        self.dropped = [Note(place, name) for name in unwanted for place in needs.get(name, ())]
        if DIALECT in unwanted:
            self.dropped += [Note(note.place, DIALECT) for note in survey.need_dialect]
            self.dropped += [Note(busybox_tool, DIALECT)] if busybox_tool else []
        findings = {"refused": survey.refused,
                    "lost to WITHOUT": self.dropped,
                    "changed by the dialect": survey.differ if forces_dialect else [],
                    "spelt with busybox": [] if is_in_busybox else self.through_busybox,
                    "not decided": self.undecided}
        self.faults = {fault: len({note.place for note in notes})
                       for fault, notes in findings.items() if notes}
