#!/bin/sh
# shared_build.sh FOLDER [MAKE ARGUMENT]...: build the configuration on standard input in FOLDER.
# Checks that run side by side share folders, so they take turns: the first builds for all.
set -eu
folder=$1
shift
mkdir -p "$folder"
exec 9>"$folder/lock"
flock 9
cat >"$folder/.config"
make -s -j"$(nproc)" -C "$(dirname "$0")/.." O="$(realpath -s "$folder")" "$@"
