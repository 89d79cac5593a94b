## The Perl that s2p's programs draw on. Lines that start with ## are not built in.
##
## A section starts at "#for KEY", and is printed if KEY occurs in the translated commands or in a
## section printed before it. So a section comes before those it needs. A line that ends in
## "#if KEY" is printed on the same condition. Sections whose key ends in "(" are subroutines and
## follow the cycle; the others precede it.
##
#for in_range(
# Is this line in the range? Each end is a line number or a test.
sub in_range {
	my ($id, $first, $last) = @_;
	my $opens = ($range{$id} // '') ne 'open';
	if ($opens) {
		return 0 unless ref $first ? $first->() : $line_number == $first;
		$range{$id} = 'open';
		return 1 if ref $last;
	}
	$range{$id} = 'closed' if ref $last ? $last->() : $line_number >= $last;
	return $opens || ref $last || $line_number <= $last;
}
#for take_replaced(
# Has there been a substitution since the last line was read, or this was asked?
sub take_replaced {
	(my $was, $replaced) = ($replaced, 0);
	return $was;
}
#for substitute(
# Replace match number $which, or 'all'. An empty match just after another does not count.
sub substitute {
	my ($regex, $which, $replacement) = @_;
	my ($result, $copied, $from, $count, $last_end) = ('', 0, 0, 0, -1);
	while ($from <= length && (my $match = search($regex, $from))) {
		my ($start, $end, @groups) = @$match;
		$from = $end + ($end == $start);
		next if $end == $last_end;
		$last_end = $end;
		next if ++$count ne $which && $which ne 'all';
		$result .= substr($_, $copied, $start - $copied) . $replacement->(@groups);
		$copied = $end;
		last if $which ne 'all';
	}
	$_ = $result . substr $_, $copied;
	return $count && ($which eq 'all' || $count == $which);
}
#for search(
# The match at or after an offset, as [start, end, its text, the groups]; or false.
sub search {
	my ($regex, $from) = @_;
	return $regex->{search}->($from) if ref $regex eq 'HASH'; #if posix_regex(
	pos = $from;
	return /$regex/g && [$-[0], $+[0], $&, @{^CAPTURE}];
}
#for require_group(
sub require_group {
	my $regex = last_regex();
	return if ref $regex eq 'HASH' && $_[0] <= $regex->{groups}; #if posix_regex(
	return if ref $regex eq 'Regexp' && '' =~ /|$regex/ && $_[0] <= $#+;
	fail(1, "the last regex has no group $_[0]");
}
#for last_regex(
sub last_regex {
	return $last_regex // fail(1, 'no previous regular expression');
}
#for posix_regex(
# Perl takes the first match it finds; sed the longest, with each part in turn as long as it
# can be. $finder only finds the start. In $tree a node is a greedy regex, a back-reference, or
# a series of items: a group's, once each, or a repeat's one item from min to max times.
sub posix_regex {
	my ($finder, $group_count, $tree) = @_;
	my $search = sub {
		my ($from, $match) = @_;
		%known_ends = ();
		pos = $from;
		for my $start (!$finder ? $from .. length : /$finder/g ? $-[0] : ()) {
			for my $end (sort { $b <=> $a } keys %{ ends($tree, $start, 0) }) {
				my $keep = sub {
					$match = [$start, $end, substr($_, $start, $end - $start),
						map { $_ // '' } @captured[1 .. 9]];
				};
				return $match if fit($tree, $start, $end, 0, $keep);
			}
		}
		return 0;
	};
	return { search => $search, groups => $group_count };
}

# After $done items of a series: the next item, whether it may stop, and the next $done.
sub series {
	my ($node, $done) = @_;
	my ($items, $min, $max) = @$node{qw(items min max)};
	return ($items->[$done], $done == @$items, $done + 1) unless defined $min;
	return ($items->[0], $done >= $min, $done > $min ? $done : $done + 1) unless defined $max;
	return ($done < $max && $items->[0], $done >= $min, $done + 1);
}

# The set of offsets where the node can end, taking a back-reference to match anything.
sub ends {
	my ($node, $at, $done) = @_;
	return $known_ends{"$node $at $done"} //= do {
		my %ends;
		pos = $at;
		if ($node->{same_as}) {
			@ends{ $at .. length } = ();
		} elsif ($node->{regex}) {
			@ends{ $at + $node->{min} .. $+[0] } = () if /$node->{regex}/g;
		} else {
			my ($item, $may_stop, $next) = series($node, $done);
			$ends{$at} = () if $may_stop;
			for my $middle ($item ? keys %{ ends($item, $at, 0) } : ()) {
				@ends{ keys %{ ends($node, $middle, $next) } } = () if $middle > $at || !$may_stop;
			}
		}
		\%ends;
	};
}

# Try the ways for the node to span $at to $end, best first, until $then->() is true.
sub fit {
	my ($node, $at, $end, $done, $then) = @_;
	my $text = substr $_, $at, $end - $at;
	return $then->() if $node->{regex};
	return ($captured[$node->{same_as}] // "$text.") eq $text && $then->() if $node->{same_as};
	my @reset = $done || !$node->{inner} ? () : (@{ $node->{inner} }, $node->{group});
	local @captured[@reset] = ((undef) x $#reset, $text) if @reset;
	my ($item, $may_stop, $next) = series($node, $done);
	if ($may_stop && $at == $end) {
		# One empty iteration is better than none, but a further one is worse.
		return $done && $then->()
			|| $item && exists ends($item, $at, 0)->{$at} && fit($item, $at, $at, 0, $then)
			|| !$done && $then->();
	}
	for my $middle (sort { $b <=> $a } keys %{ ends($item, $at, 0) }) {
		next if $middle == $at && $may_stop || !exists ends($node, $middle, $next)->{$end};
		return 1 if fit($item, $at, $middle, 0, sub { fit($node, $middle, $end, $next, $then) });
	}
	return 0;
}
#for list(
# Print the pattern space so that every byte can be seen.
sub list {
	my %letter = ("\\" => "\\", "\a" => 'a', "\e" => 'e', "\f" => 'f', "\n" => 'n', "\r" => 'r', "\t" => 't');
	my ($bytes, $row) = ($_, '');
	$bytes = encode($bytes); #if UTF-8
	for my $byte (split //, $bytes) {
		my $form = $letter{$byte} ? "\\$letter{$byte}" : $byte =~ /[ -~]/ ? $byte : sprintf '\\%03o', ord $byte;
		if (length($row . $form) >= 70) {
			print_text("$row\\\n");
			$row = '';
		}
		$row .= $form;
	}
	print_text("$row\$\n");
}
#for queue_text(
sub queue_text {
	my ($text) = @_;
	push @queue, sub { print_text($text) };
}
#for queue_file(
# A file that cannot be read counts as empty.
sub queue_file {
	my ($name) = @_;
	push @queue, sub {
		print_text('');
		open my $file, '<:raw', $name or return;
		print_text($_) for readline $file;
	};
}
#for append_line(
sub append_line {
	return 0 if is_last_line();
	my $before = $_;
	read_line();
	$_ = "$before\n$_";
	return 1;
}
#for read_line(
# Read the next line into the pattern space; false at the end of the input.
sub read_line {
	$_->() for splice @queue; #if @queue
	return 0 if is_last_line();
	($_, $next_line) = ($next_line, undef);
	$newline = chomp;
	$_ = decode($_); #if UTF-8
	$line_number++; #if $line_number
	$replaced = 0; #if $replaced
	return 1;
}

# Look ahead, opening the next file as need be. A name is only ever a name, and "-" is STDIN.
sub is_last_line {
	until (defined($next_line //= $input && readline $input)) {
		fail(4, "cannot read: $!") if $input && $input != \*STDIN && !close $input;
		undef $input;
		my $name = shift @inputs // return 1;
		if ($name eq '-') {
			binmode($input = \*STDIN);
		} elsif (!open($input, '<:raw', $name) || -d $input) {
			warn "$0: cannot read $name: ", -d $name ? 'Is a directory' : $!, "\n";
			($input, $status) = (undef, 2);
		}
	}
	return 0;
}
#for finish(
sub finish {
	close STDOUT or fail(4, "cannot write: $!");
	exit $status;
}
#for stream_of(
# The stream for a w file, which is created on first use.
sub stream_of {
	my ($name) = @_;
	return $files{$name} //= do {
		my $handle = { '/dev/stdout' => \*STDOUT, '/dev/stderr' => \*STDERR }->{$name};
		$handle or open $handle, '>:raw', $name or fail(4, "cannot create $name: $!");
		$handle->autoflush;
		+{ handle => $handle };
	};
}
#for print_text(
sub print_text {
	put($stdout, $_[0], 0);
}
#for write_line(
# Write the pattern space or its start. A missing last newline stays missing unless more follows.
sub write_line {
	my ($stream, $line) = @_;
	my $omits = !$newline && length $line == length;
	$line = encode($line); #if UTF-8
	put($stream, $omits ? $line : "$line\n", $omits);
}
#for put(
sub put {
	my ($stream, $bytes, $omits_newline) = @_;
	print { $stream->{handle} } $stream->{owes} ? "\n" : '', $bytes or fail(4, "cannot write: $!");
	$stream->{owes} = $omits_newline;
}
#for decode(
# UTF-8 to characters. A byte that is not part of one becomes 0xDC00 plus its value.
sub decode {
	my $char = qr/(?!\xe0[\x80-\x9f]|\xed[\xa0-\xbf]|\xf0[\x80-\x8f]|\xf4[\x90-\xbf])
		(?:[\xc2-\xdf]|(?:[\xe0-\xef]|[\xf0-\xf4][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]/x;
	return $_[0] =~ s{($char)|[\x80-\xff]}{$1 ? chr unpack 'C0U', $1 : chr(0xdc00 + ord $&)}ger;
}
#for encode(
sub encode {
	utf8::encode(my $bytes = shift);
	return $bytes =~ s/\xed([\xb2\xb3])(.)/chr(ord($1) % 4 * 64 + ord($2) % 64)/ger;
}
#for fail(
sub fail {
	warn "$0: $_[1]\n";
	exit $_[0];
}
#for repeated-groups
no warnings 'regexp';
#for @captured
no warnings 'recursion';
my (@captured, %known_ends);
#for $stdout
my $stdout = { handle => \*STDOUT };
#for @inputs
my @inputs = @ARGV ? @ARGV : '-';
my ($input, $next_line, $status) = (undef, undef, 0);
my $newline;    # did the line in the pattern space, $_, end in one?
binmode STDOUT;
#for $line_number
my $line_number = 0;
#for $hold
my ($hold, $hold_newline) = ('', 1);
#for $replaced
my $replaced;
#for $last_regex
my $last_regex;
#for $range{
my %range;
#for @queue
my @queue;    # what a and r print before the next line is read
#for $files{
my %files;
