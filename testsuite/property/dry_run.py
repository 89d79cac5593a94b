"""The diff of --dry-run, applied by patch, is the real edit; and it is as short as diff's."""
import os
import shutil

from harness import applet, case, expect, needs, peer, read, rounds, run, run_cases, write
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
             (lambda target, name: os.link("tree/" + target, name), "f", "hard")]
    for random in rounds("twice", 40):
        names = random.choices(["f", "./f", "hard", "soft", "sub/softer"], k=4)
        preview(["s/a/aa/", *names], {"f": b"a\nb\n"}, links, ["--follow-symlinks"])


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


run_cases()
