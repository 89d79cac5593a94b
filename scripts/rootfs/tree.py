"""The files of a root file system, read without ever leaving it."""
import os
from pathlib import Path, PurePosixPath

MOST_LINKS = 40


class Tree:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.files: list[str] = []  # the regular files, by their paths from the root
        self.unreadable: list[tuple[str, str]] = []  # path and reason
        directories = [""]
        while directories:
            directories += self.list_directory(directories.pop())
        self.files.sort()

    def list_directory(self, directory: str) -> list[str]:
        """Notes its files, and returns its directories."""
        try:
            entries = list(os.scandir(self.root / directory))
        except OSError as error:
            self.unreadable.append((directory or ".", str(error.strerror)))
            return []
        directories = []
        for entry in entries:
            path = os.path.join(directory, entry.name)
            if entry.is_dir(follow_symlinks=False) and entry.name != ".git":
                directories.append(path)
            elif entry.is_file(follow_symlinks=False):
                self.files.append(path)
        return directories

    def leave_out(self, file: Path) -> None:
        """A file of the build host, in case it lies in the tree."""
        unwanted = os.path.relpath(file, self.root.resolve())
        self.files = [path for path in self.files if path != unwanted]

    def read(self, path: str) -> bytes | None:
        """The bytes of one of self.files."""
        try:
            return (self.root / path).read_bytes()
        except OSError as error:
            self.unreadable.append((path, str(error.strerror)))
            return None

    def follow(self, path: str) -> str | None:
        """Where a path leads on the device, where this tree is /. Nothing need be there."""
        done: list[str] = []
        to_do = path.split("/")
        links = 0
        while to_do and links < MOST_LINKS:
            name = to_do.pop(0)
            place = self.root.joinpath(*done, name)
            if name == "..":
                done = done[:-1]
            elif name in ("", "."):
                continue
            elif os.path.islink(place):
                target = os.readlink(place)
                done = [] if target.startswith("/") else done
                to_do = target.split("/") + to_do
                links += 1
            else:
                done.append(name)
        return None if to_do else "/".join(done)

    def resolve(self, path: str) -> str | None:
        """The regular file that a path names on the device."""
        found = self.follow(path)
        return found if found in self.files else None

    def ending_in(self, tail: str) -> list[str]:
        """The files that a path may name when its directory is not known."""
        parts = tuple(part for part in PurePosixPath(tail).parts if part not in ("/", ".."))
        return [path for path in self.files
                if parts and f"/{path}".endswith("/" + "/".join(parts))]
