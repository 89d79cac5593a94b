# Conway's Game of Life on a board of 20 columns whose edges are joined, in extended regexes.
# Run it with -nE. The input is the number of generations, then the rows, of . and o.
# Each generation is printed with its number and its population.
#
# The hold space keeps "GENERATION LIMIT". A step surrounds the board with copies of its opposite
# edges, which makes each row 22 cells and a slash. It then eats that from the front: the first
# cell is always the top left corner of a neighbourhood, and the rest lies at fixed distances.

1{
	s/^/0 /
	h
	d
}
:read
$!{
	N
	b read
}
s/\n|$/\//g
/^([.o]{20}\/){3,}$/!{
	s/.*/the board needs three or more rows of 20 cells/p
	q
}

# Count the living: bundle the tallies by tens, then spell each place as a digit.
:show
G
h
s/\n.*//
s/[^o]//g
s/o{10}/t/g
s/t{10}/h/g
s/^(h*)(t*)(o*)$/<\1><\2><\3>/
y/ht/oo/
s/$/;0<>1<o>2<oo>3<ooo>4<oooo>5<ooooo>6<oooooo>7<ooooooo>8<oooooooo>9<ooooooooo>/
:digit
s/^([0-9]*)(<o*>)([^;]*;.*([0-9])\2)/\1\4\3/
/>.*;/b digit
s/^0*([0-9]+);.*/\1/
G
s/^([0-9]+)\n(.*)\n([0-9]+) .*/generation \3, population \1\/\2/
y/\//\n/
p
g
/\n([0-9]+) \1$/q

# Count the generation.
s/.*\n([0-9]+)/0\1#/
:carry
s/9#/#0/
/9#/b carry
s/$/;0123456789/
s/(.)#(.*);.*\1(.).*/\3\2/
s/^0//
x
s/\n.*//

# Join the edges.
s/([.o])([.o]{18})([.o])\//\3\1\2\3\1\//g
s/^(.{23})(.*)(.{23})$/\3\1\2\3\1;/

# Gather the cell and its eight neighbours at the end, and apply the rule to them.
:cell
s/^(...).{20}(.)(.)(.).{20}(...).*/&<\3:\1\2\4\5>/
s/<.:\.*(o\.*){3}>/o/
s/<o:\.*(o\.*){2}>/o/
s/<.*>/./
s/^.//
/^..\//!b cell
s/^..\/(.*)/\1\//
/^.{46};/!b cell
s/.*;//
b show
