#!/bin/bash
# The image says what it is for, umoci and skopeo read it, and it runs under runc.
# shellcheck disable=SC2016
. testsuite/lib/builds.sh

# contained PYTHON ARGUMENT...: run sed in the image, once PYTHON has changed its configuration c.
contained() {
	python3 -c 'import json, os, sys
c = json.load(open("config.json"))
c["process"].update(terminal=False, args=c["process"]["args"] + sys.argv[2:])
exec(sys.argv[1])
json.dump(c, open("bundle/config.json", "w"))' "$@" &&
		timeout 60 runc --root "$PWD/state" run -b bundle "sedbox-check-$$"
}

platform_of() {
	skopeo inspect --config --raw "oci-archive:$1" | python3 -c 'import json, sys
c = json.load(sys.stdin)
print(c["architecture"], c.get("variant", "-"))'
}

# cross_image CPU CONFIG: make the image of a build that check-cross shares. Print its platform, and
# run the sed in it.
cross_image() {
	local tools=$O/tools/$1 archive

	make -s -C "$TOP" O="$O" "$tools/cc" &&
		"$TOP/scripts/shared_build.sh" "$CHECKED/$1-$2" CC="$tools/cc" image <"$TOP/configs/$2" || return
	archive=$(echo "$CHECKED/$1-$2"/sedbox-*.oci.tar)
	platform_of "$archive" && mkdir "$1" && tar -C "$1" -xf "$archive" &&
		umoci unpack --rootless --image "$1:latest" "$1/bundle" &&
		echo a | "$tools/run" "$1/bundle/rootfs/bin/sed" s/a/b/
}

# image_of CLANG-ARGUMENT...: make an image of an empty program; print its platform or the refusal.
image_of() {
	echo 'void _start(void) {}' |
		clang -x c -nostdlib -fuse-ld=lld -Wl,-e,_start -o empty/obj/sedbox - "$@" || return
	# Of the file that goes into the image, nothing is to be read: it may have no section table.
	: >empty/sedbox
	sh "$TOP/scripts/image.sh" empty empty/obj/sedbox empty.tar sedbox 2>&1 && platform_of empty.tar
}

# names_of REFERENCE: the name for Docker and containerd, and the OCI tag.
names_of() {
	make_in defconfig image IMAGE="$1" && mkdir -p named && tar -C named -xf "$archive" &&
		skopeo list-tags "docker-archive:$archive" | grep -o '[^"]*sed[^"]*:[^"]*' &&
		umoci ls --layout named
}

# dockerfile CONFIG: run the Dockerfile's build on a copy of the source, into the directory out.
dockerfile() {
	local step

	step=$(grep -o 'make -j.*' "$TOP/Dockerfile") && mkdir src &&
		cp -R "$TOP"/{Makefile,Kconfig,applets,configs,docs,libbb,scripts} src &&
		(cd src && CONFIG=$1 sh -c "${step//\/out/../out}")
}

shipped defconfig || exit
cd "$TESTDIR" && mkdir -p layout empty/obj || exit

while read -r cpu config platform; do
	testing "the image of $cpu-$config" "cross_image $cpu $config" "$platform\nb\n" '' ''
done <<END
armv7 small_defconfig arm v7
mips16el small_defconfig mipsle -
aarch64 defconfig arm64 v8
s390x defconfig s390x -
END
testing "the program in ARM's image has no attributes" \
	'readelf -A armv7/bundle/rootfs/bin/sedbox; echo $?' '0\n' '' ''

# An empty program stands in where the checks have no libc for the platform.
while read -r arch variant flags; do
	testing "platform of $flags" "image_of -static --target=$flags" "$arch $variant\n" '' ''
done <<END
386 - i386-linux
arm v5 armv5te-linux-musleabi
arm v6 armv6-linux-musleabihf
mips - mips-linux
mips64le - mips64el-linux
mips64 - mips64-linux
riscv64 - riscv64-linux -mno-relax
END
testing 'takes a static PIE' 'image_of -fPIE -static-pie --target=x86_64-linux' 'amd64 -\n' '' ''
for target in x86_64-linux-muslx32 aarch64_be-linux mips64-linux-gnuabin32 mipsisa32r6-linux \
	powerpc-linux armv4t-linux-musleabi; do
	testing "refuses $target" "image_of -c -w --target=$target | cut -c-13" 'image: no OCI\n' '' ''
done
testing 'refuses a dynamic binary' 'rm empty.tar; image_of -pie -fPIE | grep -c dynamic;
	test -e empty.tar || echo none' '1\nnone\n' '' ''

check 'the Dockerfile builds a dynamic config' dockerfile router_defconfig &&
	testing 'and that starts without a libc' 'unshare -r chroot out /bin/sed s/a/b/' 'b\n' '' 'a\n'

check 'make image' make_in defconfig image || exit
archive=$(echo "$CHECKED"/defconfig/sedbox-*.oci.tar)
testing 'the platform of defconfig' 'platform_of "$archive"' 'amd64 -\n' '' ''
for format in oci docker; do
	check "skopeo copies the $format archive" \
		skopeo --insecure-policy copy "$format-archive:$archive" "dir:$format"
done
testing 'takes a name and a tag' 'names_of localhost:5000/my/sed:1.0' \
	'localhost:5000/my/sed:1.0\n1.0\n' '' ''
testing 'refuses a bad name' 'make_in defconfig image IMAGE=Sed 2>&1 | grep -c "lower case"' \
	'1\n' '' ''
testing 'the tag defaults to latest' 'names_of sedbox' 'sedbox:latest\nlatest\n' '' ''
testing 'containerd is left to complete the name' \
	'grep -c image.name named/index.json; stat -c %F named/oci-layout' '0\nsymbolic link\n' '' ''

if [ $EUID != 0 ]; then
	echo 'SKIP: image runs (needs root)'
	exit
fi
tar -C layout -xf "$archive"
check 'unpacks' umoci unpack --image layout:latest bundle && cp bundle/config.json . || exit

testing 'holds the binary and its links' 'cd bundle/rootfs; find . -type f; readlink bin/sed' \
	'./bin/sedbox\nsedbox\n' '' ''
testing 'filters' 'contained pass s/./X/g' 'XX\n' '' 'é語\n'
testing 'filters as another user' \
	'contained "c[\"process\"][\"user\"] = dict(uid=1000, gid=1000)" -n "/^Uid/s/\s\+/ /gp" \
	/proc/self/status' 'Uid: 1000 1000 1000 1000\n' '' ''
testing 'edits a bind-mounted file under a read-only root' 'chown 1000 input;
	contained "c[\"root\"][\"readonly\"] = True
c[\"process\"][\"user\"] = dict(uid=1000, gid=1000)
c[\"mounts\"] += [dict(destination=\"/etc/app.conf\", source=os.path.abspath(\"input\"),
                     type=\"bind\", options=[\"bind\"])]" -i s/80/8080/ /etc/app.conf; cat input' \
	'port=8080\n' 'port=80\n' ''

# The arguments of the README's ENTRYPOINT and CMD, after /bin/sed. The service prints its configuration.
# shellcheck disable=SC2034 # The test below expands it.
mapfile -t entrypoint < <(python3 -c 'import json, re, sys
text = open(sys.argv[1]).read().replace("\\\n", "")
lists = re.findall(r"^(?:ENTRYPOINT|CMD) (.*)", text, re.MULTILINE)
print(*(json.loads(lists[0])[1:] + json.loads(lists[1])), sep="\n")' "$TOP/README.md")
mkdir -p bundle/rootfs/etc && rm -f bundle/rootfs/etc/app.conf && echo 'p/&"w' >secret &&
	printf 'port=1\npassword=\nlog=info\n' >bundle/rootfs/etc/app.conf
# runc gives a tmpfs the mode of the directory that it covers.
mkdir -p bundle/rootfs/run && chmod 1777 bundle/rootfs/run
export service='c["root"]["readonly"] = True
c["process"]["user"] = dict(uid=4321, gid=4321)
c["process"]["env"] += os.environ["variables"].split()
c["mounts"] += [dict(destination="/run", source="tmpfs", type="tmpfs"),
                dict(destination="/run/secrets/db", source=os.path.abspath("secret"), type="bind",
                     options=["bind", "ro"])]'
check 'builds a service' musl-gcc -static -o bundle/rootfs/bin/app -x c - <<'END'
#include <stdio.h>
#include <unistd.h>
int main(int argc, char **argv)
{
	FILE *file = fopen(argv[argc - 1], "r");
	for (int c; (c = getc(file)) != EOF;)
		putchar(c);
	return printf("%d\n", getpid()) < 0;
}
END
testing "runs the README's entrypoint with its defaults and a secret file" \
	'variables=PASSWORD_FILE=/run/secrets/db contained "$service" "${entrypoint[@]}"' \
	'port=8080\npassword="p/&\\"w"\nlog=info\n1\n' '' ''
testing "runs the README's entrypoint with every variable set" \
	'variables="PORT=81 PASSWORD=pw LOG=debug" contained "$service" "${entrypoint[@]}"' \
	'port=81\npassword="pw"\nlog=debug\n1\n' '' ''
testing "the README's entrypoint starts no service without a password" \
	'variables= contained "$service" "${entrypoint[@]}" 2>&1; echo $?' \
	'sed: --arg PASSWORD: not in the environment\n1\n' '' ''

# Stop a sed that waits for more input, as docker stop does, and print its status.
stop_waiting_sed() {
	mkfifo fed printed
	{
		contained pass -n p <>fed >printed
		echo $?
	} &
	exec 3<printed 4>fed
	echo ready >&4 && read -r _ <&3 && runc --root "$PWD/state" kill "sedbox-check-$$" TERM
	wait $!
}
testing 'as process 1 it ends on SIGTERM' '(stop_waiting_sed)' '143\n' '' ''
