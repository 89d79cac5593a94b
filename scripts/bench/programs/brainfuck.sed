# A Brainfuck interpreter, in basic regexes. Run it with -n; the input is the program to run.
#
# The pattern space holds the whole machine, on three lines:
#
#     ++[>@+<-]        the program, with @ before the next instruction
#     002 *000 000     the tape, in decimal, with * before the current cell
#     Hel              the output since the last newline
#
# Cells wrap at 256. Nothing is left to read, so a comma stores zero.

H
$!d
g
s/[^][<>+.,-]//g

# Write the depth of each bracket after it, as a letter. A bracket's partner is then the nearest
# bracket with the same letter. The scan carries the depth along, after the @.
s/^/@a/
:scan
s/@\(.\)\([^][]*\)/\2@\1/
/@.\[/{
	s/$/;abcdefghijklmnopqrstuvwxyz/
	s/@\(.\)\[\(.*\);.*\1\(.\).*/[\1@\3\2/
	/;/b unbalanced
	b scan
}
/@.]/{
	s/$/;abcdefghijklmnopqrstuvwxyz/
	s/@\(.\)]\(.*\);.*\(.\)\1.*/]\3@\3\2/
	/;/b unbalanced
	b scan
}
/@a$/!b unbalanced
s/\(.*\)@a$/@\1\
*000\
/

:fetch
/^[^@]*@+/b increment
/^[^@]*@-/b decrement
/^[^@]*@>/b right
/^[^@]*@</b left
/^[^@]*@\[/b open
/^[^@]*@]/b close
/^[^@]*@\./b write
/^[^@]*@,/b read
s/.*\n//
/./p
q

:advance
s/@\(.[a-z]\{0,1\}\)/\1@/
b fetch

# Arithmetic moves a mark, #, leftwards over the digits that carry, and looks up the next one.
:increment
/^[^*]*\*255/{
	s/\*255/*000/
	b advance
}
s/\*.../&#/
s/^\([^#]*\)9#/\1#0/
s/^\([^#]*\)9#/\1#0/
s/^/0123456789;/
s/^[0-9]*\([0-9]\)\([0-9]\)[0-9]*;\([^#]*\)\1#/\3\2/
b advance

:decrement
/^[^*]*\*000/{
	s/\*000/*255/
	b advance
}
s/\*.../&#/
s/^\([^#]*\)0#/\1#9/
s/^\([^#]*\)0#/\1#9/
s/^/9876543210;/
s/^[0-9]*\([0-9]\)\([0-9]\)[0-9]*;\([^#]*\)\1#/\3\2/
b advance

# The tape grows at either end.
:right
s/^\([^*]*\*...\)\n/\1 000\
/
s/\*\(...\) /\1 */
b advance

:left
s/^\([^*]*[^* 0-9]\)\*/\1000 */
s/\([0-9]\{3\}\) \*/*\1 /
b advance

:open
/^[^*]*\*000/!b advance
# Carry the depth, after a {, from one ] to the next until it agrees.
s/@\[\(.\)/[\1{\1/
:skip
s/^\([^{]*\){\(.\)\([^]]*\)]\2/\1\3@]\2/
/^[^@]*\n.*\n/!b advance
s/^\([^{]*\){\(.\)\([^]]*]\)/\1\3{\2/
b skip

:close
/^[^*]*\*000/b advance
s/^\([^@]*\)\[\([a-z]\)\([^@]*\)@]\2/\1@[\2\3]\2/
b advance

:read
s/\*.../*000/
b advance

# A code that the table lacks is written as a question mark.
:write
/^[^*]*\*010/{
	h
	s/.*\n//p
	g
	s/\(.*\n\).*/\1/
	b advance
}
s/$/~032= 033=!044=,045=-046=./
s/$/048=0049=1050=2051=3052=4053=5054=6055=7056=8057=9/
s/$/065=A066=B067=C068=D069=E070=F071=G072=H073=I074=J075=K076=L077=M/
s/$/078=N079=O080=P081=Q082=R083=S084=T085=U086=V087=W088=X089=Y090=Z/
s/$/097=a098=b099=c100=d101=e102=f103=g104=h105=i106=j107=k108=l109=m/
s/$/110=n111=o112=p113=q114=r115=s116=t117=u118=v119=w120=x121=y122=z/
s/^\([^*]*\*\(...\)[^~]*\)~.*\2=\(.\).*/\1\3/
s/~.*/?/
b advance

:unbalanced
s/.*/unbalanced brackets/p
