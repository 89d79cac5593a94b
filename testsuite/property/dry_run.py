"""The diff of --dry-run, applied by patch, is the real edit; and it is as short as diff's."""
import os
import pty
import re
import resource
import shutil
import subprocess

from harness import (IS_SANITIZED, Skip, applet, case, expect, needs, peer, read, rounds, run,
                     run_cases, write)
from scripts import Style, random_script, random_text
from seds import ALL_OF_GNU

NAMES = ["f", "sub/f", "a b", " edge ", "-dash", "tab\there", "new\nline", 'quo"te', "back\\slash",
         "é", "\udcff", "cr\r", "@@", "1", "two  gaps 2001-01-01", "end "]


def plant(files, links=()):
    shutil.rmtree("tree", ignore_errors=True)
    os.makedirs("tree/sub")
    for name, data in files.items():
        write("tree/" + name, data)
    for make, target, name in links:
        make(target, "tree/" + name)


def tree():
    paths = [os.path.join(top, name) for top, _, names in os.walk("tree") for name in names]
    return {path: read(path) for path in paths}


def preview(arguments, files, links=(), patch_options=()):
    """Returns the diff, once it has passed."""
    needs("FEATURE_SED_DRY_RUN", *ALL_OF_GNU)
    sed, patch = applet("sed"), peer("patch", b"GNU patch")
    plant(files, links)
    real = run([sed, "-i"] + arguments, cwd="tree")
    edited = tree()
    plant(files, links)
    before = tree()
    shown = run([sed, "-i", "--dry-run"] + arguments, cwd="tree")
    expect((shown.status, tree()), (real.status, before), arguments, files)
    patched = run([patch, "-p0", "-f", *patch_options], shown.out, cwd="tree")
    expect((patched.status, tree()), (0, edited), arguments, files, shown.out, patched)
    return shown.out


def changed_lines(diff):
    return sum(line[:1] in (b"+", b"-") for line in diff.split(b"\n")[2:])


@case
def patch_makes_the_edit():
    style = Style("sssyppPdnNgGhHx=laicq{z", "ere", last_line=20)
    for random in rounds("patch", 250):
        ending = random.choice([b"\n", b"\n", b"\r\n"])
        files = {name: random_text(random, "aabbc -+\\@\r\0", 30, 4).replace(b"\n", ending)
                 for name in random.sample(NAMES, random.randint(1, 3))}
        options = random.choice([[], [], ["-n"], ["-z"], ["-u"]])
        preview(options + ["-E", random_script(random, style), "--", *files], files)


@case
def files_named_twice():
    links = [(os.symlink, "f", "soft"), (os.symlink, "../soft", "sub/softer"),
             (hard_link, "f", "hard")]
    for random in rounds("twice", 40):
        names = random.choices(["f", "./f", "hard", "soft", "sub/softer"], k=4)
        preview(["s/a/aa/", *names], {"f": b"a\nb\n"}, links, ["--follow-symlinks"])


@case
def followed_links_are_named_as_patch_wants():
    top = os.path.abspath("tree")
    targets = {"sub/up": "../f", "sub/absolute": top + "/f", "around": "../tree/sub/f",
               "sub/here": ".", "alias": "sub/here/", "sub/top": top, "chain": "alias/up",
               "past": "alias/../f", "sub/far": "top/sub/top/chain"}
    links = [(os.symlink, target, name) for name, target in targets.items()]
    for name in ("sub/up", "sub/absolute", "around", "chain", "past", "sub/far", "alias/up"):
        shown = preview(["--follow-symlinks", "s/a/aa/", name], {"f": b"a\n", "sub/f": b"ba\n"},
                        links)
        expect(shown.split(b"\n")[1], b"+++ sub/f" if name == "around" else b"+++ f", name)


@case
def as_short_as_diff():
    diff = peer("diff", b"GNU diffutils")
    style = Style("ssyppdNGaic{", "ere", last_line=60)
    for random in rounds("short", 150):
        old = random_text(random, "abc", 120, random.choice([1, 3, 8]))
        shown = preview(["-E", random_script(random, style), "f"], {"f": old})
        write("old", old)
        expect(changed_lines(shown),
               changed_lines(run([diff, "-u", "--minimal", "old", "tree/f"]).out), old, shown)


@case
def more_changes_than_one_search_finds():
    for random in rounds("many", 2):
        old = "".join(random.choice("abcd") + "\n" for _ in range(40000)).encode()
        preview(["y/abcd/bcda/;7d", "f"], {"f": old})


@case
def large_blocks_among_repeated_lines():
    for random in rounds("blocks", 1):
        old = "".join("%d\n" % random.randrange(50) for _ in range(40000)).encode()
        shown = preview(["1001,9000d;20001,26000d;30000s/^/x/", "f"], {"f": old})
        expect(changed_lines(shown), 8000 + 6000 + 2)


def hard_link(target, name):
    os.link("tree/" + target, name)


def apply_in_place(diff):
    """As patch, for files of one line; but it writes into the file, as -c does."""
    for name, old, new in re.findall(rb"\+\+\+ (.*)\n@@.*\n-(.*\n)\+(.*\n)", diff):
        expect(read(b"tree/" + name), old, diff)
        write(b"tree/" + name, new)


@case
def backups_that_are_inputs():
    needs("FEATURE_SED_DRY_RUN", "FEATURE_SED_KEEP_UNCHANGED", *ALL_OF_GNU)
    sed, patch = applet("sed"), peer("patch", b"GNU patch")
    for random in rounds("backups", 200):
        pool = ["f", "f.old", "f.old.old", "sub/f", "sub/f.old"]
        files = {name: random.choice([b"a\n", b"ab\n", b"b\n"])
                 for name in ["f"] + random.sample(pool, 2)}
        names = random.choices(pool, k=random.randint(2, 4))
        arguments = [random.choice(["-i.old", "-i.old", "-isub/*", "-i./*", "-ino/*"]),
                     *random.choice([[], ["--keep-unchanged"], ["--follow-symlinks"]]), "s/a/aa/"]
        plant(files)
        real = run([sed, *arguments, *names], cwd="tree")
        edited = tree()
        plant(files)
        shown = run([sed, "--dry-run", *arguments, *names], cwd="tree")
        context = (arguments, names, files, shown)
        expect((shown.status, shown.err), (real.status, real.err), *context)
        expect(run([patch, "-p0", "-f"], shown.out, cwd="tree").status, 0, *context)
        for name in names if not real.status else []:
            expect(read("tree/" + name), edited["tree/" + name], name, *context)


@case
def copies_into_linked_files():
    needs("FEATURE_SED_DRY_RUN", "FEATURE_SED_COPY")
    links = [(os.symlink, "f", "soft"), (os.symlink, "../hard", "sub/soft"),
             (hard_link, "f", "hard")]
    for random in rounds("copies", 40):
        command = [applet("sed"), "-i", "-c", "s/a/aa/",
                   *random.choices(["f", "./f", "g", "hard", "soft", "sub/soft"], k=4)]
        plant({"f": b"a\n", "g": b"ba\n"}, links)
        run(command, cwd="tree")
        edited = tree()
        plant({"f": b"a\n", "g": b"ba\n"}, links)
        shown = run(command + ["--dry-run"], cwd="tree")
        apply_in_place(shown.out)
        expect((shown.status, shown.err, tree()), (0, b"", edited), command, shown.out)


@case
def git_takes_the_names_from_find():
    git = peer("git")
    for random in rounds("git", 20):
        files = {name: b"a\nb\n" for name in random.sample(NAMES, 3)}
        names = [random.choice(["./", ".//", "././"]) + name.replace("/", "/./") for name in files]
        shown = preview(["s/a/x/", *names], files)
        edited = tree()
        plant(files)
        applied = run([git, "apply", "-p0"], shown, cwd="tree",
                      env={"GIT_CEILING_DIRECTORIES": os.getcwd()})
        expect((applied.status, tree()), (0, edited), shown, applied)


def on_terminal(command, locale):
    ours, its = pty.openpty()
    screen = b""
    with subprocess.Popen(command, stdout=its, stderr=its, env={"LC_ALL": locale, "NO_COLOR": "1"}):
        os.close(its)
        try:
            while more := os.read(ours, 4096):
                screen += more
        except OSError:
            pass  # Linux ends a terminal's output with EIO.
    os.close(ours)
    return screen.replace(b"\r\n", b"\n")


@case
def a_terminal_gets_no_control_character():
    needs("FEATURE_SED_DRY_RUN", "FEATURE_UTF8")
    pieces = [b"\33", b"\r", b"\b", b"\x7f", b"\x9b", b"\xc2\x9b", b"\xc2", b"\xc4\x9b", b"x"]
    for random in rounds("terminal", 40):
        name, text = (b"".join(random.choices(pieces, k=6)) for _ in range(2))
        write(name, b"a" + text + b"\n")
        locale, coding = random.choice([("C", "latin-1"), ("C.UTF-8", "utf-8")])
        command = [applet("sed"), "-i", "--dry-run", "s/a/b/", name, name + b"?"]
        screen = on_terminal(command, locale)
        shown = screen.decode(coding, "surrogateescape")
        expect((re.findall("[\0-\b\v-\x1f\x7f-\x9f\udc80-\udc9f]", shown), shown.count("\n")),
               ([], 6), screen)


@case
def changes_far_apart():
    for random in rounds("far", 6):
        kinds = random.choice([1, 2, 50, 10**6])
        old = "".join("%d\n" % random.randrange(kinds) for _ in range(150000)).encode()
        lines = {random.choice([1, 32768, 65536, 149990]) + random.randrange(10) for _ in range(12)}
        script = "".join("%d%s\n" % (line, random.choice(["d", "p", "ix"])) for line in lines)
        shown = preview([script, "f"], {"f": old})
        expect(changed_lines(shown) <= len(lines), True, script, shown)


@case
def a_large_file_fits_in_four_times_its_size():
    needs("FEATURE_SED_DRY_RUN")
    if IS_SANITIZED or os.environ.get("EMULATOR"):
        raise Skip("needs a cap on memory")
    size = 23 << 20
    for line in b"\n", b"a\n", b"a line of a more common length\n":
        write("f", line * (size // len(line)))
        for script, changes in ("500000s/^/x/", 2), ("1s/^/x/;$s/^/x/", 4), ("1s/^/x/;$p", 3):
            shown = run([applet("sed"), "-i", "--dry-run", script, "f"],
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (4 * size,) * 2))
            expect((shown.status, shown.err), (0, b""), line, script)
            expect(0 < changed_lines(shown.out) <= changes, True, line, script, shown.out)


run_cases()
