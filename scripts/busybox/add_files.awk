# Print a unified diff, for "patch -p1", that creates files.
#
#   awk -f add_files.awk to=DIRECTORY/ [keeps_path=1] FILE... [to=DIRECTORY/ FILE...]...
#
# Each file goes into the directory, under its base name or else its whole path.

function print_file(    i) {
	if (!count)
		return
	print "--- /dev/null"
	print "+++ b/" path
	print "@@ -0,0 +1," count " @@"
	for (i = 1; i <= count; i++)
		print "+" lines[i]
}

FNR == 1 {
	print_file()
	path = FILENAME
	if (!keeps_path)
		sub(/.*\//, "", path)
	path = to path
}

{ lines[count = FNR] = $0 }

END { print_file() }
