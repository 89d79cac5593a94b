"""Building sedbox and fetching GNU's programs for a CPU, and counting a run of them under qemu."""
import fcntl
import functools
import hashlib
import os
import subprocess
import sys
import tempfile
from collections import Counter
from contextlib import contextmanager
from typing import Iterator, NamedTuple

from workloads import HERE, Workload

TOP = os.path.dirname(os.path.dirname(HERE))
OUT = os.path.abspath(os.environ.get("O", os.path.join(TOP, "build")))
TOOLS = os.path.abspath(os.environ.get("CROSS_TOOLS", os.path.join(OUT, "tools")))
TIME_CAP = 30
GNU_PACKAGES = "libc6 libacl1 libselinux1 libpcre2-8-0 sed grep".split()


class Cpu(NamedTuple):
    debian: str
    qemu: list[str]


# By the names of cross.mk. The model decides which loops a program picks: AVX2, no NEON, no SVE.
CPUS = {"x86-64": Cpu("amd64", ["qemu-x86_64", "-cpu", "max"]),
        "mips16el": Cpu("mipsel", ["qemu-mipsel", "-cpu", "24Kf"]),
        "armv7": Cpu("armhf", ["qemu-arm", "-cpu", "cortex-a9,neon=off"]),
        "aarch64": Cpu("arm64", ["qemu-aarch64", "-cpu", "cortex-a53"])}


class Programs(NamedTuple):
    cpu: str
    root: str  # where the dynamic loader is
    directory: str  # where sed and grep are

    def has(self, applet: str) -> bool:
        return os.path.exists(os.path.join(self.directory, applet))


class Run(NamedTuple):
    fault: str  # empty if it ended by itself, with nothing to say
    digest: str  # of the status and the output
    functions: Counter[str]  # the instructions of each

    @property
    def count(self) -> int:
        return self.functions.total()


def call(*command: str, stdin: bytes = b"") -> None:
    if subprocess.run(command, cwd=TOP, input=stdin, stdout=sys.stderr).returncode:
        sys.exit("failed: " + " ".join(command))


@contextmanager
def locked(directory: str) -> Iterator[None]:
    os.makedirs(directory, exist_ok=True)
    with open(os.path.join(directory, "lock"), "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def cross_tools(cpu: str) -> str:
    directory = os.path.join(TOOLS, cpu)
    with locked(directory):
        if not os.path.exists(os.path.join(directory, "cc")):
            call("sh", "scripts/cross_compiler.sh", cpu, directory)
    return directory


def sedbox(cpu: str, config: str, with_symbols: bool = False) -> Programs:
    """Built where other checks build it too. busybox_defconfig gets grep, as "dialect"."""
    adds_grep = config == "busybox_defconfig"
    name = ("dialect" if adds_grep else config) + ("-symbols" if with_symbols else "")
    options = ["SKIP_STRIP=y"] if with_symbols else []
    root = "/"
    if cpu != "x86-64":
        tools = cross_tools(cpu)
        name, root = cpu + "-" + name, os.path.join(tools, "root")
        options.append("CC=%s/cc" % tools)
    directory = os.path.join(OUT, "check", name)
    with open(os.path.join(TOP, "configs", config), "rb") as shipped:
        call("scripts/shared_build.sh", directory, *options,
             stdin=shipped.read() + (b"CONFIG_GREP=y\n" if adds_grep else b""))
    return Programs(cpu, root, os.path.join(directory, "bin"))


def gnu(cpu: str) -> Programs:
    """Debian's sed and grep, with their libraries."""
    root = os.path.join(TOOLS, "gnu-" + CPUS[cpu].debian)
    programs = Programs(cpu, root, os.path.join(root, "bin"))
    with locked(root):
        if not programs.has(GNU_PACKAGES[-1]):
            for package in GNU_PACKAGES:
                call("scripts/unpack.sh", root, "%s:%s" % (package, CPUS[cpu].debian))
    return programs


def busybox(cpu: str) -> Programs:
    """Debian's, which is on glibc. It shares GNU's libraries."""
    root = gnu(cpu).root
    programs = Programs(cpu, root, os.path.join(root, "busybox"))
    with locked(programs.directory):
        if not programs.has("grep"):
            call("scripts/unpack.sh", root, "busybox:" + CPUS[cpu].debian)
            for applet in ("sed", "grep"):
                os.symlink("../bin/busybox", os.path.join(programs.directory, applet))
    return programs


@functools.cache
def plugin() -> str:
    path = os.path.join(OUT, "check", "count.so")
    os.makedirs(os.path.dirname(path), exist_ok=True)
    call("gcc", "-O2", "-shared", "-fPIC", "-o", path, os.path.join(HERE, "count.c"))
    return path


def run(program: list[str], row: Workload) -> Run:
    """Without a count. Status 1 in silence is no fault: it is how grep says "none"."""
    directory, name = os.path.split(row.path)
    try:
        done = subprocess.run(program + row.arguments + [name], cwd=directory, capture_output=True,
                              env={"LC_ALL": row.locale}, timeout=TIME_CAP)
    except subprocess.TimeoutExpired:
        return Run("takes over %d s" % TIME_CAP, "", Counter())
    fault = done.stderr.decode(errors="replace").strip()
    if not fault and done.returncode not in (0, 1):
        fault = "ends with status %d" % done.returncode
    digest = hashlib.sha256(b"%d\n" % done.returncode + done.stdout).hexdigest()[:12]
    return Run(fault, digest, Counter())


def count(programs: Programs, row: Workload) -> Run:
    with tempfile.NamedTemporaryFile("r") as blocks:
        result = run([*CPUS[programs.cpu].qemu, "-L", programs.root, "-d", "plugin",
                      "-plugin", "%s,out=%s" % (plugin(), blocks.name), "-0", row.applet,
                      os.path.join(programs.directory, row.applet)], row)
        for line in blocks:
            instructions, _, function = line.rstrip().partition(" ")
            result.functions[function] += int(instructions)
    return result if result.count or result.fault else result._replace(fault="was not counted")
