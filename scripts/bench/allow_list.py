#!/usr/bin/python3 -B
"""allow_list.py COUNT RULE: print a script of COUNT rules, for the rows of rules.tsv.

Each is RULE with a host name in place of HOST. One host in ten is near the start of the input
`names`, and the others are from the same kind of list.
"""
import sys
from random import Random

from inputs import host_name


def allow_list(count: int, rule: str) -> str:
    listed, others = Random(1), Random(2)
    hosts = [host_name(others if number % 10 else listed) for number in range(count)]
    return "\n".join(rule.replace("HOST", host.replace(".", "\\.")) for host in hosts)


if __name__ == "__main__":
    print(allow_list(int(sys.argv[1]), sys.argv[2]))
