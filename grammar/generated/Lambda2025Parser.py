# Generated from Lambda2025.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,64,321,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,5,0,26,8,0,10,0,
        12,0,29,9,0,1,0,1,0,1,0,5,0,34,8,0,10,0,12,0,37,9,0,1,0,1,0,1,0,
        3,0,42,8,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,
        0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,5,0,71,8,0,
        10,0,12,0,74,9,0,1,1,3,1,77,8,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,3,1,90,8,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,3,1,103,8,1,1,2,1,2,3,2,107,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,3,2,117,8,2,1,2,1,2,1,2,1,2,3,2,123,8,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,3,2,135,8,2,1,2,1,2,1,2,1,2,1,2,5,2,142,8,2,10,
        2,12,2,145,9,2,3,2,147,8,2,1,2,3,2,150,8,2,1,2,1,2,1,2,5,2,155,8,
        2,10,2,12,2,158,9,2,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,
        1,3,1,3,5,3,173,8,3,10,3,12,3,176,9,3,1,3,1,3,3,3,180,8,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,192,8,3,1,3,5,3,195,8,3,10,
        3,12,3,198,9,3,1,3,1,3,3,3,202,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,
        3,1,3,5,3,213,8,3,10,3,12,3,216,9,3,1,4,1,4,1,4,1,5,1,5,1,5,1,6,
        1,6,1,6,1,6,5,6,228,8,6,10,6,12,6,231,9,6,1,6,1,6,1,6,1,6,1,6,1,
        6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,3,6,250,8,6,1,6,1,
        6,1,6,1,6,1,6,5,6,257,8,6,10,6,12,6,260,9,6,1,6,1,6,1,6,1,6,1,6,
        1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,3,6,278,8,6,1,7,1,7,
        1,7,3,7,283,8,7,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,292,8,8,1,9,1,9,
        1,9,1,9,1,9,3,9,299,8,9,1,10,1,10,3,10,303,8,10,1,10,1,10,1,10,3,
        10,308,8,10,1,10,4,10,311,8,10,11,10,12,10,312,1,10,3,10,316,8,10,
        1,10,3,10,319,8,10,1,10,0,3,0,4,6,11,0,2,4,6,8,10,12,14,16,18,20,
        0,9,2,0,58,58,64,64,1,0,18,19,1,0,1,3,1,0,4,5,1,0,6,11,1,0,23,24,
        1,0,33,34,2,0,35,35,59,59,2,0,5,5,62,62,373,0,41,1,0,0,0,2,102,1,
        0,0,0,4,149,1,0,0,0,6,201,1,0,0,0,8,217,1,0,0,0,10,220,1,0,0,0,12,
        277,1,0,0,0,14,279,1,0,0,0,16,291,1,0,0,0,18,298,1,0,0,0,20,318,
        1,0,0,0,22,23,6,0,-1,0,23,27,3,16,8,0,24,26,3,18,9,0,25,24,1,0,0,
        0,26,29,1,0,0,0,27,25,1,0,0,0,27,28,1,0,0,0,28,42,1,0,0,0,29,27,
        1,0,0,0,30,31,7,0,0,0,31,35,3,16,8,0,32,34,3,18,9,0,33,32,1,0,0,
        0,34,37,1,0,0,0,35,33,1,0,0,0,35,36,1,0,0,0,36,42,1,0,0,0,37,35,
        1,0,0,0,38,39,7,1,0,0,39,42,3,0,0,2,40,42,3,12,6,0,41,22,1,0,0,0,
        41,30,1,0,0,0,41,38,1,0,0,0,41,40,1,0,0,0,42,72,1,0,0,0,43,44,10,
        11,0,0,44,45,7,2,0,0,45,71,3,0,0,12,46,47,10,10,0,0,47,48,7,3,0,
        0,48,71,3,0,0,11,49,50,10,9,0,0,50,51,7,4,0,0,51,71,3,0,0,10,52,
        53,10,8,0,0,53,54,5,12,0,0,54,71,3,0,0,9,55,56,10,7,0,0,56,57,5,
        13,0,0,57,71,3,0,0,8,58,59,10,6,0,0,59,60,5,14,0,0,60,71,3,0,0,6,
        61,62,10,5,0,0,62,63,5,15,0,0,63,71,3,0,0,5,64,65,10,3,0,0,65,66,
        5,17,0,0,66,71,3,0,0,3,67,68,10,4,0,0,68,69,5,16,0,0,69,71,3,6,3,
        0,70,43,1,0,0,0,70,46,1,0,0,0,70,49,1,0,0,0,70,52,1,0,0,0,70,55,
        1,0,0,0,70,58,1,0,0,0,70,61,1,0,0,0,70,64,1,0,0,0,70,67,1,0,0,0,
        71,74,1,0,0,0,72,70,1,0,0,0,72,73,1,0,0,0,73,1,1,0,0,0,74,72,1,0,
        0,0,75,77,5,20,0,0,76,75,1,0,0,0,76,77,1,0,0,0,77,78,1,0,0,0,78,
        79,5,21,0,0,79,80,5,22,0,0,80,81,3,0,0,0,81,82,5,20,0,0,82,83,5,
        51,0,0,83,84,5,14,0,0,84,85,5,51,0,0,85,86,5,22,0,0,86,87,3,0,0,
        0,87,103,1,0,0,0,88,90,5,20,0,0,89,88,1,0,0,0,89,90,1,0,0,0,90,91,
        1,0,0,0,91,92,5,18,0,0,92,93,5,51,0,0,93,94,5,22,0,0,94,95,3,0,0,
        0,95,96,5,20,0,0,96,97,5,19,0,0,97,98,5,51,0,0,98,99,5,22,0,0,99,
        100,3,0,0,0,100,103,1,0,0,0,101,103,1,0,0,0,102,76,1,0,0,0,102,89,
        1,0,0,0,102,101,1,0,0,0,103,3,1,0,0,0,104,106,6,2,-1,0,105,107,5,
        62,0,0,106,105,1,0,0,0,106,107,1,0,0,0,107,108,1,0,0,0,108,150,5,
        50,0,0,109,150,7,5,0,0,110,150,5,51,0,0,111,116,5,21,0,0,112,113,
        5,25,0,0,113,114,3,6,3,0,114,115,5,26,0,0,115,117,1,0,0,0,116,112,
        1,0,0,0,116,117,1,0,0,0,117,150,1,0,0,0,118,119,5,27,0,0,119,122,
        3,0,0,0,120,121,5,28,0,0,121,123,3,0,0,0,122,120,1,0,0,0,122,123,
        1,0,0,0,123,124,1,0,0,0,124,125,5,29,0,0,125,150,1,0,0,0,126,127,
        5,27,0,0,127,150,5,29,0,0,128,129,5,31,0,0,129,150,3,4,2,3,130,135,
        5,32,0,0,131,132,5,6,0,0,132,133,5,58,0,0,133,135,5,7,0,0,134,130,
        1,0,0,0,134,131,1,0,0,0,135,150,1,0,0,0,136,137,5,53,0,0,137,146,
        5,27,0,0,138,143,3,20,10,0,139,140,5,28,0,0,140,142,3,20,10,0,141,
        139,1,0,0,0,142,145,1,0,0,0,143,141,1,0,0,0,143,144,1,0,0,0,144,
        147,1,0,0,0,145,143,1,0,0,0,146,138,1,0,0,0,146,147,1,0,0,0,147,
        148,1,0,0,0,148,150,5,29,0,0,149,104,1,0,0,0,149,109,1,0,0,0,149,
        110,1,0,0,0,149,111,1,0,0,0,149,118,1,0,0,0,149,126,1,0,0,0,149,
        128,1,0,0,0,149,134,1,0,0,0,149,136,1,0,0,0,150,156,1,0,0,0,151,
        152,10,4,0,0,152,153,5,30,0,0,153,155,5,50,0,0,154,151,1,0,0,0,155,
        158,1,0,0,0,156,154,1,0,0,0,156,157,1,0,0,0,157,5,1,0,0,0,158,156,
        1,0,0,0,159,160,6,3,-1,0,160,202,7,6,0,0,161,202,5,52,0,0,162,163,
        7,7,0,0,163,164,5,25,0,0,164,165,3,6,3,0,165,166,5,26,0,0,166,202,
        1,0,0,0,167,179,5,63,0,0,168,169,5,25,0,0,169,174,3,6,3,0,170,171,
        5,28,0,0,171,173,3,6,3,0,172,170,1,0,0,0,173,176,1,0,0,0,174,172,
        1,0,0,0,174,175,1,0,0,0,175,177,1,0,0,0,176,174,1,0,0,0,177,178,
        5,26,0,0,178,180,1,0,0,0,179,168,1,0,0,0,179,180,1,0,0,0,180,202,
        1,0,0,0,181,182,5,27,0,0,182,202,5,29,0,0,183,202,5,31,0,0,184,185,
        5,27,0,0,185,186,3,6,3,0,186,187,5,29,0,0,187,202,1,0,0,0,188,189,
        5,61,0,0,189,196,5,52,0,0,190,192,5,28,0,0,191,190,1,0,0,0,191,192,
        1,0,0,0,192,193,1,0,0,0,193,195,5,52,0,0,194,191,1,0,0,0,195,198,
        1,0,0,0,196,194,1,0,0,0,196,197,1,0,0,0,197,199,1,0,0,0,198,196,
        1,0,0,0,199,200,5,30,0,0,200,202,3,6,3,1,201,159,1,0,0,0,201,161,
        1,0,0,0,201,162,1,0,0,0,201,167,1,0,0,0,201,181,1,0,0,0,201,183,
        1,0,0,0,201,184,1,0,0,0,201,188,1,0,0,0,202,214,1,0,0,0,203,204,
        10,4,0,0,204,205,5,1,0,0,205,213,3,6,3,5,206,207,10,3,0,0,207,208,
        5,4,0,0,208,213,3,6,3,4,209,210,10,2,0,0,210,211,5,22,0,0,211,213,
        3,6,3,2,212,203,1,0,0,0,212,206,1,0,0,0,212,209,1,0,0,0,213,216,
        1,0,0,0,214,212,1,0,0,0,214,215,1,0,0,0,215,7,1,0,0,0,216,214,1,
        0,0,0,217,218,3,0,0,0,218,219,5,0,0,1,219,9,1,0,0,0,220,221,3,6,
        3,0,221,222,5,0,0,1,222,11,1,0,0,0,223,224,5,36,0,0,224,229,3,14,
        7,0,225,226,5,28,0,0,226,228,3,14,7,0,227,225,1,0,0,0,228,231,1,
        0,0,0,229,227,1,0,0,0,229,230,1,0,0,0,230,232,1,0,0,0,231,229,1,
        0,0,0,232,233,5,30,0,0,233,234,3,0,0,0,234,278,1,0,0,0,235,236,5,
        37,0,0,236,237,3,14,7,0,237,238,5,38,0,0,238,239,3,0,0,0,239,278,
        1,0,0,0,240,241,5,39,0,0,241,242,3,14,7,0,242,243,5,8,0,0,243,244,
        3,0,0,0,244,245,5,40,0,0,245,246,3,0,0,0,246,278,1,0,0,0,247,249,
        5,41,0,0,248,250,5,42,0,0,249,248,1,0,0,0,249,250,1,0,0,0,250,251,
        1,0,0,0,251,252,3,14,7,0,252,253,5,43,0,0,253,258,3,14,7,0,254,255,
        5,28,0,0,255,257,3,14,7,0,256,254,1,0,0,0,257,260,1,0,0,0,258,256,
        1,0,0,0,258,259,1,0,0,0,259,261,1,0,0,0,260,258,1,0,0,0,261,262,
        5,8,0,0,262,263,3,0,0,0,263,264,5,40,0,0,264,265,3,0,0,0,265,278,
        1,0,0,0,266,267,5,44,0,0,267,268,3,0,0,0,268,269,5,45,0,0,269,270,
        3,0,0,0,270,271,5,46,0,0,271,272,3,0,0,0,272,278,1,0,0,0,273,274,
        5,60,0,0,274,275,5,52,0,0,275,276,5,30,0,0,276,278,3,0,0,0,277,223,
        1,0,0,0,277,235,1,0,0,0,277,240,1,0,0,0,277,247,1,0,0,0,277,266,
        1,0,0,0,277,273,1,0,0,0,278,13,1,0,0,0,279,282,5,51,0,0,280,281,
        5,16,0,0,281,283,3,6,3,0,282,280,1,0,0,0,282,283,1,0,0,0,283,15,
        1,0,0,0,284,292,3,4,2,0,285,286,5,47,0,0,286,287,3,0,0,0,287,288,
        5,43,0,0,288,289,3,2,1,0,289,290,5,48,0,0,290,292,1,0,0,0,291,284,
        1,0,0,0,291,285,1,0,0,0,292,17,1,0,0,0,293,299,3,4,2,0,294,295,5,
        25,0,0,295,296,3,6,3,0,296,297,5,26,0,0,297,299,1,0,0,0,298,293,
        1,0,0,0,298,294,1,0,0,0,299,19,1,0,0,0,300,319,5,54,0,0,301,303,
        7,8,0,0,302,301,1,0,0,0,302,303,1,0,0,0,303,304,1,0,0,0,304,307,
        5,50,0,0,305,306,5,30,0,0,306,308,5,50,0,0,307,305,1,0,0,0,307,308,
        1,0,0,0,308,319,1,0,0,0,309,311,5,51,0,0,310,309,1,0,0,0,311,312,
        1,0,0,0,312,310,1,0,0,0,312,313,1,0,0,0,313,314,1,0,0,0,314,316,
        5,49,0,0,315,310,1,0,0,0,315,316,1,0,0,0,316,317,1,0,0,0,317,319,
        3,0,0,0,318,300,1,0,0,0,318,302,1,0,0,0,318,315,1,0,0,0,319,21,1,
        0,0,0,35,27,35,41,70,72,76,89,102,106,116,122,134,143,146,149,156,
        174,179,191,196,201,212,214,229,249,258,277,282,291,298,302,307,
        312,315,318
    ]

class Lambda2025Parser ( Parser ):

    grammarFileName = "Lambda2025.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'*'", "'/'", "'%'", "'+'", "'-'", "'<'", 
                     "'>'", "'='", "'<='", "'>='", "'!='", "'&&'", "'||'", 
                     "'::'", "':='", "':'", "';'", "'$1'", "'$2'", "'|'", 
                     "'Nil'", "'->'", "'true'", "'false'", "'['", "']'", 
                     "'('", "','", "')'", "'.'", "'!'", "'<fun>'", "'Int'", 
                     "'Bool'", "'List'", "'lambda'", "'fix'", "'is'", "'let'", 
                     "'in'", "'fun'", "'rec'", "'with'", "'if'", "'then'", 
                     "'else'", "'match'", "'end'", "'=>'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "INT", "NAME", "TYPE_VARIABLE", 
                      "OWN_FORM", "TEXT", "COMMENT", "SPACE", "STRAY", "REF", 
                      "REF_TYPE", "TYPE_LAMBDA", "FORALL", "NEGATIVE", "OWN_TYPE", 
                      "NOT" ]

    RULE_expr = 0
    RULE_arms = 1
    RULE_atom = 2
    RULE_type = 3
    RULE_wholeProgram = 4
    RULE_wholeType = 5
    RULE_openEnded = 6
    RULE_binder = 7
    RULE_callee = 8
    RULE_argument = 9
    RULE_ownPart = 10

    ruleNames =  [ "expr", "arms", "atom", "type", "wholeProgram", "wholeType", 
                   "openEnded", "binder", "callee", "argument", "ownPart" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    T__12=13
    T__13=14
    T__14=15
    T__15=16
    T__16=17
    T__17=18
    T__18=19
    T__19=20
    T__20=21
    T__21=22
    T__22=23
    T__23=24
    T__24=25
    T__25=26
    T__26=27
    T__27=28
    T__28=29
    T__29=30
    T__30=31
    T__31=32
    T__32=33
    T__33=34
    T__34=35
    T__35=36
    T__36=37
    T__37=38
    T__38=39
    T__39=40
    T__40=41
    T__41=42
    T__42=43
    T__43=44
    T__44=45
    T__45=46
    T__46=47
    T__47=48
    T__48=49
    INT=50
    NAME=51
    TYPE_VARIABLE=52
    OWN_FORM=53
    TEXT=54
    COMMENT=55
    SPACE=56
    STRAY=57
    REF=58
    REF_TYPE=59
    TYPE_LAMBDA=60
    FORALL=61
    NEGATIVE=62
    OWN_TYPE=63
    NOT=64

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class ExprContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_expr

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class InjectContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ExprContext
            super().__init__(parser)
            self.side = None # Token
            self.term = None # ExprContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)



    class AnnotatedContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ExprContext
            super().__init__(parser)
            self.term = None # ExprContext
            self.annotation = None # TypeContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)

        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)



    class BinaryContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)



    class ApplicationContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ExprContext
            super().__init__(parser)
            self.head = None # CalleeContext
            self._argument = None # ArgumentContext
            self.arguments = list() # of ArgumentContexts
            self.copyFrom(ctx)

        def callee(self):
            return self.getTypedRuleContext(Lambda2025Parser.CalleeContext,0)

        def argument(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ArgumentContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ArgumentContext,i)



    class PrefixedContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ExprContext
            super().__init__(parser)
            self.op = None # Token
            self.head = None # CalleeContext
            self._argument = None # ArgumentContext
            self.arguments = list() # of ArgumentContexts
            self.copyFrom(ctx)

        def callee(self):
            return self.getTypedRuleContext(Lambda2025Parser.CalleeContext,0)

        def REF(self):
            return self.getToken(Lambda2025Parser.REF, 0)
        def NOT(self):
            return self.getToken(Lambda2025Parser.NOT, 0)
        def argument(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ArgumentContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ArgumentContext,i)



    class InnerContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ExprContext
            super().__init__(parser)
            self.term = None # OpenEndedContext
            self.copyFrom(ctx)

        def openEnded(self):
            return self.getTypedRuleContext(Lambda2025Parser.OpenEndedContext,0)




    def expr(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = Lambda2025Parser.ExprContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 0
        self.enterRecursionRule(localctx, 0, self.RULE_expr, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 41
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [6, 21, 23, 24, 27, 31, 32, 47, 50, 51, 53, 62]:
                localctx = Lambda2025Parser.ApplicationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 23
                localctx.head = self.callee()
                self.state = 27
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,0,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 24
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 29
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,0,self._ctx)

                pass
            elif token in [58, 64]:
                localctx = Lambda2025Parser.PrefixedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 30
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==58 or _la==64):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 31
                localctx.head = self.callee()
                self.state = 35
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,1,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 32
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 37
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,1,self._ctx)

                pass
            elif token in [18, 19]:
                localctx = Lambda2025Parser.InjectContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 38
                localctx.side = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==18 or _la==19):
                    localctx.side = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 39
                localctx.term = self.expr(2)
                pass
            elif token in [36, 37, 39, 41, 44, 60]:
                localctx = Lambda2025Parser.InnerContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 40
                localctx.term = self.openEnded()
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 72
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 70
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 43
                        if not self.precpred(self._ctx, 11):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 11)")
                        self.state = 44
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 14) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 45
                        localctx.right = self.expr(12)
                        pass

                    elif la_ == 2:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 46
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 47
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==4 or _la==5):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 48
                        localctx.right = self.expr(11)
                        pass

                    elif la_ == 3:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 49
                        if not self.precpred(self._ctx, 9):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 9)")
                        self.state = 50
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 4032) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 51
                        localctx.right = self.expr(10)
                        pass

                    elif la_ == 4:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 52
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 53
                        localctx.op = self.match(Lambda2025Parser.T__11)
                        self.state = 54
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 5:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 55
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 56
                        localctx.op = self.match(Lambda2025Parser.T__12)
                        self.state = 57
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 6:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 58
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 59
                        localctx.op = self.match(Lambda2025Parser.T__13)
                        self.state = 60
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 7:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 61
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 62
                        localctx.op = self.match(Lambda2025Parser.T__14)
                        self.state = 63
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 8:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 64
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 65
                        localctx.op = self.match(Lambda2025Parser.T__16)
                        self.state = 66
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 9:
                        localctx = Lambda2025Parser.AnnotatedContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.term = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 67
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 68
                        self.match(Lambda2025Parser.T__15)
                        self.state = 69
                        localctx.annotation = self.type_(0)
                        pass

             
                self.state = 74
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,4,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class ArmsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_arms

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class ListArmsContext(ArmsContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ArmsContext
            super().__init__(parser)
            self.ifNil = None # ExprContext
            self.head = None # Token
            self.tail = None # Token
            self.ifCons = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(Lambda2025Parser.NAME)
            else:
                return self.getToken(Lambda2025Parser.NAME, i)


    class SumArmsContext(ArmsContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ArmsContext
            super().__init__(parser)
            self.left = None # Token
            self.ifLeft = None # ExprContext
            self.right = None # Token
            self.ifRight = None # ExprContext
            self.copyFrom(ctx)

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(Lambda2025Parser.NAME)
            else:
                return self.getToken(Lambda2025Parser.NAME, i)
        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)



    class NoArmsContext(ArmsContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.ArmsContext
            super().__init__(parser)
            self.copyFrom(ctx)




    def arms(self):

        localctx = Lambda2025Parser.ArmsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_arms)
        self._la = 0 # Token type
        try:
            self.state = 102
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.ListArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 76
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==20:
                    self.state = 75
                    self.match(Lambda2025Parser.T__19)


                self.state = 78
                self.match(Lambda2025Parser.T__20)
                self.state = 79
                self.match(Lambda2025Parser.T__21)
                self.state = 80
                localctx.ifNil = self.expr(0)
                self.state = 81
                self.match(Lambda2025Parser.T__19)
                self.state = 82
                localctx.head = self.match(Lambda2025Parser.NAME)
                self.state = 83
                self.match(Lambda2025Parser.T__13)
                self.state = 84
                localctx.tail = self.match(Lambda2025Parser.NAME)
                self.state = 85
                self.match(Lambda2025Parser.T__21)
                self.state = 86
                localctx.ifCons = self.expr(0)
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.SumArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 89
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==20:
                    self.state = 88
                    self.match(Lambda2025Parser.T__19)


                self.state = 91
                self.match(Lambda2025Parser.T__17)
                self.state = 92
                localctx.left = self.match(Lambda2025Parser.NAME)
                self.state = 93
                self.match(Lambda2025Parser.T__21)
                self.state = 94
                localctx.ifLeft = self.expr(0)
                self.state = 95
                self.match(Lambda2025Parser.T__19)
                self.state = 96
                self.match(Lambda2025Parser.T__18)
                self.state = 97
                localctx.right = self.match(Lambda2025Parser.NAME)
                self.state = 98
                self.match(Lambda2025Parser.T__21)
                self.state = 99
                localctx.ifRight = self.expr(0)
                pass

            elif la_ == 3:
                localctx = Lambda2025Parser.NoArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 3)

                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AtomContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_atom

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class NilContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.annotation = None # TypeContext
            self.copyFrom(ctx)

        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)



    class PairOrParenthesisedContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.first = None # ExprContext
            self.second = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)



    class VariableContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def NAME(self):
            return self.getToken(Lambda2025Parser.NAME, 0)


    class NumberContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.sign = None # Token
            self.digits = None # Token
            self.copyFrom(ctx)

        def INT(self):
            return self.getToken(Lambda2025Parser.INT, 0)
        def NEGATIVE(self):
            return self.getToken(Lambda2025Parser.NEGATIVE, 0)


    class OpaqueContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def REF(self):
            return self.getToken(Lambda2025Parser.REF, 0)


    class OwnContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.form = None # Token
            self._ownPart = None # OwnPartContext
            self.parts = list() # of OwnPartContexts
            self.copyFrom(ctx)

        def OWN_FORM(self):
            return self.getToken(Lambda2025Parser.OWN_FORM, 0)
        def ownPart(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.OwnPartContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.OwnPartContext,i)



    class ProjectionContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.term = None # AtomContext
            self.side = None # Token
            self.copyFrom(ctx)

        def atom(self):
            return self.getTypedRuleContext(Lambda2025Parser.AtomContext,0)

        def INT(self):
            return self.getToken(Lambda2025Parser.INT, 0)


    class BooleanContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class UnitContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class DerefContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.AtomContext
            super().__init__(parser)
            self.term = None # AtomContext
            self.copyFrom(ctx)

        def atom(self):
            return self.getTypedRuleContext(Lambda2025Parser.AtomContext,0)




    def atom(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = Lambda2025Parser.AtomContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 4
        self.enterRecursionRule(localctx, 4, self.RULE_atom, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 149
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.NumberContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 106
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==62:
                    self.state = 105
                    localctx.sign = self.match(Lambda2025Parser.NEGATIVE)


                self.state = 108
                localctx.digits = self.match(Lambda2025Parser.INT)
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.BooleanContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 109
                _la = self._input.LA(1)
                if not(_la==23 or _la==24):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 3:
                localctx = Lambda2025Parser.VariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 110
                self.match(Lambda2025Parser.NAME)
                pass

            elif la_ == 4:
                localctx = Lambda2025Parser.NilContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 111
                self.match(Lambda2025Parser.T__20)
                self.state = 116
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
                if la_ == 1:
                    self.state = 112
                    self.match(Lambda2025Parser.T__24)
                    self.state = 113
                    localctx.annotation = self.type_(0)
                    self.state = 114
                    self.match(Lambda2025Parser.T__25)


                pass

            elif la_ == 5:
                localctx = Lambda2025Parser.PairOrParenthesisedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 118
                self.match(Lambda2025Parser.T__26)
                self.state = 119
                localctx.first = self.expr(0)
                self.state = 122
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==28:
                    self.state = 120
                    self.match(Lambda2025Parser.T__27)
                    self.state = 121
                    localctx.second = self.expr(0)


                self.state = 124
                self.match(Lambda2025Parser.T__28)
                pass

            elif la_ == 6:
                localctx = Lambda2025Parser.UnitContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 126
                self.match(Lambda2025Parser.T__26)
                self.state = 127
                self.match(Lambda2025Parser.T__28)
                pass

            elif la_ == 7:
                localctx = Lambda2025Parser.DerefContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 128
                self.match(Lambda2025Parser.T__30)
                self.state = 129
                localctx.term = self.atom(3)
                pass

            elif la_ == 8:
                localctx = Lambda2025Parser.OpaqueContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 134
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [32]:
                    self.state = 130
                    self.match(Lambda2025Parser.T__31)
                    pass
                elif token in [6]:
                    self.state = 131
                    self.match(Lambda2025Parser.T__5)
                    self.state = 132
                    self.match(Lambda2025Parser.REF)
                    self.state = 133
                    self.match(Lambda2025Parser.T__6)
                    pass
                else:
                    raise NoViableAltException(self)

                pass

            elif la_ == 9:
                localctx = Lambda2025Parser.OwnContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 136
                localctx.form = self.match(Lambda2025Parser.OWN_FORM)
                self.state = 137
                self.match(Lambda2025Parser.T__26)
                self.state = 146
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if ((((_la - 5)) & ~0x3f) == 0 and ((1 << (_la - 5)) & 766566955049902083) != 0):
                    self.state = 138
                    localctx._ownPart = self.ownPart()
                    localctx.parts.append(localctx._ownPart)
                    self.state = 143
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==28:
                        self.state = 139
                        self.match(Lambda2025Parser.T__27)
                        self.state = 140
                        localctx._ownPart = self.ownPart()
                        localctx.parts.append(localctx._ownPart)
                        self.state = 145
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 148
                self.match(Lambda2025Parser.T__28)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 156
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,15,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = Lambda2025Parser.ProjectionContext(self, Lambda2025Parser.AtomContext(self, _parentctx, _parentState))
                    localctx.term = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_atom)
                    self.state = 151
                    if not self.precpred(self._ctx, 4):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                    self.state = 152
                    self.match(Lambda2025Parser.T__29)
                    self.state = 153
                    localctx.side = self.match(Lambda2025Parser.INT) 
                self.state = 158
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,15,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class TypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_type

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class VoidTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class OwnTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.name = None # Token
            self._type = None # TypeContext
            self.arguments = list() # of TypeContexts
            self.copyFrom(ctx)

        def OWN_TYPE(self):
            return self.getToken(Lambda2025Parser.OWN_TYPE, 0)
        def type_(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.TypeContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.TypeContext,i)



    class BinaryTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.left = None # TypeContext
            self.op = None # Token
            self.right = None # TypeContext
            self.copyFrom(ctx)

        def type_(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.TypeContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.TypeContext,i)



    class AppliedTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.element = None # TypeContext
            self.copyFrom(ctx)

        def REF_TYPE(self):
            return self.getToken(Lambda2025Parser.REF_TYPE, 0)
        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)



    class BaseTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class TypeVariableContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def TYPE_VARIABLE(self):
            return self.getToken(Lambda2025Parser.TYPE_VARIABLE, 0)


    class UnitTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class InnerTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self.term = None # TypeContext
            self.copyFrom(ctx)

        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)



    class ForallTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.TypeContext
            super().__init__(parser)
            self._TYPE_VARIABLE = None # Token
            self.variables = list() # of Tokens
            self.body = None # TypeContext
            self.copyFrom(ctx)

        def FORALL(self):
            return self.getToken(Lambda2025Parser.FORALL, 0)
        def TYPE_VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(Lambda2025Parser.TYPE_VARIABLE)
            else:
                return self.getToken(Lambda2025Parser.TYPE_VARIABLE, i)
        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)




    def type_(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = Lambda2025Parser.TypeContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 6
        self.enterRecursionRule(localctx, 6, self.RULE_type, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 201
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,20,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 160
                _la = self._input.LA(1)
                if not(_la==33 or _la==34):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 161
                self.match(Lambda2025Parser.TYPE_VARIABLE)
                pass

            elif la_ == 3:
                localctx = Lambda2025Parser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 162
                _la = self._input.LA(1)
                if not(_la==35 or _la==59):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 163
                self.match(Lambda2025Parser.T__24)
                self.state = 164
                localctx.element = self.type_(0)
                self.state = 165
                self.match(Lambda2025Parser.T__25)
                pass

            elif la_ == 4:
                localctx = Lambda2025Parser.OwnTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 167
                localctx.name = self.match(Lambda2025Parser.OWN_TYPE)
                self.state = 179
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
                if la_ == 1:
                    self.state = 168
                    self.match(Lambda2025Parser.T__24)
                    self.state = 169
                    localctx._type = self.type_(0)
                    localctx.arguments.append(localctx._type)
                    self.state = 174
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==28:
                        self.state = 170
                        self.match(Lambda2025Parser.T__27)
                        self.state = 171
                        localctx._type = self.type_(0)
                        localctx.arguments.append(localctx._type)
                        self.state = 176
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 177
                    self.match(Lambda2025Parser.T__25)


                pass

            elif la_ == 5:
                localctx = Lambda2025Parser.UnitTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 181
                self.match(Lambda2025Parser.T__26)
                self.state = 182
                self.match(Lambda2025Parser.T__28)
                pass

            elif la_ == 6:
                localctx = Lambda2025Parser.VoidTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 183
                self.match(Lambda2025Parser.T__30)
                pass

            elif la_ == 7:
                localctx = Lambda2025Parser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 184
                self.match(Lambda2025Parser.T__26)
                self.state = 185
                localctx.term = self.type_(0)
                self.state = 186
                self.match(Lambda2025Parser.T__28)
                pass

            elif la_ == 8:
                localctx = Lambda2025Parser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 188
                self.match(Lambda2025Parser.FORALL)
                self.state = 189
                localctx._TYPE_VARIABLE = self.match(Lambda2025Parser.TYPE_VARIABLE)
                localctx.variables.append(localctx._TYPE_VARIABLE)
                self.state = 196
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==28 or _la==52:
                    self.state = 191
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==28:
                        self.state = 190
                        self.match(Lambda2025Parser.T__27)


                    self.state = 193
                    localctx._TYPE_VARIABLE = self.match(Lambda2025Parser.TYPE_VARIABLE)
                    localctx.variables.append(localctx._TYPE_VARIABLE)
                    self.state = 198
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 199
                self.match(Lambda2025Parser.T__29)
                self.state = 200
                localctx.body = self.type_(1)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 214
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,22,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 212
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,21,self._ctx)
                    if la_ == 1:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 203
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 204
                        localctx.op = self.match(Lambda2025Parser.T__0)
                        self.state = 205
                        localctx.right = self.type_(5)
                        pass

                    elif la_ == 2:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 206
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 207
                        localctx.op = self.match(Lambda2025Parser.T__3)
                        self.state = 208
                        localctx.right = self.type_(4)
                        pass

                    elif la_ == 3:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 209
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 210
                        localctx.op = self.match(Lambda2025Parser.T__21)
                        self.state = 211
                        localctx.right = self.type_(2)
                        pass

             
                self.state = 216
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,22,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class WholeProgramContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.term = None # ExprContext

        def EOF(self):
            return self.getToken(Lambda2025Parser.EOF, 0)

        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_wholeProgram




    def wholeProgram(self):

        localctx = Lambda2025Parser.WholeProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_wholeProgram)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 217
            localctx.term = self.expr(0)
            self.state = 218
            self.match(Lambda2025Parser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class WholeTypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.term = None # TypeContext

        def EOF(self):
            return self.getToken(Lambda2025Parser.EOF, 0)

        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_wholeType




    def wholeType(self):

        localctx = Lambda2025Parser.WholeTypeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_wholeType)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 220
            localctx.term = self.type_(0)
            self.state = 221
            self.match(Lambda2025Parser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OpenEndedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_openEnded

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class FixContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.OpenEndedContext
            super().__init__(parser)
            self.name = None # BinderContext
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self):
            return self.getTypedRuleContext(Lambda2025Parser.BinderContext,0)

        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)



    class TypeLambdaContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.OpenEndedContext
            super().__init__(parser)
            self.variable = None # Token
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def TYPE_LAMBDA(self):
            return self.getToken(Lambda2025Parser.TYPE_LAMBDA, 0)
        def TYPE_VARIABLE(self):
            return self.getToken(Lambda2025Parser.TYPE_VARIABLE, 0)
        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)



    class LetContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.OpenEndedContext
            super().__init__(parser)
            self.name = None # BinderContext
            self.bound = None # ExprContext
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self):
            return self.getTypedRuleContext(Lambda2025Parser.BinderContext,0)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)



    class LambdaContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.OpenEndedContext
            super().__init__(parser)
            self._binder = None # BinderContext
            self.parameters = list() # of BinderContexts
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.BinderContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.BinderContext,i)

        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)



    class IfContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.OpenEndedContext
            super().__init__(parser)
            self.condition = None # ExprContext
            self.then = None # ExprContext
            self.otherwise = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)



    class FunContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a Lambda2025Parser.OpenEndedContext
            super().__init__(parser)
            self.rec = None # Token
            self.name = None # BinderContext
            self._binder = None # BinderContext
            self.parameters = list() # of BinderContexts
            self.bound = None # ExprContext
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.BinderContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.BinderContext,i)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(Lambda2025Parser.ExprContext)
            else:
                return self.getTypedRuleContext(Lambda2025Parser.ExprContext,i)




    def openEnded(self):

        localctx = Lambda2025Parser.OpenEndedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_openEnded)
        self._la = 0 # Token type
        try:
            self.state = 277
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [36]:
                localctx = Lambda2025Parser.LambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 223
                self.match(Lambda2025Parser.T__35)
                self.state = 224
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 229
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==28:
                    self.state = 225
                    self.match(Lambda2025Parser.T__27)
                    self.state = 226
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 231
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 232
                self.match(Lambda2025Parser.T__29)
                self.state = 233
                localctx.body = self.expr(0)
                pass
            elif token in [37]:
                localctx = Lambda2025Parser.FixContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 235
                self.match(Lambda2025Parser.T__36)
                self.state = 236
                localctx.name = self.binder()
                self.state = 237
                self.match(Lambda2025Parser.T__37)
                self.state = 238
                localctx.body = self.expr(0)
                pass
            elif token in [39]:
                localctx = Lambda2025Parser.LetContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 240
                self.match(Lambda2025Parser.T__38)
                self.state = 241
                localctx.name = self.binder()
                self.state = 242
                self.match(Lambda2025Parser.T__7)
                self.state = 243
                localctx.bound = self.expr(0)
                self.state = 244
                self.match(Lambda2025Parser.T__39)
                self.state = 245
                localctx.body = self.expr(0)
                pass
            elif token in [41]:
                localctx = Lambda2025Parser.FunContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 247
                self.match(Lambda2025Parser.T__40)
                self.state = 249
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==42:
                    self.state = 248
                    localctx.rec = self.match(Lambda2025Parser.T__41)


                self.state = 251
                localctx.name = self.binder()
                self.state = 252
                self.match(Lambda2025Parser.T__42)
                self.state = 253
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 258
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==28:
                    self.state = 254
                    self.match(Lambda2025Parser.T__27)
                    self.state = 255
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 260
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 261
                self.match(Lambda2025Parser.T__7)
                self.state = 262
                localctx.bound = self.expr(0)
                self.state = 263
                self.match(Lambda2025Parser.T__39)
                self.state = 264
                localctx.body = self.expr(0)
                pass
            elif token in [44]:
                localctx = Lambda2025Parser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 266
                self.match(Lambda2025Parser.T__43)
                self.state = 267
                localctx.condition = self.expr(0)
                self.state = 268
                self.match(Lambda2025Parser.T__44)
                self.state = 269
                localctx.then = self.expr(0)
                self.state = 270
                self.match(Lambda2025Parser.T__45)
                self.state = 271
                localctx.otherwise = self.expr(0)
                pass
            elif token in [60]:
                localctx = Lambda2025Parser.TypeLambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 273
                self.match(Lambda2025Parser.TYPE_LAMBDA)
                self.state = 274
                localctx.variable = self.match(Lambda2025Parser.TYPE_VARIABLE)
                self.state = 275
                self.match(Lambda2025Parser.T__29)
                self.state = 276
                localctx.body = self.expr(0)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BinderContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self.annotation = None # TypeContext

        def NAME(self):
            return self.getToken(Lambda2025Parser.NAME, 0)

        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_binder




    def binder(self):

        localctx = Lambda2025Parser.BinderContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_binder)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 279
            localctx.name = self.match(Lambda2025Parser.NAME)
            self.state = 282
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==16:
                self.state = 280
                self.match(Lambda2025Parser.T__15)
                self.state = 281
                localctx.annotation = self.type_(0)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CalleeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.term = None # AtomContext
            self.scrutinee = None # ExprContext
            self.branches = None # ArmsContext

        def atom(self):
            return self.getTypedRuleContext(Lambda2025Parser.AtomContext,0)


        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)


        def arms(self):
            return self.getTypedRuleContext(Lambda2025Parser.ArmsContext,0)


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_callee




    def callee(self):

        localctx = Lambda2025Parser.CalleeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_callee)
        try:
            self.state = 291
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [6, 21, 23, 24, 27, 31, 32, 50, 51, 53, 62]:
                self.enterOuterAlt(localctx, 1)
                self.state = 284
                localctx.term = self.atom(0)
                pass
            elif token in [47]:
                self.enterOuterAlt(localctx, 2)
                self.state = 285
                self.match(Lambda2025Parser.T__46)
                self.state = 286
                localctx.scrutinee = self.expr(0)
                self.state = 287
                self.match(Lambda2025Parser.T__42)
                self.state = 288
                localctx.branches = self.arms()
                self.state = 289
                self.match(Lambda2025Parser.T__47)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ArgumentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.term = None # AtomContext
            self.annotation = None # TypeContext

        def atom(self):
            return self.getTypedRuleContext(Lambda2025Parser.AtomContext,0)


        def type_(self):
            return self.getTypedRuleContext(Lambda2025Parser.TypeContext,0)


        def getRuleIndex(self):
            return Lambda2025Parser.RULE_argument




    def argument(self):

        localctx = Lambda2025Parser.ArgumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_argument)
        try:
            self.state = 298
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [6, 21, 23, 24, 27, 31, 32, 50, 51, 53, 62]:
                self.enterOuterAlt(localctx, 1)
                self.state = 293
                localctx.term = self.atom(0)
                pass
            elif token in [25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 294
                self.match(Lambda2025Parser.T__24)
                self.state = 295
                localctx.annotation = self.type_(0)
                self.state = 296
                self.match(Lambda2025Parser.T__25)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OwnPartContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.quoted = None # Token
            self.sign = None # Token
            self.digits = None # Token
            self.fraction = None # Token
            self._NAME = None # Token
            self.binders = list() # of Tokens
            self.term = None # ExprContext

        def TEXT(self):
            return self.getToken(Lambda2025Parser.TEXT, 0)

        def INT(self, i:int=None):
            if i is None:
                return self.getTokens(Lambda2025Parser.INT)
            else:
                return self.getToken(Lambda2025Parser.INT, i)

        def NEGATIVE(self):
            return self.getToken(Lambda2025Parser.NEGATIVE, 0)

        def expr(self):
            return self.getTypedRuleContext(Lambda2025Parser.ExprContext,0)


        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(Lambda2025Parser.NAME)
            else:
                return self.getToken(Lambda2025Parser.NAME, i)

        def getRuleIndex(self):
            return Lambda2025Parser.RULE_ownPart




    def ownPart(self):

        localctx = Lambda2025Parser.OwnPartContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_ownPart)
        self._la = 0 # Token type
        try:
            self.state = 318
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,34,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 300
                localctx.quoted = self.match(Lambda2025Parser.TEXT)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 302
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==5 or _la==62:
                    self.state = 301
                    localctx.sign = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==5 or _la==62):
                        localctx.sign = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 304
                localctx.digits = self.match(Lambda2025Parser.INT)
                self.state = 307
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==30:
                    self.state = 305
                    self.match(Lambda2025Parser.T__29)
                    self.state = 306
                    localctx.fraction = self.match(Lambda2025Parser.INT)


                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 315
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,33,self._ctx)
                if la_ == 1:
                    self.state = 310 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while True:
                        self.state = 309
                        localctx._NAME = self.match(Lambda2025Parser.NAME)
                        localctx.binders.append(localctx._NAME)
                        self.state = 312 
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if not (_la==51):
                            break

                    self.state = 314
                    self.match(Lambda2025Parser.T__48)


                self.state = 317
                localctx.term = self.expr(0)
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx



    def sempred(self, localctx:RuleContext, ruleIndex:int, predIndex:int):
        if self._predicates == None:
            self._predicates = dict()
        self._predicates[0] = self.expr_sempred
        self._predicates[2] = self.atom_sempred
        self._predicates[3] = self.type_sempred
        pred = self._predicates.get(ruleIndex, None)
        if pred is None:
            raise Exception("No predicate with index:" + str(ruleIndex))
        else:
            return pred(localctx, predIndex)

    def expr_sempred(self, localctx:ExprContext, predIndex:int):
            if predIndex == 0:
                return self.precpred(self._ctx, 11)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 10)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 9)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 7)
         

            if predIndex == 5:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 7:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 8:
                return self.precpred(self._ctx, 4)
         

    def atom_sempred(self, localctx:AtomContext, predIndex:int):
            if predIndex == 9:
                return self.precpred(self._ctx, 4)
         

    def type_sempred(self, localctx:TypeContext, predIndex:int):
            if predIndex == 10:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 11:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 12:
                return self.precpred(self._ctx, 2)
         




