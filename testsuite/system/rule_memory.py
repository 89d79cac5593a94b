"""A script of thousands of rules fits into the memory of a router."""
import os
import re
import resource

from harness import IS_SANITIZED, Skip, applet, case, expect, needs, run, run_cases, write
from seds import ALL_OF_GNU

ADDRESS_SPACE = 16 << 20
RESIDENT_KIB = 1536
# The options, a rule for one host, and what it leaves of a line that is only that host.
FORMS = [(["-E"], rb"/(^|\.)%s$/d", b""), ([], rb"\|^%s$|d", b""),
         ([], rb"s/\<%s\>/new/g", b"new\n"), (["-E"], rb"s/^(www\.)?%s$/\1new/", b"new\n")]
OTHER_LINES = b"".join(b"other%d.example.org\n" % number for number in range(500))


def hosts(count):
    return [b"host%d.example.com" % number for number in range(count)]


def write_rules(rule, count, last=b""):
    needs("FEATURE_SED_RULE_INDEX", "REGEX_BUILTIN", *ALL_OF_GNU)
    rules = [rule % host.replace(b".", rb"\.") for host in hosts(count)]
    write("rules", b"\n".join(rules + [last]))


def needs_true_memory():
    if IS_SANITIZED or os.environ.get("EMULATOR"):
        raise Skip("ASan or an emulator takes memory of its own")


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (ADDRESS_SPACE, ADDRESS_SPACE))


def expect_to_fit(met_hosts):
    needs_true_memory()
    for options, rule, left in FORMS:
        write_rules(rule, 10_000)
        result = run([applet("sed"), *options, "-f", "rules"],
                     OTHER_LINES + b"".join(host + b"\n" for host in met_hosts), timeout=60,
                     preexec_fn=cap_memory)
        expect((result.status, result.err), (0, b""), rule)
        expect(result.out, OTHER_LINES + left * len(met_hosts), rule)


@case
def ten_thousand_rules():
    expect_to_fit(hosts(10_000)[::1111])


@case
def ten_thousand_rules_that_each_meet_a_line():
    expect_to_fit(hosts(10_000))


@case
def two_thousand_rules_stay_small():
    """sed prints its own peak, because wait4 would count the Python that it was forked from."""
    needs("STATIC", "FEATURE_SED_FILES")
    needs_true_memory()
    for options, rule, left in FORMS:
        write_rules(rule, 2000, b"$r /proc/self/status")
        met_hosts = hosts(2000)[::99]
        result = run([applet("sed"), *options, "-f", "rules"],
                     b"".join(host + b"\n" for host in met_hosts) + OTHER_LINES)
        output, _, status = result.out.partition(b"Name:")
        expect((result.status, output), (0, left * len(met_hosts) + OTHER_LINES), rule)
        peak = int(re.search(rb"VmHWM:\s*(\d+) kB", status)[1])
        expect(peak <= RESIDENT_KIB, True, rule, "%d KiB" % peak)


@case
def bad_regex_in_the_last_rule():
    """It is reported before any input is read, although no line holds the rule's text."""
    write("input", OTHER_LINES)
    for bad in (rb"/(^|\.last\.example$/d", rb"s/last\.example[z-a]/new/", rb"/last(\.example)\2/d",
                rb"s/last\.example/\1/", rb"/last\.example[[:none:]]/d", rb"/last\.example{2,1}/d"):
        write_rules(rb"/(^|\.)%s$/d", 2000, bad)
        with open("input", "rb") as lines:
            result = run([applet("sed"), "-E", "-f", "rules"], stdin=lines)
            expect((result.status, result.out, lines.tell()), (1, b"", 0), bad)
        expect(b"2001" in result.err, True, bad, result.err)


run_cases()
