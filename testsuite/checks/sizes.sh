#!/bin/bash
# Each shipped config is within its ceiling.
. testsuite/lib/builds.sh

check 'are within their ceilings' scripts/sizes.sh configs
cat "$TESTDIR/log"
