// The syntax of formulas, from the loosest form to the tightest. docs/formulas.md has the meaning.
grammar Formula;

question    : definition* formula ';'? EOF ;
definitions : definition* EOF ;
definition  : 'def' NAME ('(' binders ')')? '=' formula ';' ;

formula     : implication ('iff' implication)* ;
implication : disjunction ('implies' disjunction)* ;
disjunction : conjunction ('or' conjunction)* ;
conjunction : negation ('and' negation)* ;
negation    : nots+='not'* comparison ;
comparison  : addition (relation=('=' | '!=' | '<' | '<=' | '>' | '>=' | 'in') addition)? ;
addition    : product (signs+=('+' | '-') product)* ;
product     : factor ('*' factor)* ;
factor      : minus='-'? atom ;

// Every loop above is greedy, so a quantifier reaches as far to the right as it can.
atom
  : quantifier=('forall' | 'exists' | 'count' | 'sum' | 'list' | 'min' | 'max')
    binders ('where' restriction=formula)? ':' body=formula   # quantified
  | '(' formula ')'                                           # bracketed
  | (NAME | QUOTED) (open='(' formula (',' formula)* ')')?    # named
  | NUMBER                                                    # numeral
  ;

binders : binder (',' binder)* ;
binder  : sort=NAME? variable=NAME ('->' next=NAME | 'in' set=NAME)? ;

NAME    : [\p{L}_] [\p{L}\p{M}\p{N}_]* ;
QUOTED  : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' | '\u201C' ~[\u201D\r\n]* '\u201D' ;
NUMBER  : [0-9]+ ;
COMMENT : '#' ~[\r\n]* -> skip ;
SPACE   : [\p{White_Space}\u200B\uFEFF]+ -> skip ;
STRAY   : . ;
