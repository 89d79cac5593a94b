#!/bin/sh
# shared_build.sh DIRECTORY [MAKE ARGUMENT]...: build the configuration on standard input in DIRECTORY.
# Checks that run side by side share directories, so they take turns: the first builds for all.
set -eu
directory=$1
shift
mkdir -p "$directory"
exec 9>"$directory/lock"
flock 9
cat >"$directory/.config"
make -s -j"$(nproc)" -C "$(dirname "$0")/.." O="$(realpath -s "$directory")" "$@"
