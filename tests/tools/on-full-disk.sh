#!/bin/sh
# Runs a command in a small, full file system that holds a corpus and three old files, and ends with its status; or
# with 8 if it has changed or left anything there. It needs a mount namespace of its own (unshare -rm).
# usage: on-full-disk.sh EMPTY_FOLDER CORPUS SPARE_BYTES COMMAND...
disk=$1 corpus=$2 spare=$3
shift 3
mount -t tmpfs -o size=2m none "$disk" && cd "$disk" && cp "$corpus" c.smalti || exit 9
echo precious | tee old.wav old.flac old.json >/dev/null
cat /dev/zero >filler 2>/dev/null
truncate -s "-$spare" filler
"$@"
status=$?
cmp -s c.smalti "$corpus" && [ "$(cat old.* | uniq)" = precious ] && [ "$(find . -type f | wc -l)" = 5 ] || exit 8
exit $status
