/*
 * One line of a cube-list (.pla or .esop).
 *
 * Every line parses. A line that is no directive may be a row, part of a wrapped row, the rest of a
 * list of names, or a title: only the lines above it can tell, so that is left to the reader.
 */
grammar Cubes;

line      : (directive | row)? COMMENT? EOF ;
directive : KEYWORD argument* ;
row       : name=(SYMBOLS | WORD) argument* ;
argument  : SYMBOLS | WORD | KEYWORD ;

COMMENT : '#' ~[\n]* ;
KEYWORD : '.' LETTER* ;
SYMBOLS : [0-4~|\-\u2010-\u2015\u2212\uFE63\uFF0D]+ ;
WORD    : LETTER+ ;
SPACE   : [\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]+ -> skip ;

fragment LETTER : ~[#\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF] ;
