#!/bin/bash
# The OCI image runs under runc.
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

shipped defconfig && check 'make image' make_in defconfig image || exit
cd "$TESTDIR" && mkdir layout || exit
if [ $EUID != 0 ]; then
	echo 'SKIP: image runs (needs root)'
	exit
fi
tar -C layout -xf "$CHECKED"/defconfig/sedbox-*.oci.tar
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
