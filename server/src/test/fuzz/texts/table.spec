.numvars 2
.variables a b
.constants -0
.garbage 1-
.begin
00
0-
11
10
.end
