#!/bin/bash
# make rootfs_config, on the trees in testsuite/rootfs.
. testsuite/lib/builds.sh

TREES=$TOP/testsuite/rootfs
REPORT=$TESTDIR/report
CONFIG=$CHECKED/rootfs/.config

# survey TREE [MAKE ARGUMENT]...
survey() {
	rm -f "$CONFIG"
	make_in rootfs ROOTFS="$1" "${@:2}" rootfs_config >"$REPORT"
}

# says TITLE REGEX: the part of the report under that title has such a line.
says() {
	awk -v RS= -v title="$1" 'index($0, title) == 1' "$REPORT" | grep -E -- "$2" ||
		{ cat "$REPORT" && false; }
}

# needs SYMBOL PLACE
needs() {
	says Needed "^  FEATURE_$1 .* $2( |\$)" && grep -x "CONFIG_FEATURE_$1=y" "$CONFIG"
}

# lacks REGEX FILE
lacks() {
	[ -s "$2" ] && ! grep -E -- "$1" "$2"
}

# refuses MESSAGE TREE [MAKE ARGUMENT]...
refuses() {
	! survey "${@:2}" 2>"$TESTDIR/error" && grep -F -- "$1" "$TESTDIR/error" && [ ! -e "$CONFIG" ]
}

ends_with() {
	tail -n 1 "$REPORT" | grep -E -- "$1"
}

open_places_are() {
	diff <(says 'Not decided' '^  ' | awk -F ': ' '{ print $1 }' | uniq | xargs) <(echo "$1")
}

names_a_sed_with_needs() {
	"$(grep -Eo '[^ ]+/sed --needs' "$REPORT" | cut -d ' ' -f 1)" --needs l | grep SED_LIST
}

built_sed_gives() {
	[ "$(echo ab | "$CHECKED/rootfs/bin/sed" "${@:2}")" = "$1" ]
}

check 'ignores the compiler of the target' survey "$TREES/plain" CC=false CFLAGS=--bad STRICT=1 || exit
check 'counts the calls' says sed '^sed is called on 1 line of 1 file\.$'
check 'the verdict is good' ends_with '^Verdict: every call is served\.$'
check 'names a sed that has --needs' names_a_sed_with_needs
check 's and p need no feature' lacks '^Needed' "$REPORT"
check 'turns the rest off' lacks '_(HOLD|LIST|BACKREFS|IN_PLACE|UTF8|GREP|DIALECT|CACHE)=y' "$CONFIG"
check 'says that UTF-8 is off' says Chosen '^  off +FEATURE_UTF8 '

check 'reads the forms of firmware' survey "$TREES/forms"
while read -r symbol place form; do
	check "finds $form" needs "$symbol" "$place"
done <<'END'
SED_IN_PLACE etc/init.d/demo:5 a variable from another file
SED_REGEX_FLAGS etc/init.d/demo:6 $SED
SED_GNU_ADDRESSES etc/init.d/demo:7 busybox sed
SED_GNU_OPTIONS etc/init.d/demo:8 xargs
SED_ESCAPES etc/init.d/demo:9 find -exec
SED_CASE_CONVERSION etc/init.d/demo:10 command -v, and a script in a variable
SED_HOLD etc/init.d/demo:11 an -f file
REGEX_GNU etc/init.d/demo:12 a sed script in a here-document
SED_TRANSLATE etc/init.d/demo:15 sh -c
SED_LIST etc/init.d/demo:17 a shell script in a here-document
SED_FILES etc/init.d/demo:19 a variable as an address
REGEX_BACKREFS etc/init.d/demo:20 a script from a sourced file
SED_MULTILINE usr/bin/odd-lines:1 #!/bin/sed
END
cost=$(grep -A1 -x 'config FEATURE_SED_IN_PLACE' applets/sed/Kconfig | grep -Eo '[0-9]+ bytes')
check 'gives the cost in the menu' says Needed "^  FEATURE_SED_IN_PLACE +$cost "
check 'decides all of them' lacks '^(Not decided|No config)' "$REPORT"
check 'the locale of another program does not count' says Chosen '^  off +FEATURE_UTF8 '
check 'keeps -i synced' says Chosen '^  on +FEATURE_REPLACE_SYNC '
check 'says that -i drops ACLs' says Chosen '^  off +FEATURE_REPLACE_XATTRS '
check 'builds the result' make_in rootfs
check 'the result has what was needed' built_sed_gives BA 'y/ab/ba/;s/.*/\U&/'

cp -R "$TREES/doubts" "$TESTDIR/tree"
mkdir "$TESTDIR/outside"
echo 'y/a/b/' >"$TESTDIR/outside/script.sed"
printf '#!/bin/sh\nsed -n l\n' >"$TESTDIR/outside/script.sh"
ln -s "$TESTDIR/outside/script.sed" "$TESTDIR/tree/lib/outside.sed"
ln -s ../outside "$TESTDIR/tree/linked"
cat >"$TESTDIR/tree/bin/host" <<END
#!/bin/sh
sed -nf $TESTDIR/outside/script.sed
sed --fil ../../outside/script.sed
sed "s/\$(touch $TESTDIR/made)/b/;w $TESTDIR/made" /etc/hosts
sed '1e touch $TESTDIR/made' /etc/hosts
END
check 'reads a tree of doubtful calls' survey "$TESTDIR/tree"
check 'reads nothing outside the tree' lacks '_(TRANSLATE|LIST)=y' "$CONFIG"
check 'runs and creates nothing' test ! -e "$TESTDIR/made"
while read -r note; do
	check "leaves open $note" says 'Not decided' "^  $note"
done <<'END'
bin/doubts:2: the script is known only at run time
bin/doubts:4: -f /lib/outside.sed is not in the tree
bin/doubts:6: refused as far as it is known
bin/broken:3: does not parse
bin/host:3: -f ../../outside/script.sed is not in the tree
lib/hosts.lua:1: a mention in Lua: os.execute."sed -i
lib/hosts.uc:1: a mention .*: system
END
check 'counts the options of an unknown script' needs SED_IN_PLACE bin/doubts:2
check 'lists a bad script' says 'No config accepts' '^  bin/doubts:3: .*unterminated'
check 'lists an escape of the dialect' says 'Means something else' '^  bin/doubts:5: .* a digit'
check 'lists a probe' says 'Asks for the version' '^  bin/doubts:7: '
check 'leaves the dialect off' says Chosen '^  off +BUSYBOX_DIALECT '
check 'the verdict is bad' ends_with '^Verdict: NOT .* 1 place refused, [0-9]+ places not decided'

check 'reads a tree of other forms' survey "$TREES/mentions" V=1
while read -r symbol place form; do
	check "decides $form" needs "$symbol" "$place"
done <<'END'
SED_IN_PLACE lib/whole.lua:2 a whole command in Lua
SED_TRANSLATE lib/whole.uc:2 a list of arguments in ucode
SED_HOLD etc/demo.service.d/more.conf:2 a drop-in of systemd
SED_LIST etc/mdev.conf:2 a rule of mdev
SED_MULTILINE bin/forms:2 an alias
SED_GNU_ADDRESSES bin/forms:4 a variable with a default
SED_CASE_CONVERSION bin/forms:5 a program that is looked up in place
GNU_NAMES bin/forms:6 gsed
SED_BRANCHES bin/bad-line:3 a call in a block whose first line is bad
SED_FILES bin/bad-line:7 a call after two bad lines
END
check 'leaves only what is open' open_places_are \
	'bin/bad-line:2 bin/bad-line:6 bin/open:2 bin/open:3 bin/open:4 bin/open:5 bin/open:6 lib/open.pl:1'
check 'quotes a mention' says 'Not decided' '^  bin/open:2: .*: run_tool sed$'
check 'lists busybox sed' says 'Spelt with busybox' '^  bin/forms:7: /bin/busybox.nosuid sed'
check 'lists values taken for text' says 'A value of run time' '^  bin/forms:8: sed "s/a/'
check 'finds no refusal, and no escape in a delimiter' lacks '^(No config|Means)' "$REPORT"

# fresh_tree [LINE]...: a tree with a script of these lines, which becomes the current directory.
fresh_tree() {
	cd "$TESTDIR" && rm -rf tree && mkdir -p tree/bin && cd tree &&
		printf '%s\n' '#!/bin/sh' "$@" >bin/script
}

# takes_dialect COMMAND: in a tree that the command completes.
takes_dialect() (
	fresh_tree 'sed -n 1p' && printf '\0BusyBox v1.36.1\0sed\0' >bin/box && eval "$1" &&
		survey "$PWD" STRICT=1 && says Chosen '^  on +BUSYBOX_DIALECT '
)
while read -r command; do
	check "takes the dialect after $command" takes_dialect "$command"
done <<'END'
mv bin/box bin/busybox.nosuid; ln -s /bin/busybox.nosuid bin/sed
ln bin/box bin/sed
cp bin/box bin/grep
mv bin/box bin/busybox
END

# is_not_served LINE [MAKE ARGUMENT]...
is_not_served() (
	fresh_tree "$1" && ! survey "$PWD" STRICT=1 "${@:2}" && ends_with '^Verdict: NOT' && [ -s "$CONFIG" ]
)
check 'STRICT fails on busybox sed' is_not_served 'busybox sed p'
check 'STRICT fails on a mention' is_not_served 'run_tool sed'
check 'STRICT fails without a symbol' is_not_served 'sed -n l' WITHOUT=FEATURE_SED_LIST
check 'STRICT fails without the dialect' is_not_served 'sed pq' WITHOUT=BUSYBOX_DIALECT
check 'gsed has no dialect' is_not_served 'gsed pq' WITH=BUSYBOX_DIALECT

(
	fresh_tree "$(printf 'true && %.0s' {1..600}) sed -n l"
	printf '\177ELF\0sed -i /ssid/d /etc/x\0parsed\0' >bin/system
	printf '\177ELF\0sed\0-n\0' >bin/execlp
	printf '\177ELF\0\201|$\027sed\0\270' >bin/compares
	mkdir -p var/lib/dpkg/info && printf '/bin/sed\n/usr/share/doc/sed\n' >var/lib/dpkg/info/sed.list
)
check 'reads binaries and a long chain' survey "$TESTDIR/tree"
check 'finds the end of 600 &&' needs SED_LIST bin/script:2
check 'decides a command in a binary' needs SED_IN_PLACE bin/system
check 'lists a name in a binary' says 'Not decided' '^  bin/execlp: .*: sed$'
check 'passes over the operand of an instruction' lacks bin/compares "$REPORT"
check "passes over dpkg's lists" lacks dpkg "$REPORT"

check 'takes WITH and WITHOUT' survey "$TREES/dialect" WITH=FEATURE_SED_DEBUG WITHOUT=STATIC
check 'lists what needs the dialect' says 'Needs the BusyBox dialect' '^  bin/first:3: '
check 'turns the dialect on' grep -x CONFIG_BUSYBOX_DIALECT=y "$CONFIG"
check 'a locale turns UTF-8 on' says Chosen '^  on +FEATURE_UTF8 .*bin/first:2'
check 'WITH brings what it depends on' grep -x CONFIG_FEATURE_LONG_OPTIONS=y "$CONFIG"
check 'WITHOUT turns off' lacks STATIC=y "$CONFIG"

check 'reads the calls of grep' survey "$TREES/grep" APPLETS=sed,grep
for symbol in LONG_OPTIONS GREP_COLOR GREP_LAYOUT REGEX_GNU; do
	check "one grep needs $symbol" needs $symbol bin/search:3
done
check 'finds egrep' says Needed '^  EGREP .*bin/search:4'
check 'grep has no more' lacks '(FGREP|GREP_FILE_CHOICE|GNU_NAMES|LITERAL_SET)=y' "$CONFIG"
check 'lists a bad grep' says 'No config accepts' '^  bin/search:5: '
check 'grep --binary takes no value' needs GREP_GNU_OPTIONS bin/search:6
check 'grep opens none of its files' lacks 'bin/search:[67]: ' "$REPORT"

# This tree and the next begin with the same bare grep, so it is built once.
check 'reads calls that only look doubtful' survey "$TREES/lists" APPLETS=sed,grep WITH=BUSYBOX_DIALECT
check 'doubts a list of regexes, and a piece of a pipeline once' open_places_are \
	'bin/lists:4 bin/lookup:3'
check 'grep -f turns the set on' says Chosen '^  on +FEATURE_LITERAL_SET .*bin/lists:2'
check 'a repeated group turns the cache on' says Chosen '^  on +FEATURE_REGEX_CACHE .*bin/lists:5'
check 'follows a whole pipeline that is added to' needs SED_LIST bin/lookup:10

check 'reads -P' survey "$TREES/perl" APPLETS=sed,grep WITH=BUSYBOX_DIALECT STRICT=1
check '-P needs its symbol' needs REGEX_PERL bin/version:2
check 'the dialect changes no escape under -P' lacks 'in the dialect, ' "$REPORT"

# lean_lacks SYMBOLS: the config has all of lean_defconfig but these.
lean_lacks() {
	diff <(grep '=y' configs/lean_defconfig | grep -vxFf "$CONFIG" | sed 's/^CONFIG_//; s/=y//' | xargs) <(echo "$1")
}

(fresh_tree 'sed p' && mkdir lib && touch bin/opkg lib/libc.so && ln -s /lib/libc.so lib/ld-musl-mips.so.1)
check 'reads a tree with opkg' survey "$TESTDIR/tree" APPLETS=sed,grep WITHOUT=FEATURE_SED_LIST STRICT=1
check 'says that it starts from lean_defconfig' says sed '^The tree has bin/opkg .* lean_defconfig'
check 'WITHOUT cuts lean_defconfig' lean_lacks FEATURE_SED_LIST
check 'uses the musl of that tree' lacks STATIC=y "$CONFIG"
(fresh_tree 'sed "s/\d//"' && mkdir sbin && touch sbin/apk)
check 'reads a tree with apk' survey "$TESTDIR/tree" STRICT=1
check 'keeps what later scripts need' grep -x CONFIG_FEATURE_SED_IN_PLACE=y "$CONFIG"
check 'adds no grep, and changes no call by the dialect' lacks '_(GREP|DIALECT)=y' "$CONFIG"
check 'stays static without musl' grep -x CONFIG_STATIC=y "$CONFIG"

ACCEPTED="$TESTDIR/accepted doubts"
SCRIPT="$TESTDIR/tree/bin/two words"

# gate [MAKE ARGUMENT]...
gate() {
	survey "$TESTDIR/tree" STRICT=1 ACCEPT="$(realpath -s --relative-to="$TOP" "$ACCEPTED")" "$@"
}

# gate_fails_at PLACES [MAKE ARGUMENT]...
gate_fails_at() {
	! gate "${@:2}" && open_places_are "$1"
}

# accepted_are LINE...
accepted_are() {
	diff "$ACCEPTED" <(printf '%s\n' "$@")
}

# refuses_accepted MESSAGE [MAKE ARGUMENT]...
refuses_accepted() {
	refuses "$1" "$TESTDIR/tree" ACCEPT="$ACCEPTED" "${@:2}"
}

(fresh_tree)
cat >"$SCRIPT" <<'END'
#!/bin/sh
sed -n \
	"$1" /etc/a
run_tool sed
run_tool sed
END
check 'refuses a missing ACCEPT' refuses_accepted 'does not exist; UPDATE=1'
check 'UPDATE accepts the present doubts' gate UPDATE=1
# shellcheck disable=SC2016 # the text of a call
check 'an entry is a path and a whole call, once' accepted_are \
	'/bin/two words: run_tool sed' '/bin/two words: sed -n "$1" /etc/a'
sed -i '1s/^/\xef\xbb\xbf# Read.\r\n/; s/$/\r/' "$ACCEPTED"
sed -i '1G; s/^/  /; 1s/^ *//' "$SCRIPT"
check 'entries survive new lines, CRLF and a byte-order mark' gate
check 'the verdict counts them' ends_with 'served, but for 3 places accepted'
sed -i 's,/etc/a,/etc/b,' "$SCRIPT"
check 'a change in the second line is a new doubt' gate_fails_at 'bin/two words:3'
check 'lists a stale entry' says 'In ACCEPT, but' '/etc/a$'
sed -i '3,4d' "$SCRIPT"
mv "$ACCEPTED" "$TESTDIR/tree/doubts" && chmod 640 "$TESTDIR/tree/doubts" && ln -s tree/doubts "$ACCEPTED"
check 'updates a file in the tree, through a link' gate UPDATE=1
check 'UPDATE keeps comments and drops stale entries' accepted_are '# Read.' '/bin/two words: run_tool sed'
check 'UPDATE keeps the link and the mode' test -L "$ACCEPTED" -a "$(stat -Lc %a "$ACCEPTED")" = 640
printf '# Mine.\nall: box\n' >"$ACCEPTED"
check 'refuses a malformed ACCEPT' refuses_accepted ':2: expected' UPDATE=1
check 'leaves that file alone' accepted_are '# Mine.' 'all: box'
check 'reports a failed write' refuses_accepted 'cannot write' UPDATE=1 ACCEPT="$TESTDIR/none/file"
check 'refuses UPDATE alone' refuses 'needs ACCEPT' "$TREES/plain" UPDATE=1

check 'refuses no tree' refuses 'name the tree' ''
check 'refuses a file' refuses 'is not a directory' "$TOP/Makefile"
check 'refuses another applet' refuses 'awk is neither' "$TREES/plain" APPLETS=awk
check 'refuses an unknown symbol' refuses 'no symbol UTF9' "$TREES/plain" WITH=UTF9
check 'refuses a contradiction' refuses 'needs SED' "$TREES/plain" WITHOUT=SED

mkdir "$TESTDIR/old-shfmt" "$TESTDIR/old-python"
printf '#!/bin/sh\necho v3.5.1\n' >"$TESTDIR/old-shfmt/shfmt" && chmod +x "$TESTDIR/old-shfmt/shfmt"
echo 'import sys; sys.version_info = (3, 8, 10)' >"$TESTDIR/old-python/sitecustomize.py"
PATH=$TESTDIR/old-shfmt:$PATH check 'refuses an old shfmt' refuses 'this one is v3.5.1' "$TREES/plain"
PYTHONPATH=$TESTDIR/old-python check 'refuses an old Python' refuses 'python3 is 3.8' "$TREES/plain"
