/*
 * One line of a circuit in Maslov's .tfc format.
 *
 * Every line parses. Commas and spaces both separate words, since people type either. BEGIN and END
 * are markers only at the start of a line: elsewhere they may name a line of the circuit.
 */
grammar Tfc;

line      : (directive | gate)? COMMENT? EOF ;
directive : (KEYWORD | MARKER) argument* ;
gate      : name=(WORD | PRIMED) argument* ;
argument  : WORD | PRIMED | MARKER | KEYWORD ;

COMMENT   : '#' ~[\n]* ;
KEYWORD   : '.' LETTER* ;
MARKER    : [Bb][Ee][Gg][Ii][Nn] | [Ee][Nn][Dd] ;
PRIMED    : LETTER* PRIME ;
WORD      : LETTER+ ;
SEPARATOR : [,\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]+ -> skip ;

// Text pasted from a PDF has typographic apostrophes and primes.
fragment PRIME  : ['\u2019\u2032] ;
fragment LETTER : ~[#,\p{White_Space}\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF] ;
