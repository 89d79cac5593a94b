#!/bin/bash
# No chosen row of the benchmark takes 15% more instructions than scripts/bench/counts.tsv says.
. testsuite/lib/builds.sh

O=$O python3 -B scripts/bench/counts.py check
