// λ+ as taught since 2025. The rules here replace those of the same name in LambdaPlus.
grammar Lambda2025;

import LambdaPlus;

expr
    : head=callee arguments+=argument*                                                  # Application
    | op=(REF | NOT) head=callee arguments+=argument*                                   # Prefixed
    | left=expr op=('*' | '/' | '%') right=expr                                         # Binary
    | left=expr op=('+' | '-') right=expr                                               # Binary
    | left=expr op=('<' | '>' | '=' | '<=' | '>=' | '!=') right=expr                    # Binary
    | left=expr op='&&' right=expr                                                      # Binary
    | left=expr op='||' right=expr                                                      # Binary
    | <assoc=right> left=expr op='::' right=expr                                        # Binary
    | <assoc=right> left=expr op=':=' right=expr                                        # Binary
    | term=expr ':' annotation=type                                                     # Annotated
    | <assoc=right> left=expr op=';' right=expr                                         # Binary
    | side=('$1' | '$2') term=expr                                                      # Inject
    | term=openEnded                                                                    # Inner
    ;

arms
    : '|'? 'Nil' '->' ifNil=expr '|' head=NAME '::' tail=NAME '->' ifCons=expr          # ListArms
    | '|'? '$1' left=NAME '->' ifLeft=expr '|' '$2' right=NAME '->' ifRight=expr        # SumArms
    |                                                                                   # NoArms
    ;

atom
    : sign=NEGATIVE? digits=INT                                                         # Number
    | ('true' | 'false')                                                                # Boolean
    | NAME                                                                              # Variable
    | 'Nil' ('[' annotation=type ']')?                                                  # Nil
    | '(' first=expr (',' second=expr)? ')'                                             # PairOrParenthesised
    | '(' ')'                                                                           # Unit
    | term=atom '.' side=INT                                                            # Projection
    | '!' term=atom                                                                     # Deref
    | ('<fun>' | '<' REF '>')                                                           # Opaque
    | form=OWN_FORM '(' (parts+=ownPart (',' parts+=ownPart)*)? ')'                     # Own
    ;

type
    : ('Int' | 'Bool')                                                                  # BaseType
    | TYPE_VARIABLE                                                                     # TypeVariable
    | ('List' | REF_TYPE) '[' element=type ']'                                          # AppliedType
    | name=OWN_TYPE ('[' arguments+=type (',' arguments+=type)* ']')?                   # OwnType
    | '(' ')'                                                                           # UnitType
    | '!'                                                                               # VoidType
    | '(' term=type ')'                                                                 # InnerType
    | left=type op='*' right=type                                                       # BinaryType
    | left=type op='+' right=type                                                       # BinaryType
    | <assoc=right> left=type op='->' right=type                                        # BinaryType
    | FORALL variables+=TYPE_VARIABLE (','? variables+=TYPE_VARIABLE)* '.' body=type    # ForallType
    ;
