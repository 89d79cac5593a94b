"""What a config holds although no call is refused without it."""
import re

import kconfig
from calls import Place
from command_line import SCRIPT_FILE, CommandLine
from survey import DIALECT, Survey
from tree import Tree
from words import HOLES

LEAN = "lean_defconfig"
PACKAGE_MANAGERS = [f"{directory}/{name}" for name in ("opkg", "opkg-cl", "apk", "apk.static")
                    for directory in ("bin", "usr/bin", "sbin", "usr/sbin")]
# A repeated group, or two repeats. Without the DFA, a search that fails can take six times as
# long as in BusyBox. This goes by the text of a script, so a plain * or + counts too.
HARD_REGEX = re.compile(r"\)\\?[*+{]|(?:[*+]|,\\?\}).*(?:[*+]|,\\?\})")


def may_take_list(line: CommandLine) -> bool:
    """Of grep. BusyBox holds a list of fixed strings cheaply even when it is one argument."""
    return SCRIPT_FILE in line.keys or (line.has_fixed_strings and any(
        script and not script.strip(HOLES) for script in line.scripts))


def first_list(survey: Survey) -> Place | None:
    return min((call.place for call, line in survey.lines.items()
                if call.applet == "grep" and may_take_list(line)), default=None)


def first_hard_regex(survey: Survey) -> Place | None:
    return min((call.place for call, line in survey.lines.items()
                if not line.has_fixed_strings and any(map(HARD_REGEX.search, line.scripts))),
               default=None)


def find_package_manager(tree: Tree) -> str | None:
    return next((path for path in PACKAGE_MANAGERS if tree.resolve(path)), None)


def has_musl(tree: Tree) -> bool:
    """Whether its dynamic loader is there."""
    return any(tree.resolve(f"lib/{loader.name}") for directory in ("lib", "usr/lib")
               for loader in (tree.root / (tree.follow(directory) or directory)).glob("ld-musl-*"))


def lean_symbols(menu: dict[str, kconfig.Symbol], applets: list[str], survey: Survey) -> set[str]:
    """Those of the applets that were asked for. The dialect must not change a present call."""
    folders = tuple(f"applets/{applet}/" for applet in applets)
    symbols = {name for name in kconfig.symbols_on(kconfig.shipped(LEAN)) if menu[name].prompt
               and (menu[name].file.startswith(folders)
                    or not menu[name].file.startswith("applets/"))}
    return symbols - {DIALECT} if survey.differ else symbols
