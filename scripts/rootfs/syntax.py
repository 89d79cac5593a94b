"""Shell scripts as the syntax trees of shfmt."""
import json
import re
import shutil
import subprocess
from contextlib import suppress
from typing import Any, Iterator

Node = dict[str, Any]

OLDEST_SHFMT = (3, 6)
JSON_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|[][{}]|[\w.+-]+')


class NotShell(Exception):
    def __init__(self, message: str) -> None:
        place = re.search(r"(\d+):\d+: (.*)", message)
        self.line = int(place[1]) if place else 1
        self.reason = place[2] if place else message.strip()


def fault_of_shfmt() -> str | None:
    """Why the shfmt at hand will not do. One built from source may not know its version."""
    wanted = "needs shfmt {}.{} or later".format(*OLDEST_SHFMT)
    if not shutil.which("shfmt"):
        return f"{wanted}, and there is none: run make deps, or install shfmt"
    version = subprocess.run(["shfmt", "--version"], stdin=subprocess.DEVNULL, text=True,
                             capture_output=True).stdout.strip() or "of no known version"
    number = re.match(r"v?(\d+)\.(\d+)", version)
    if not number or (int(number[1]), int(number[2])) >= OLDEST_SHFMT:
        with suppress(NotShell, ValueError, LookupError):
            if parse(b"true")["Stmts"][0]["Cmd"]["Type"] == "CallExpr":
                return None
    return f"{wanted}, with --to-json, and this one is {version}"


def load_deep(text: str) -> Node:
    """JSON that nests too deeply for the library, as a long chain of && does."""
    stack: list[list[Any]] = [[]]
    for token in JSON_TOKEN.findall(text):
        if token in ("[", "{"):
            stack.append([])
        elif token in ("]", "}"):
            items = stack.pop()
            stack[-1].append(items if token == "]" else dict(zip(items[::2], items[1::2])))
        else:
            stack[-1].append(json.loads(token))
    return stack[0][0]


def parse(source: bytes) -> Node:
    """BusyBox's ash takes some of bash's syntax, and bash refuses a little of POSIX's."""
    errors = []
    for language in ("bash", "posix"):
        result = subprocess.run(["shfmt", "-ln", language, "--to-json"], input=source,
                                capture_output=True)
        if result.returncode == 0:
            try:
                return json.loads(result.stdout)
            except RecursionError:
                return load_deep(result.stdout.decode())
        errors.append(NotShell(result.stderr.decode(errors="replace")))
    raise max(errors, key=lambda error: error.line)


def walk(root: Node) -> Iterator[Node]:
    """Every node, in the order of the source. A long pipeline is too deep for recursion."""
    stack: list[Any] = [root]
    while stack:
        item = stack.pop()
        if isinstance(item, list):
            stack += reversed(item)
        elif isinstance(item, dict) and "Offset" not in item:
            yield item
            stack += reversed(item.values())


def line_of(node: Node) -> int:
    return node.get("Pos", {}).get("Line", 1)


def span_of(node: Node) -> tuple[int, int]:
    """In bytes of the source."""
    return node.get("Pos", {}).get("Offset", 0), node.get("End", {}).get("Offset", 0)
