"""Whether the sed or grep of a tree is BusyBox."""
import re

from calls import Place, is_busybox
from tree import Tree

PATHS = [f"{directory}/{name}" for name in ("sed", "grep")
         for directory in ("bin", "usr/bin", "sbin", "usr/sbin", "usr/local/bin")]
BANNER = re.compile(rb"BusyBox v\d+\.\d")
WRAPPER = re.compile(rb"#!(?:.*\n(?:#.*\n|\n)*exec)? *\S*busybox")


def is_busybox_binary(path: str, data: bytes) -> bool:
    return is_busybox(path) or (b"\0" in data and bool(BANNER.search(data)))


def named_binaries(tree: Tree) -> dict[str, bytes]:
    return {path: tree.read(path) or b"" for path in tree.files
            if is_busybox(path) and re.search(r"(^|/)s?bin/[^/]*$", path)}


def find_applet(tree: Tree) -> Place | None:
    """A sed or grep that is a link to BusyBox, a copy of it, or a script that runs it."""
    binaries = named_binaries(tree)
    for path in PATHS:
        file = tree.resolve(path)
        data = tree.read(file) if file else None
        if (is_busybox_binary(tree.follow(path) or "", data or b"")
                or data in binaries.values() or WRAPPER.match(data or b"")):
            return Place(path, 0)
    # An initramfs makes its links as it boots.
    if binaries and not any(tree.resolve(path) for path in PATHS if path.endswith("sed")):
        return Place(min(binaries), 0)
    return None


def has_sedbox(tree: Tree) -> bool:
    """Whether sedbox is built into the tree's BusyBox."""
    binaries = named_binaries(tree).values()
    return bool(binaries) and all(b"sed (sedbox) " in data for data in binaries)
