/*
 * One line of a RevLib .real file, version 1.0 or 2.0.
 *
 * Every line parses. What is out of place is kept as a token, so that the reader can say in plain
 * words what is wrong with it. Which directives and gates exist is left to the reader too, since a
 * file may define its own gates.
 */
grammar Real;

line      : (directive | gate)? COMMENT? EOF ;
directive : KEYWORD argument* ;
gate      : name=(WORD | NEGATED | QUOTED | UNCLOSED) argument* ;
argument  : WORD | NEGATED | QUOTED | UNCLOSED | KEYWORD ;

COMMENT  : '#' ~[\n]* ;
KEYWORD  : '.' LETTER* ;
NEGATED  : DASH LETTER* ;
QUOTED   : '"' ~["#]* '"' ;
UNCLOSED : '"' ~["#]* ;
WORD     : ~["#\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF] LETTER* ;
SPACE    : [\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]+ -> skip ;

// Text pasted from a PDF has typographic dashes.
fragment DASH   : [\-\u2010-\u2015\u2212\uFE63\uFF0D] ;
fragment LETTER : ~[#\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF] ;
