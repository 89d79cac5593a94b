# shellcheck shell=sh
# The trials of one row, the same for every sed. Each prints a line "RESULT SED|TRIAL|CELL".
# shellcheck disable=SC2154,SC2086,SC2046

# A step is a call that can change a file or a directory.
STEPS='/^(open|creat|p?write|close|f?ch(mod|own)|f?(set|remove)xattr|f(data)?sync|link|unlink|rename|ftruncate|fallocate)'
SCRIPT='s/^old/new/'

# write_texts SUFFIX BYTES: the text before and after the edit. It is random, so that it takes
# its room on a file system that compresses.
write_texts() {
	head -c "$2" /dev/urandom | base64 >/tmp/body
	{ echo 'old text' && cat /tmp/body; } >"/tmp/old$1"
	{ echo 'new text' && cat /tmp/body; } >"/tmp/new$1"
}

command_of() {
	case $1 in
	sedbox) echo /tools/sedbox sed ;;
	group) echo /tools/full/sedbox sed ;;
	gnu) echo /tools/sed ;;
	busybox) echo /bin/busybox sed ;;
	esac
}

report() {
	echo "RESULT $sed|$1|$2"
}

# state FILE [SUFFIX]: which text the file holds.
state() {
	if [ ! -e "$1" ]; then echo missing
	elif cmp -s "$1" "/tmp/old$2"; then echo old
	elif cmp -s "$1" "/tmp/new$2"; then echo new
	elif [ ! -s "$1" ]; then echo empty
	else echo torn
	fi
}

# operands DIRECTORY: every sed edits f. For a group, the small file e comes before it.
operands() {
	[ "$sed" != group ] || echo "$1/e"
	echo "$1/f"
}

# states DIRECTORY [SUFFIX [ENDING]]: the state of each operand, or of its name with ENDING.
states() {
	[ "$sed" != group ] || printf '%s+' "$(state "$1/e$3")"
	state "$1/f$3" "$2"
}

# begin NAME [SUFFIX]: make the directory of a trial, with the old text in e and f.
begin() {
	directory=/mnt/$1-$sed
	mkdir "$directory" && cp /tmp/old "$directory/e" && cp "/tmp/old$2" "$directory/f" && sync
}

# edit OPTION: the machine's memory is the cap on the sed's.
edit() {
	timeout 60 $command "$1" $SCRIPT $(operands "$directory") 3<&-
	status=$?
}

# outcome [SUFFIX]: the text, then all else that is not as after a good edit. Remount first, or a
# client may answer from its cache.
outcome() {
	states "$directory" "$1" | tr -d '\n'
	[ $status = 0 ] || printf ', error'
	find "$directory" -type f ! -name '[ef]' ! -name '[ef].bak' | while read -r other; do
		printf ', %s beside it' "$(state "$other" "$1")"
	done
}

try_plain() {
	begin plain && edit -i && remount && report plain "$(outcome)"
}

try_backup() {
	begin backup && edit -i.bak && remount &&
		report backup "$(outcome); $(states "$directory" '' .bak)"
}

try_held_open() {
	begin held || return
	{ edit -i; } 3<"$directory/f"
	# NFS and FUSE hide an open file under another name, and remove it after the close.
	sleep 1
	remount && report held "$(outcome)"
}

# There is room to make a file, but not for its text.
try_full_disk() {
	begin full -big && head -c 65536 /dev/urandom >"$store/spare" || return
	free=$(df -k "$store" | awk 'END { print $(NF - 2) }')
	[ "$free" -lt 16384 ] || fallocate -l $((free - 4096))K "$store/bulk"
	# A sync gives back what was only reserved.
	for _ in 1 2 3; do
		cat /dev/urandom >>"$store/filler" 2>/dev/null
		sync
	done
	rm "$store/spare" && sync
	edit -i
	rm -f "$store/filler" "$store/bulk"
	remount && report full "$(outcome -big)" && rm -r "$directory"
}

# cut_power STRACE_OPTION...: edit a fresh disk, keep only what has reached it when the sed ends or
# is killed, and set found to what a boot finds there.
cut_power() {
	load_disk /tmp/seed && attach || return
	timeout 60 strace -o /tmp/trace -e "trace=$STEPS" "$@" $command -i $SCRIPT $(operands /mnt/cut)
	save_disk /tmp/cut && detach && load_disk /tmp/cut || return
	repair >/dev/null 2>&1
	found=unmountable
	attach || return 0
	found=$(states /mnt/cut)
	detach
}

# Each step in the trace from the opening of the file on, as strace's "inject" names it.
list_steps() {
	awk -F '(' '/^[a-z]/ { count[$1]++ } /\/mnt\/cut/ { has_begun = 1 }
		has_begun && /^[a-z]/ { print $1 ":when=" count[$1] }' /tmp/trace
}

try_power_cuts() {
	cut_power && report after "$found" || return
	awk '/\/mnt\/cut/, 0' /tmp/trace
	: >/tmp/found
	for step in $(list_steps); do
		cut_power -e "inject=$step:signal=KILL" 2>/dev/null && grep -q 'killed by SIGKILL' /tmp/trace ||
			return
		echo "$sed, cut before $step: $found"
		echo "$found" >>/tmp/found
	done
	report steps "$(awk '!count[$1]++ { order[n++] = $1 } END {
		for (i = 0; i < n; i++) printf "%s%d %s", i ? ", " : "", count[order[i]], order[i] }' /tmp/found)"
}

run_trials() {
	truncate -s $size $DISK && format >/dev/null && attach || return
	if $has_disk; then
		mkdir -p /mnt/cut && { [ -e /mnt/cut/f ] || tee /mnt/cut/e </tmp/old >/mnt/cut/f; } &&
			detach && save_disk /tmp/seed && attach || return
	fi
	for sed in $1; do
		command=$(command_of "$sed")
		try_plain && try_backup && try_held_open && try_full_disk || return
	done
	detach || return
	for sed in $1; do
		command=$(command_of "$sed")
		if $has_disk; then try_power_cuts || return; else report after - && report steps -; fi
	done
}

write_texts '' 4000
write_texts -big 600000
