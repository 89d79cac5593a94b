# A calculator in reverse Polish notation for natural numbers of any length, in basic regexes.
# Run it with -n. Words are separated by blanks, and each line starts with an empty stack:
#
#     123   push a number         d   duplicate the top       p   print the top
#     + *   add, multiply         r   swap the top two        o   copy the second to the top
#     !     factorial             c   drop the top            N{ WORDS }   do WORDS N times
#
# The pattern space is "STACK|WORDS", with the top last and a blank after each item. Digits are
# added as tallies of x, which a table turns into digits and back.

/^#/d
s/[[:blank:]]\{1,\}/ /g
s/^ *\(.*[^ ]\) *$/ |\1 /

:next
/|$/d
/|[0-9]*{ /b repeat
/|[0-9]/{
	s/|\([0-9]*\) /\1 |/
	b next
}
/|p /{
	h
	s/.* \([0-9]*\) |.*/\1/p
	g
	s/|p /|/
	b next
}
/[0-9] [0-9]* |+ /b add
/[0-9] [0-9]* |\* /b multiply
/[0-9] |! /b factorial
t shuffle
:shuffle
s/ \([0-9]\{1,\}\) |d / \1 \1 |/
s/ \([0-9]\{1,\}\) |c / |/
s/ \([0-9]\{1,\}\) \([0-9]*\) |r / \2 \1 |/
s/ \([0-9]\{1,\}\) \([0-9]*\) |o / \1 \2 \1 |/
t next
s/.*|\([^ ]*\).*/cannot do \1/p
d

# N{ W } becomes W, then N-1{ W }.
:repeat
/|0{/{
	s/|0{[^}]*} /|/
	b next
}
s/|\([0-9]*\){ \([^}]*\)} /|\2\1#{ \2} /
b decrement

# N ! becomes N, N-1 ! *.
:factorial
/ 0 |/{
	s/0 |! /1 |/
	b next
}
s/ \([0-9]*\) |! / \1 \1# |! * /

# Take one from the number before the #.
:decrement
s/0#/#9/
/0#/b decrement
s/\([1-9]\)#\(.*\)/\1#\2;9876543210/
s/\(.\)#\(.*\);[0-9]*\1\(.\).*/\3\2/
s/\([ |]\)0\([0-9]\)/\1\2/
b next

# A times the digits Bd is A times B with a zero after it, plus A added up d times.
:multiply
/ 0 |/{
	s/ [0-9]* 0 |\* / 0 |/
	b next
}
/ [1-9] |/{
	s/$/;1=,2=d + ,3=d d + + ,4=d + d + ,5=d 4 * + ,6=3 * d + ,7=d 6 * + ,8=4 * d + ,9=3 * 3 * ,/
	s/ \(.\) |\* \(.*\);.*\1=\([^,]*\),.*/ |\3\2/
	b next
}
/ 10 |/{
	s/ 10 |\* /0 |/
	s/ 00 |/ 0 |/
	b next
}
s/ \([0-9]*\)\([0-9]\) |\* / |d \1 * 10 * r \2 * + /
b next

# The rest of the state waits in the hold space, while this works on "A,B,TALLY,SUM;TABLE".
:add
h
s/.* \([0-9]*\) \([0-9]*\) |.*/\1,\2,,/
s/$/;0=1=x2=xx3=xxx4=xxxx5=xxxxx6=xxxxxx7=xxxxxxx8=xxxxxxxx9=xxxxxxxxx./
:column
s/^\([0-9]*\)\([0-9]\),\([0-9]*\),\([^;]*;.*\2=\(x*\).*\)/\1,\3,\5\4/
s/^\([0-9]*,[0-9]*\)\([0-9]\),\([^;]*;.*\2=\(x*\).*\)/\1,\4\3/
s/,x\{10\}/,c/
s/^\([0-9]*,[0-9]*,c\{0,1\}\)\(x*\),\([^;]*;.*\([0-9]\)=\2[^x].*\)/\1,\4\3/
s/c/x/
/^,,,/!b column
s/^,,,\([0-9]*\);.*/\1/
G
s/^\([0-9]*\)\n\(.*\) [0-9]* [0-9]* |+ /\2 \1 |/
b next
