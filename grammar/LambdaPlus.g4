// λ+, with its extensions. Alternatives stand tightest first.
// reference/lowering.py turns each labelled alternative into a tree, and refuses those of an extension that is off.
grammar LambdaPlus;

// The lexer never makes these. reference/tokens.py does: an extension's keyword from a NAME, when that extension is
// on, OWN_TYPE from the NAME of a declared type, and NEGATIVE from a '-' in an answer.
tokens { REF, REF_TYPE, TYPE_LAMBDA, FORALL, NEGATIVE, OWN_TYPE, NOT }

wholeProgram : term=expr EOF ;
wholeType    : term=type EOF ;

expr
    : head=callee arguments+=argument*                                                  # Application
    | op=('fst' | 'snd' | REF | NOT) head=callee arguments+=argument*                   # Prefixed
    | term=expr '@' annotation=type                                                     # Annotated
    | left=expr op=('*' | '/' | '%') right=expr                                         # Binary
    | left=expr op=('+' | '-') right=expr                                               # Binary
    | left=expr op=('<' | '>' | '=' | '<=' | '>=' | '!=') right=expr                    # Binary
    | left=expr op='&&' right=expr                                                      # Binary
    | left=expr op='||' right=expr                                                      # Binary
    | <assoc=right> left=expr op='::' right=expr                                        # Binary
    | <assoc=right> left=expr op=':=' right=expr                                        # Binary
    | <assoc=right> left=expr op=';' right=expr                                         # Binary
    | term=openEnded                                                                    # Inner
    ;

// The forms that reach as far right as they can.
openEnded
    : 'lambda' parameters+=binder (',' parameters+=binder)* '.' body=expr               # Lambda
    | 'fix' name=binder 'is' body=expr                                                  # Fix
    | 'let' name=binder '=' bound=expr 'in' body=expr                                   # Let
    | 'fun' rec='rec'? name=binder 'with' parameters+=binder (',' parameters+=binder)*
      '=' bound=expr 'in' body=expr                                                     # Fun
    | 'if' condition=expr 'then' then=expr 'else' otherwise=expr                        # If
    | TYPE_LAMBDA variable=TYPE_VARIABLE '.' body=expr                                  # TypeLambda
    ;

binder   : name=NAME (':' annotation=type)? ;
callee   : term=atom | 'match' scrutinee=expr 'with' branches=arms 'end' ;
argument : term=atom | '[' annotation=type ']' ;

arms
    : '|'? 'Nil' '->' ifNil=expr '|' head=NAME '::' tail=NAME '->' ifCons=expr          # ListArms
    ;

atom
    : sign=NEGATIVE? digits=INT                                                         # Number
    | ('true' | 'false')                                                                # Boolean
    | NAME                                                                              # Variable
    | 'Nil' ('[' annotation=type ']')?                                                  # Nil
    | '(' term=expr ')'                                                                 # Parenthesised
    | '{' first=expr ',' second=expr '}'                                                # Pair
    | '(' ')'                                                                           # Unit
    | '!' term=atom                                                                     # Deref
    | ('<fun>' | '<' REF '>')                                                           # Opaque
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
    | TYPE_VARIABLE                                                                     # TypeVariable
    | ('List' | REF_TYPE) '[' element=type ']'                                          # AppliedType
    | name=OWN_TYPE ('[' arguments+=type (',' arguments+=type)* ']')?                   # OwnType
    | '(' ')'                                                                           # UnitType
    | '(' term=type ')'                                                                 # InnerType
    | left=type op='*' right=type                                                       # BinaryType
    | <assoc=right> left=type op='->' right=type                                        # BinaryType
    | FORALL variables+=TYPE_VARIABLE (','? variables+=TYPE_VARIABLE)* '.' body=type    # ForallType
    ;

INT           : [0-9]+ ;
NAME          : [A-Za-z_] [A-Za-z0-9_]* ;
TYPE_VARIABLE : ['?] [A-Za-z0-9_]+ ;
OWN_FORM      : '$' [A-Za-z_] [A-Za-z0-9_-]* ;
TEXT          : '"' (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
COMMENT       : '//' ~[\r\n]* -> skip ;
SPACE         : [ \t\r\n\f]+ -> skip ;
STRAY         : . ;
