# A sudoku solver, in extended regexes. Run it with -nE. Each line is a puzzle: 81 cells, row by
# row, with a dot for an empty one.
#
# A cell is written with its row, column and box, each in an alphabet of its own, then a state
# and its candidates:
#
#     aAr:139,   open      aAr!3,   just decided      aAr=3,   decided, and its peers know
#
# So a back-reference finds the cells that share a unit. When no cell is forced, the solver
# guesses, and keeps the grid without that guess on a stack in the hold space.

/^[1-9.]{81}$/!d
s/./:&,/g

# Deal the names of the cells out from a list in front of the grid.
s/^/aAr aBr aCr aDs aEs aFs aGt aHt aIt ;/
s/;/bAr bBr bCr bDs bEs bFs bGt bHt bIt ;/
s/;/cAr cBr cCr cDs cEs cFs cGt cHt cIt ;/
s/;/dAu dBu dCu dDv dEv dFv dGw dHw dIw ;/
s/;/eAu eBu eCu eDv eEv eFv eGw eHw eIw ;/
s/;/fAu fBu fCu fDv fEv fFv fGw fHw fIw ;/
s/;/gAx gBx gCx gDy gEy gFy gGz gHz gIz ;/
s/;/hAx hBx hCx hDy hEy hFy hGz hHz hIz ;/
s/;/iAx iBx iCx iDy iEy iFy iGz iHz iIz ;/
:name
s/^(...) ([^;]*);(:.,)(.*)/\2;\4\1\3/
/^;/!b name
s/^;//
s/:\./:123456789/g
x
s/.*//
x

# Bring a cell with one candidate to the front, and strike its digit from its peers.
:propagate
/:,/b backtrack
/:.,/!b guess
s/^(.*)(...):(.),/\2!\3,\1/
t row
:row
s/^((.)..!(.),.*\2..:[1-9]*)\3/\1/
t row
:column
s/^(.(.).!(.),.*\2.:[1-9]*)\3/\1/
t column
:box
s/^(..(.)!(.),.*\2:[1-9]*)\3/\1/
t box
s/^(...)!(.),(.*)/\3\1=\2,/
b propagate

# Choose a cell with as few candidates as may be, and try the first.
:guess
/:/!b solved
t choose
:choose
s/:([1-9]{2},)/?\1/
t try
s/:([1-9]{3},)/?\1/
t try
s/:/?/
:try
H
s/\?(.)[1-9]*/:\1/
b propagate

:backtrack
g
/./!{
	s/^/no solution/p
	d
}
s/(.*)\n.*/\1/
x
s/.*\n//
s/\?./:/
b propagate

# Move each digit to its place in a frame after the grid.
:solved
s/$/|aA aB aC aD aE aF aG aH aI /
s/$/bA bB bC bD bE bF bG bH bI /
s/$/cA cB cC cD cE cF cG cH cI /
s/$/dA dB dC dD dE dF dG dH dI /
s/$/eA eB eC eD eE eF eG eH eI /
s/$/fA fB fC fD fE fF fG fH fI /
s/$/gA gB gC gD gE gF gG gH gI /
s/$/hA hB hC hD hE hF hG hH hI /
s/$/iA iB iC iD iE iF iG iH iI /
:place
s/^(..).=(.),([^|]*\|.*)\1 /\3\2/
t place
s/^\|//
s/(...)(...)(...)/\1 \2 \3\n/g
p
