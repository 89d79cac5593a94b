"""make rootfs_config: write the smallest .config that runs the scripts of a tree.

Run it in the top directory. docs/rootfs.md is its manual.
"""
import argparse
import subprocess
import sys
from pathlib import Path

import busybox
import choices
import floor
import kconfig
import report
from accepted import AcceptedFile, BadFile, entry_of
from calls import PROGRAMS
from scan import Scan
from survey import DIALECT, Survey
from syntax import fault_of_shfmt
from tree import Tree
from verdict import Verdict


class BadRequest(Exception):
    pass


def names_in(text: str) -> list[str]:
    return [name.removeprefix("CONFIG_") for name in text.replace(",", " ").split()]


def read_arguments(menu: dict[str, kconfig.Symbol]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rootfs", required=True)
    parser.add_argument("--output", required=True, type=Path, help="the build directory")
    parser.add_argument("--applets", type=names_in, default=[])
    parser.add_argument("--with", dest="wanted", type=names_in, default=[])
    parser.add_argument("--without", dest="unwanted", type=names_in, default=[])
    parser.add_argument("--strict", action="store_true")
    parser.add_argument("--accept", default="", help="a file of accepted doubts")
    parser.add_argument("--update", action="store_true", help="write the present doubts there")
    parser.add_argument("--verbose", action="store_true")
    arguments = parser.parse_args()
    arguments.applets = list(dict.fromkeys(arguments.applets)) or ["sed"]
    if not arguments.rootfs:
        raise BadRequest("name the tree, as in: make ROOTFS=PATH rootfs_config")
    if not Path(arguments.rootfs).expanduser().is_dir():
        raise BadRequest(f"ROOTFS: {arguments.rootfs} is not a directory")
    if arguments.update and not arguments.accept:
        raise BadRequest("UPDATE=1 needs ACCEPT=FILE")
    for applet in arguments.applets:
        if applet not in PROGRAMS:
            raise BadRequest(f"APPLETS: {applet} is neither sed nor grep")
    for name in arguments.wanted + arguments.unwanted:
        if name not in menu or not menu[name].prompt:
            raise BadRequest(f"the menu has no symbol {name}")
        if name in arguments.wanted and name in arguments.unwanted:
            raise BadRequest(f"{name} is in both WITH and WITHOUT")
    if fault := fault_of_shfmt():
        raise BadRequest(fault)
    return arguments


def save(config: str, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists() and path.read_text() != config:
        path.replace(path.with_name(".config.old"))
    path.write_text(config)
    print(f"\nWrote {path}")


def main() -> None:
    menu = kconfig.read_menu()
    arguments = read_arguments(menu)
    wanted, unwanted = set(arguments.wanted), set(arguments.unwanted)
    accepted = AcceptedFile(arguments.accept, arguments.update) if arguments.accept else None
    tree = Tree(Path(arguments.rootfs).expanduser())
    if accepted:
        tree.leave_out(accepted.path)
    scan = Scan(tree, [program for applet in arguments.applets for program in PROGRAMS[applet]])
    survey = Survey(tree, scan, menu, arguments.output / "rootfs")

    old_tool = busybox.find_applet(tree)
    evidence = choices.gather_evidence(old_tool, scan, survey)
    optional = kconfig.build_settings(menu) | set(evidence)
    if package_manager := floor.find_package_manager(tree):
        optional |= floor.lean_symbols(menu, arguments.applets, survey)
        optional -= {"STATIC"} if floor.has_musl(tree) else set()
    optional -= unwanted
    has_dialect = DIALECT in optional | wanted
    needs = survey.needs_of_sed(has_dialect)
    for name, places in survey.needs_of_grep(has_dialect).items():
        needs[name] |= places

    applets = {applet.upper() for applet in arguments.applets}
    required = kconfig.with_dependencies(menu, applets | wanted | (set(needs) - unwanted))
    config = kconfig.settle(menu, required | optional)
    result = kconfig.symbols_on(config)
    if kept := unwanted & result:
        raise BadRequest(f"WITHOUT: the rest of the config needs {', '.join(sorted(kept))}")
    if lost := required - result:
        raise BadRequest(f"nothing in this config can use {', '.join(sorted(lost))}")

    doubts = {note: entry_of(note, scan) for note in survey.undecided}
    present = set(doubts.values())
    listed = accepted.entries() if accepted else set()
    if accepted and arguments.update:
        accepted.update(present)

    report.print_totals(survey, arguments.applets)
    if package_manager:
        print(f"The tree has {package_manager} and will get more scripts, "
              f"so the config starts from {floor.LEAN}.")
    others = required - applets - optional - set(choices.EFFECTS)
    report.print_needs(menu, needs, {name for name in others if menu[name].prompt})
    report.print_choices(menu, choices.explain(config, evidence))
    verdict = Verdict(survey, needs, unwanted, busybox.has_sedbox(tree), old_tool,
                      has_dialect and not old_tool and DIALECT not in wanted,
                      {note for note in doubts if arguments.update or doubts[note] in listed})
    report.print_findings(survey, verdict, scan, arguments.verbose)
    report.print_entries(present - listed, listed - present, arguments.update)
    save(config, arguments.output / ".config")
    report.print_verdict(verdict, survey.plain.with_name("bin") / "sed")
    if arguments.strict and verdict.faults:
        sys.exit(1)


if __name__ == "__main__":
    try:
        main()
    except BadFile as error:
        sys.exit(f"rootfs_config: ACCEPT: {error}")
    except (BadRequest, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"rootfs_config: {error}")
