// Nano. Alternatives stand tightest first; those that share a label with LambdaPlus share its lowering.
grammar Nano;

// Made by reference/tokens.py, as in LambdaPlus.
tokens { FORALL, NEGATIVE, OWN_TYPE, NOT }

wholeProgram : (NAME '=')? term=expr EOF ;
wholeType    : term=type EOF ;

expr
    : head=atom arguments+=atom*                                                        # NanoApplication
    | NOT head=atom arguments+=atom*                                                    # NanoNot
    | left=expr op=('*' | '/' | '%') right=expr                                         # Binary
    | left=expr op=('+' | '-') right=expr                                               # Binary
    | left=expr op=('&&' | '||') right=expr                                             # Binary
    | <assoc=right> left=expr op=':' right=expr                                         # Binary
    | left=expr op=('==' | '/=' | '!=' | '<' | '<=' | '>=') right=expr                  # Comparison
    | '\\' parameters+=NAME+ '->' body=expr                                             # NanoLambda
    | 'let' name=NAME parameters+=NAME* '=' bound=expr 'in' body=expr                   # NanoLet
    | 'if' condition=expr 'then' then=expr 'else' otherwise=expr                        # If
    ;

atom
    : sign=NEGATIVE? digits=INT                                                         # Number
    | ('True' | 'False')                                                                # Boolean
    | NAME                                                                              # Variable
    | '(' term=expr ')'                                                                 # Parenthesised
    | '[' (elements+=expr (',' elements+=expr)*)? ']'                                   # NanoList
    | '<fun>'                                                                           # Opaque
    | form=OWN_FORM '(' (parts+=ownPart (',' parts+=ownPart)*)? ')'                     # Own
    ;

// A part of a form that a course has declared: a literal, or a term after the names that are bound in it.
ownPart
    : quoted=TEXT
    | sign=('-' | NEGATIVE)? digits=INT ('.' fraction=INT)?
    | (binders+=NAME+ '=>')? term=expr
    ;

type
    : ('Int' | 'Bool')                                                                  # BaseType
    | (NAME | TYPE_VARIABLE)                                                            # TypeVariable
    | '[' element=type ']'                                                              # AppliedType
    | name=OWN_TYPE ('[' arguments+=type (',' arguments+=type)* ']')?                   # OwnType
    | '(' term=type ')'                                                                 # InnerType
    | <assoc=right> left=type op='->' right=type                                        # BinaryType
    | FORALL variables+=(NAME | TYPE_VARIABLE) (','? variables+=(NAME | TYPE_VARIABLE))*
      '.' body=type                                                                     # ForallType
    ;

INT           : [0-9]+ ;
NAME          : [A-Za-z_] [A-Za-z0-9_']* ;
TYPE_VARIABLE : ['?] [A-Za-z0-9_]+ ;
OWN_FORM      : '$' [A-Za-z_] [A-Za-z0-9_-]* ;
TEXT          : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
COMMENT       : '#' ~[\r\n]* -> skip ;
SPACE         : [ \t\r\n\f]+ -> skip ;
STRAY         : . ;
