"""The symbols of the menu, as the Kconfig files give them. Run in the top directory."""
import re
import subprocess
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterable


@dataclass
class Symbol:
    file: str
    prompt: str = ""
    cost: str = ""
    depends: list[list[str]] = field(default_factory=list)  # all of any one of these lists


def read_menu(path: str = "Kconfig") -> dict[str, Symbol]:
    menu: dict[str, Symbol] = {}
    symbol = Symbol(path)
    for line in Path(path).read_text().splitlines():
        if match := re.match(r'source "(.*)"', line):
            menu |= read_menu(match[1])
        elif match := re.match(r"config (\w+)", line):
            symbol = menu[match[1]] = Symbol(path)
        elif match := re.match(r'\tbool "(.*?)(?: \(([^()]*\d[^()]* (?:bytes?|K?i?B))\))?"', line):
            symbol.prompt, symbol.cost = match[1], match[2] or ""
        elif match := re.match(r"\tdepends on (.*)", line):
            symbol.depends = [re.findall(r"\w+", term) for term in match[1].split("||")]
    return menu


def symbols_on(config: str) -> set[str]:
    return set(re.findall(r"^CONFIG_(\w+)=y", config, re.MULTILINE))


def with_dependencies(menu: dict[str, Symbol], symbols: Iterable[str]) -> set[str]:
    result = set(symbols)
    to_do = sorted(result)
    while to_do:
        terms = menu[to_do.pop()].depends
        missing = min(([name for name in term if name not in result] for term in terms),
                      key=len, default=[])
        result.update(missing)
        to_do += missing
    return result


def settle_text(saved: str) -> str:
    command = ["awk", "-f", "scripts/kconfig.awk", "-v", "saved=/dev/stdin", "-v", "format=config"]
    return subprocess.run(command, input=saved, stdout=subprocess.PIPE, text=True,
                          check=True).stdout


def settle(menu: dict[str, Symbol], symbols: set[str]) -> str:
    """The .config that has these symbols, what they select, and nothing else."""
    return settle_text("".join(f"CONFIG_{name}={'y' if name in symbols else 'n'}\n"
                               for name in menu))


def shipped(name: str) -> str:
    return Path("configs", name).read_text()


def build_settings(menu: dict[str, Symbol]) -> set[str]:
    """How tiny_defconfig is built, without what it lets a script do."""
    return {name for name in symbols_on(shipped("tiny_defconfig")) & set(menu)
            if not menu[name].file.startswith("applets/") and not name.startswith("FEATURE_REGEX_")}
