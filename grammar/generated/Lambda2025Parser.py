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
        4,1,56,315,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,5,0,26,8,0,10,0,
        12,0,29,9,0,1,0,1,0,1,0,5,0,34,8,0,10,0,12,0,37,9,0,1,0,1,0,1,0,
        3,0,42,8,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,
        0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,5,0,65,8,0,10,0,12,0,68,9,0,1,1,3,
        1,71,8,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,84,8,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,97,8,1,1,2,1,2,3,
        2,101,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,111,8,2,1,2,1,2,1,
        2,1,2,3,2,117,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,129,
        8,2,1,2,1,2,1,2,1,2,1,2,5,2,136,8,2,10,2,12,2,139,9,2,3,2,141,8,
        2,1,2,3,2,144,8,2,1,2,1,2,1,2,5,2,149,8,2,10,2,12,2,152,9,2,1,3,
        1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,167,8,3,10,3,
        12,3,170,9,3,1,3,1,3,3,3,174,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,
        1,3,1,3,3,3,186,8,3,1,3,5,3,189,8,3,10,3,12,3,192,9,3,1,3,1,3,3,
        3,196,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,207,8,3,10,3,12,
        3,210,9,3,1,4,1,4,1,4,1,5,1,5,1,5,1,6,1,6,1,6,1,6,5,6,222,8,6,10,
        6,12,6,225,9,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,
        6,1,6,1,6,1,6,1,6,3,6,244,8,6,1,6,1,6,1,6,1,6,1,6,5,6,251,8,6,10,
        6,12,6,254,9,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,
        6,1,6,1,6,1,6,3,6,272,8,6,1,7,1,7,1,7,3,7,277,8,7,1,8,1,8,1,8,1,
        8,1,8,1,8,1,8,3,8,286,8,8,1,9,1,9,1,9,1,9,1,9,3,9,293,8,9,1,10,1,
        10,3,10,297,8,10,1,10,1,10,1,10,3,10,302,8,10,1,10,4,10,305,8,10,
        11,10,12,10,306,1,10,3,10,310,8,10,1,10,3,10,313,8,10,1,10,0,3,0,
        4,6,11,0,2,4,6,8,10,12,14,16,18,20,0,7,1,0,11,12,1,0,2,3,1,0,4,6,
        1,0,16,17,1,0,26,27,2,0,28,28,52,52,2,0,3,3,55,55,365,0,41,1,0,0,
        0,2,96,1,0,0,0,4,143,1,0,0,0,6,195,1,0,0,0,8,211,1,0,0,0,10,214,
        1,0,0,0,12,271,1,0,0,0,14,273,1,0,0,0,16,285,1,0,0,0,18,292,1,0,
        0,0,20,312,1,0,0,0,22,23,6,0,-1,0,23,27,3,16,8,0,24,26,3,18,9,0,
        25,24,1,0,0,0,26,29,1,0,0,0,27,25,1,0,0,0,27,28,1,0,0,0,28,42,1,
        0,0,0,29,27,1,0,0,0,30,31,5,51,0,0,31,35,3,16,8,0,32,34,3,18,9,0,
        33,32,1,0,0,0,34,37,1,0,0,0,35,33,1,0,0,0,35,36,1,0,0,0,36,42,1,
        0,0,0,37,35,1,0,0,0,38,39,7,0,0,0,39,42,3,0,0,2,40,42,3,12,6,0,41,
        22,1,0,0,0,41,30,1,0,0,0,41,38,1,0,0,0,41,40,1,0,0,0,42,66,1,0,0,
        0,43,44,10,9,0,0,44,45,5,1,0,0,45,65,3,0,0,10,46,47,10,8,0,0,47,
        48,7,1,0,0,48,65,3,0,0,9,49,50,10,7,0,0,50,51,7,2,0,0,51,65,3,0,
        0,8,52,53,10,6,0,0,53,54,5,7,0,0,54,65,3,0,0,6,55,56,10,5,0,0,56,
        57,5,8,0,0,57,65,3,0,0,5,58,59,10,3,0,0,59,60,5,10,0,0,60,65,3,0,
        0,3,61,62,10,4,0,0,62,63,5,9,0,0,63,65,3,6,3,0,64,43,1,0,0,0,64,
        46,1,0,0,0,64,49,1,0,0,0,64,52,1,0,0,0,64,55,1,0,0,0,64,58,1,0,0,
        0,64,61,1,0,0,0,65,68,1,0,0,0,66,64,1,0,0,0,66,67,1,0,0,0,67,1,1,
        0,0,0,68,66,1,0,0,0,69,71,5,13,0,0,70,69,1,0,0,0,70,71,1,0,0,0,71,
        72,1,0,0,0,72,73,5,14,0,0,73,74,5,15,0,0,74,75,3,0,0,0,75,76,5,13,
        0,0,76,77,5,44,0,0,77,78,5,7,0,0,78,79,5,44,0,0,79,80,5,15,0,0,80,
        81,3,0,0,0,81,97,1,0,0,0,82,84,5,13,0,0,83,82,1,0,0,0,83,84,1,0,
        0,0,84,85,1,0,0,0,85,86,5,11,0,0,86,87,5,44,0,0,87,88,5,15,0,0,88,
        89,3,0,0,0,89,90,5,13,0,0,90,91,5,12,0,0,91,92,5,44,0,0,92,93,5,
        15,0,0,93,94,3,0,0,0,94,97,1,0,0,0,95,97,1,0,0,0,96,70,1,0,0,0,96,
        83,1,0,0,0,96,95,1,0,0,0,97,3,1,0,0,0,98,100,6,2,-1,0,99,101,5,55,
        0,0,100,99,1,0,0,0,100,101,1,0,0,0,101,102,1,0,0,0,102,144,5,43,
        0,0,103,144,7,3,0,0,104,144,5,44,0,0,105,110,5,14,0,0,106,107,5,
        18,0,0,107,108,3,6,3,0,108,109,5,19,0,0,109,111,1,0,0,0,110,106,
        1,0,0,0,110,111,1,0,0,0,111,144,1,0,0,0,112,113,5,20,0,0,113,116,
        3,0,0,0,114,115,5,21,0,0,115,117,3,0,0,0,116,114,1,0,0,0,116,117,
        1,0,0,0,117,118,1,0,0,0,118,119,5,22,0,0,119,144,1,0,0,0,120,121,
        5,20,0,0,121,144,5,22,0,0,122,123,5,24,0,0,123,144,3,4,2,3,124,129,
        5,25,0,0,125,126,5,4,0,0,126,127,5,51,0,0,127,129,5,5,0,0,128,124,
        1,0,0,0,128,125,1,0,0,0,129,144,1,0,0,0,130,131,5,46,0,0,131,140,
        5,20,0,0,132,137,3,20,10,0,133,134,5,21,0,0,134,136,3,20,10,0,135,
        133,1,0,0,0,136,139,1,0,0,0,137,135,1,0,0,0,137,138,1,0,0,0,138,
        141,1,0,0,0,139,137,1,0,0,0,140,132,1,0,0,0,140,141,1,0,0,0,141,
        142,1,0,0,0,142,144,5,22,0,0,143,98,1,0,0,0,143,103,1,0,0,0,143,
        104,1,0,0,0,143,105,1,0,0,0,143,112,1,0,0,0,143,120,1,0,0,0,143,
        122,1,0,0,0,143,128,1,0,0,0,143,130,1,0,0,0,144,150,1,0,0,0,145,
        146,10,4,0,0,146,147,5,23,0,0,147,149,5,43,0,0,148,145,1,0,0,0,149,
        152,1,0,0,0,150,148,1,0,0,0,150,151,1,0,0,0,151,5,1,0,0,0,152,150,
        1,0,0,0,153,154,6,3,-1,0,154,196,7,4,0,0,155,196,5,45,0,0,156,157,
        7,5,0,0,157,158,5,18,0,0,158,159,3,6,3,0,159,160,5,19,0,0,160,196,
        1,0,0,0,161,173,5,56,0,0,162,163,5,18,0,0,163,168,3,6,3,0,164,165,
        5,21,0,0,165,167,3,6,3,0,166,164,1,0,0,0,167,170,1,0,0,0,168,166,
        1,0,0,0,168,169,1,0,0,0,169,171,1,0,0,0,170,168,1,0,0,0,171,172,
        5,19,0,0,172,174,1,0,0,0,173,162,1,0,0,0,173,174,1,0,0,0,174,196,
        1,0,0,0,175,176,5,20,0,0,176,196,5,22,0,0,177,196,5,24,0,0,178,179,
        5,20,0,0,179,180,3,6,3,0,180,181,5,22,0,0,181,196,1,0,0,0,182,183,
        5,54,0,0,183,190,5,45,0,0,184,186,5,21,0,0,185,184,1,0,0,0,185,186,
        1,0,0,0,186,187,1,0,0,0,187,189,5,45,0,0,188,185,1,0,0,0,189,192,
        1,0,0,0,190,188,1,0,0,0,190,191,1,0,0,0,191,193,1,0,0,0,192,190,
        1,0,0,0,193,194,5,23,0,0,194,196,3,6,3,1,195,153,1,0,0,0,195,155,
        1,0,0,0,195,156,1,0,0,0,195,161,1,0,0,0,195,175,1,0,0,0,195,177,
        1,0,0,0,195,178,1,0,0,0,195,182,1,0,0,0,196,208,1,0,0,0,197,198,
        10,4,0,0,198,199,5,1,0,0,199,207,3,6,3,5,200,201,10,3,0,0,201,202,
        5,2,0,0,202,207,3,6,3,4,203,204,10,2,0,0,204,205,5,15,0,0,205,207,
        3,6,3,2,206,197,1,0,0,0,206,200,1,0,0,0,206,203,1,0,0,0,207,210,
        1,0,0,0,208,206,1,0,0,0,208,209,1,0,0,0,209,7,1,0,0,0,210,208,1,
        0,0,0,211,212,3,0,0,0,212,213,5,0,0,1,213,9,1,0,0,0,214,215,3,6,
        3,0,215,216,5,0,0,1,216,11,1,0,0,0,217,218,5,29,0,0,218,223,3,14,
        7,0,219,220,5,21,0,0,220,222,3,14,7,0,221,219,1,0,0,0,222,225,1,
        0,0,0,223,221,1,0,0,0,223,224,1,0,0,0,224,226,1,0,0,0,225,223,1,
        0,0,0,226,227,5,23,0,0,227,228,3,0,0,0,228,272,1,0,0,0,229,230,5,
        30,0,0,230,231,3,14,7,0,231,232,5,31,0,0,232,233,3,0,0,0,233,272,
        1,0,0,0,234,235,5,32,0,0,235,236,3,14,7,0,236,237,5,6,0,0,237,238,
        3,0,0,0,238,239,5,33,0,0,239,240,3,0,0,0,240,272,1,0,0,0,241,243,
        5,34,0,0,242,244,5,35,0,0,243,242,1,0,0,0,243,244,1,0,0,0,244,245,
        1,0,0,0,245,246,3,14,7,0,246,247,5,36,0,0,247,252,3,14,7,0,248,249,
        5,21,0,0,249,251,3,14,7,0,250,248,1,0,0,0,251,254,1,0,0,0,252,250,
        1,0,0,0,252,253,1,0,0,0,253,255,1,0,0,0,254,252,1,0,0,0,255,256,
        5,6,0,0,256,257,3,0,0,0,257,258,5,33,0,0,258,259,3,0,0,0,259,272,
        1,0,0,0,260,261,5,37,0,0,261,262,3,0,0,0,262,263,5,38,0,0,263,264,
        3,0,0,0,264,265,5,39,0,0,265,266,3,0,0,0,266,272,1,0,0,0,267,268,
        5,53,0,0,268,269,5,45,0,0,269,270,5,23,0,0,270,272,3,0,0,0,271,217,
        1,0,0,0,271,229,1,0,0,0,271,234,1,0,0,0,271,241,1,0,0,0,271,260,
        1,0,0,0,271,267,1,0,0,0,272,13,1,0,0,0,273,276,5,44,0,0,274,275,
        5,9,0,0,275,277,3,6,3,0,276,274,1,0,0,0,276,277,1,0,0,0,277,15,1,
        0,0,0,278,286,3,4,2,0,279,280,5,40,0,0,280,281,3,0,0,0,281,282,5,
        36,0,0,282,283,3,2,1,0,283,284,5,41,0,0,284,286,1,0,0,0,285,278,
        1,0,0,0,285,279,1,0,0,0,286,17,1,0,0,0,287,293,3,4,2,0,288,289,5,
        18,0,0,289,290,3,6,3,0,290,291,5,19,0,0,291,293,1,0,0,0,292,287,
        1,0,0,0,292,288,1,0,0,0,293,19,1,0,0,0,294,313,5,47,0,0,295,297,
        7,6,0,0,296,295,1,0,0,0,296,297,1,0,0,0,297,298,1,0,0,0,298,301,
        5,43,0,0,299,300,5,23,0,0,300,302,5,43,0,0,301,299,1,0,0,0,301,302,
        1,0,0,0,302,313,1,0,0,0,303,305,5,44,0,0,304,303,1,0,0,0,305,306,
        1,0,0,0,306,304,1,0,0,0,306,307,1,0,0,0,307,308,1,0,0,0,308,310,
        5,42,0,0,309,304,1,0,0,0,309,310,1,0,0,0,310,311,1,0,0,0,311,313,
        3,0,0,0,312,294,1,0,0,0,312,296,1,0,0,0,312,309,1,0,0,0,313,21,1,
        0,0,0,35,27,35,41,64,66,70,83,96,100,110,116,128,137,140,143,150,
        168,173,185,190,195,206,208,223,243,252,271,276,285,292,296,301,
        306,309,312
    ]

class Lambda2025Parser ( Parser ):

    grammarFileName = "Lambda2025.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'*'", "'+'", "'-'", "'<'", "'>'", "'='", 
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
                      "<INVALID>", "<INVALID>", "<INVALID>", "INT", "NAME", 
                      "TYPE_VARIABLE", "OWN_FORM", "TEXT", "COMMENT", "SPACE", 
                      "STRAY", "REF", "REF_TYPE", "TYPE_LAMBDA", "FORALL", 
                      "NEGATIVE", "OWN_TYPE" ]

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
    INT=43
    NAME=44
    TYPE_VARIABLE=45
    OWN_FORM=46
    TEXT=47
    COMMENT=48
    SPACE=49
    STRAY=50
    REF=51
    REF_TYPE=52
    TYPE_LAMBDA=53
    FORALL=54
    NEGATIVE=55
    OWN_TYPE=56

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

        def REF(self):
            return self.getToken(Lambda2025Parser.REF, 0)
        def callee(self):
            return self.getTypedRuleContext(Lambda2025Parser.CalleeContext,0)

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
            if token in [4, 14, 16, 17, 20, 24, 25, 40, 43, 44, 46, 55]:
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
            elif token in [51]:
                localctx = Lambda2025Parser.PrefixedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 30
                localctx.op = self.match(Lambda2025Parser.REF)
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
            elif token in [11, 12]:
                localctx = Lambda2025Parser.InjectContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 38
                localctx.side = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==11 or _la==12):
                    localctx.side = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 39
                localctx.term = self.expr(2)
                pass
            elif token in [29, 30, 32, 34, 37, 53]:
                localctx = Lambda2025Parser.InnerContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 40
                localctx.term = self.openEnded()
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 66
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 64
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 43
                        if not self.precpred(self._ctx, 9):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 9)")
                        self.state = 44
                        localctx.op = self.match(Lambda2025Parser.T__0)
                        self.state = 45
                        localctx.right = self.expr(10)
                        pass

                    elif la_ == 2:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 46
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 47
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==2 or _la==3):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 48
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 3:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 49
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 50
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 112) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 51
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 4:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 52
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 53
                        localctx.op = self.match(Lambda2025Parser.T__6)
                        self.state = 54
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 5:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 55
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 56
                        localctx.op = self.match(Lambda2025Parser.T__7)
                        self.state = 57
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 6:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 58
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 59
                        localctx.op = self.match(Lambda2025Parser.T__9)
                        self.state = 60
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 7:
                        localctx = Lambda2025Parser.AnnotatedContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.term = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 61
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 62
                        self.match(Lambda2025Parser.T__8)
                        self.state = 63
                        localctx.annotation = self.type_(0)
                        pass

             
                self.state = 68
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
            self.state = 96
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.ListArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 70
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13:
                    self.state = 69
                    self.match(Lambda2025Parser.T__12)


                self.state = 72
                self.match(Lambda2025Parser.T__13)
                self.state = 73
                self.match(Lambda2025Parser.T__14)
                self.state = 74
                localctx.ifNil = self.expr(0)
                self.state = 75
                self.match(Lambda2025Parser.T__12)
                self.state = 76
                localctx.head = self.match(Lambda2025Parser.NAME)
                self.state = 77
                self.match(Lambda2025Parser.T__6)
                self.state = 78
                localctx.tail = self.match(Lambda2025Parser.NAME)
                self.state = 79
                self.match(Lambda2025Parser.T__14)
                self.state = 80
                localctx.ifCons = self.expr(0)
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.SumArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 83
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13:
                    self.state = 82
                    self.match(Lambda2025Parser.T__12)


                self.state = 85
                self.match(Lambda2025Parser.T__10)
                self.state = 86
                localctx.left = self.match(Lambda2025Parser.NAME)
                self.state = 87
                self.match(Lambda2025Parser.T__14)
                self.state = 88
                localctx.ifLeft = self.expr(0)
                self.state = 89
                self.match(Lambda2025Parser.T__12)
                self.state = 90
                self.match(Lambda2025Parser.T__11)
                self.state = 91
                localctx.right = self.match(Lambda2025Parser.NAME)
                self.state = 92
                self.match(Lambda2025Parser.T__14)
                self.state = 93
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
            self.state = 143
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.NumberContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 100
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==55:
                    self.state = 99
                    localctx.sign = self.match(Lambda2025Parser.NEGATIVE)


                self.state = 102
                localctx.digits = self.match(Lambda2025Parser.INT)
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.BooleanContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 103
                _la = self._input.LA(1)
                if not(_la==16 or _la==17):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 3:
                localctx = Lambda2025Parser.VariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 104
                self.match(Lambda2025Parser.NAME)
                pass

            elif la_ == 4:
                localctx = Lambda2025Parser.NilContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 105
                self.match(Lambda2025Parser.T__13)
                self.state = 110
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
                if la_ == 1:
                    self.state = 106
                    self.match(Lambda2025Parser.T__17)
                    self.state = 107
                    localctx.annotation = self.type_(0)
                    self.state = 108
                    self.match(Lambda2025Parser.T__18)


                pass

            elif la_ == 5:
                localctx = Lambda2025Parser.PairOrParenthesisedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 112
                self.match(Lambda2025Parser.T__19)
                self.state = 113
                localctx.first = self.expr(0)
                self.state = 116
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==21:
                    self.state = 114
                    self.match(Lambda2025Parser.T__20)
                    self.state = 115
                    localctx.second = self.expr(0)


                self.state = 118
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 6:
                localctx = Lambda2025Parser.UnitContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 120
                self.match(Lambda2025Parser.T__19)
                self.state = 121
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 7:
                localctx = Lambda2025Parser.DerefContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 122
                self.match(Lambda2025Parser.T__23)
                self.state = 123
                localctx.term = self.atom(3)
                pass

            elif la_ == 8:
                localctx = Lambda2025Parser.OpaqueContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 128
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [25]:
                    self.state = 124
                    self.match(Lambda2025Parser.T__24)
                    pass
                elif token in [4]:
                    self.state = 125
                    self.match(Lambda2025Parser.T__3)
                    self.state = 126
                    self.match(Lambda2025Parser.REF)
                    self.state = 127
                    self.match(Lambda2025Parser.T__4)
                    pass
                else:
                    raise NoViableAltException(self)

                pass

            elif la_ == 9:
                localctx = Lambda2025Parser.OwnContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 130
                localctx.form = self.match(Lambda2025Parser.OWN_FORM)
                self.state = 131
                self.match(Lambda2025Parser.T__19)
                self.state = 140
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 47526550686619672) != 0):
                    self.state = 132
                    localctx._ownPart = self.ownPart()
                    localctx.parts.append(localctx._ownPart)
                    self.state = 137
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==21:
                        self.state = 133
                        self.match(Lambda2025Parser.T__20)
                        self.state = 134
                        localctx._ownPart = self.ownPart()
                        localctx.parts.append(localctx._ownPart)
                        self.state = 139
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 142
                self.match(Lambda2025Parser.T__21)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 150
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
                    self.state = 145
                    if not self.precpred(self._ctx, 4):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                    self.state = 146
                    self.match(Lambda2025Parser.T__22)
                    self.state = 147
                    localctx.side = self.match(Lambda2025Parser.INT) 
                self.state = 152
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
            self.state = 195
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,20,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 154
                _la = self._input.LA(1)
                if not(_la==26 or _la==27):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 155
                self.match(Lambda2025Parser.TYPE_VARIABLE)
                pass

            elif la_ == 3:
                localctx = Lambda2025Parser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 156
                _la = self._input.LA(1)
                if not(_la==28 or _la==52):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 157
                self.match(Lambda2025Parser.T__17)
                self.state = 158
                localctx.element = self.type_(0)
                self.state = 159
                self.match(Lambda2025Parser.T__18)
                pass

            elif la_ == 4:
                localctx = Lambda2025Parser.OwnTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 161
                localctx.name = self.match(Lambda2025Parser.OWN_TYPE)
                self.state = 173
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
                if la_ == 1:
                    self.state = 162
                    self.match(Lambda2025Parser.T__17)
                    self.state = 163
                    localctx._type = self.type_(0)
                    localctx.arguments.append(localctx._type)
                    self.state = 168
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==21:
                        self.state = 164
                        self.match(Lambda2025Parser.T__20)
                        self.state = 165
                        localctx._type = self.type_(0)
                        localctx.arguments.append(localctx._type)
                        self.state = 170
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 171
                    self.match(Lambda2025Parser.T__18)


                pass

            elif la_ == 5:
                localctx = Lambda2025Parser.UnitTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 175
                self.match(Lambda2025Parser.T__19)
                self.state = 176
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 6:
                localctx = Lambda2025Parser.VoidTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 177
                self.match(Lambda2025Parser.T__23)
                pass

            elif la_ == 7:
                localctx = Lambda2025Parser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 178
                self.match(Lambda2025Parser.T__19)
                self.state = 179
                localctx.term = self.type_(0)
                self.state = 180
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 8:
                localctx = Lambda2025Parser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 182
                self.match(Lambda2025Parser.FORALL)
                self.state = 183
                localctx._TYPE_VARIABLE = self.match(Lambda2025Parser.TYPE_VARIABLE)
                localctx.variables.append(localctx._TYPE_VARIABLE)
                self.state = 190
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21 or _la==45:
                    self.state = 185
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==21:
                        self.state = 184
                        self.match(Lambda2025Parser.T__20)


                    self.state = 187
                    localctx._TYPE_VARIABLE = self.match(Lambda2025Parser.TYPE_VARIABLE)
                    localctx.variables.append(localctx._TYPE_VARIABLE)
                    self.state = 192
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 193
                self.match(Lambda2025Parser.T__22)
                self.state = 194
                localctx.body = self.type_(1)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 208
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,22,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 206
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,21,self._ctx)
                    if la_ == 1:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 197
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 198
                        localctx.op = self.match(Lambda2025Parser.T__0)
                        self.state = 199
                        localctx.right = self.type_(5)
                        pass

                    elif la_ == 2:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 200
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 201
                        localctx.op = self.match(Lambda2025Parser.T__1)
                        self.state = 202
                        localctx.right = self.type_(4)
                        pass

                    elif la_ == 3:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 203
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 204
                        localctx.op = self.match(Lambda2025Parser.T__14)
                        self.state = 205
                        localctx.right = self.type_(2)
                        pass

             
                self.state = 210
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
            self.state = 211
            localctx.term = self.expr(0)
            self.state = 212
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
            self.state = 214
            localctx.term = self.type_(0)
            self.state = 215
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
            self.state = 271
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [29]:
                localctx = Lambda2025Parser.LambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 217
                self.match(Lambda2025Parser.T__28)
                self.state = 218
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 223
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 219
                    self.match(Lambda2025Parser.T__20)
                    self.state = 220
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 225
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 226
                self.match(Lambda2025Parser.T__22)
                self.state = 227
                localctx.body = self.expr(0)
                pass
            elif token in [30]:
                localctx = Lambda2025Parser.FixContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 229
                self.match(Lambda2025Parser.T__29)
                self.state = 230
                localctx.name = self.binder()
                self.state = 231
                self.match(Lambda2025Parser.T__30)
                self.state = 232
                localctx.body = self.expr(0)
                pass
            elif token in [32]:
                localctx = Lambda2025Parser.LetContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 234
                self.match(Lambda2025Parser.T__31)
                self.state = 235
                localctx.name = self.binder()
                self.state = 236
                self.match(Lambda2025Parser.T__5)
                self.state = 237
                localctx.bound = self.expr(0)
                self.state = 238
                self.match(Lambda2025Parser.T__32)
                self.state = 239
                localctx.body = self.expr(0)
                pass
            elif token in [34]:
                localctx = Lambda2025Parser.FunContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 241
                self.match(Lambda2025Parser.T__33)
                self.state = 243
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==35:
                    self.state = 242
                    localctx.rec = self.match(Lambda2025Parser.T__34)


                self.state = 245
                localctx.name = self.binder()
                self.state = 246
                self.match(Lambda2025Parser.T__35)
                self.state = 247
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 252
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 248
                    self.match(Lambda2025Parser.T__20)
                    self.state = 249
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 254
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 255
                self.match(Lambda2025Parser.T__5)
                self.state = 256
                localctx.bound = self.expr(0)
                self.state = 257
                self.match(Lambda2025Parser.T__32)
                self.state = 258
                localctx.body = self.expr(0)
                pass
            elif token in [37]:
                localctx = Lambda2025Parser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 260
                self.match(Lambda2025Parser.T__36)
                self.state = 261
                localctx.condition = self.expr(0)
                self.state = 262
                self.match(Lambda2025Parser.T__37)
                self.state = 263
                localctx.then = self.expr(0)
                self.state = 264
                self.match(Lambda2025Parser.T__38)
                self.state = 265
                localctx.otherwise = self.expr(0)
                pass
            elif token in [53]:
                localctx = Lambda2025Parser.TypeLambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 267
                self.match(Lambda2025Parser.TYPE_LAMBDA)
                self.state = 268
                localctx.variable = self.match(Lambda2025Parser.TYPE_VARIABLE)
                self.state = 269
                self.match(Lambda2025Parser.T__22)
                self.state = 270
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
            self.state = 273
            localctx.name = self.match(Lambda2025Parser.NAME)
            self.state = 276
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==9:
                self.state = 274
                self.match(Lambda2025Parser.T__8)
                self.state = 275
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
            self.state = 285
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [4, 14, 16, 17, 20, 24, 25, 43, 44, 46, 55]:
                self.enterOuterAlt(localctx, 1)
                self.state = 278
                localctx.term = self.atom(0)
                pass
            elif token in [40]:
                self.enterOuterAlt(localctx, 2)
                self.state = 279
                self.match(Lambda2025Parser.T__39)
                self.state = 280
                localctx.scrutinee = self.expr(0)
                self.state = 281
                self.match(Lambda2025Parser.T__35)
                self.state = 282
                localctx.branches = self.arms()
                self.state = 283
                self.match(Lambda2025Parser.T__40)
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
            self.state = 292
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [4, 14, 16, 17, 20, 24, 25, 43, 44, 46, 55]:
                self.enterOuterAlt(localctx, 1)
                self.state = 287
                localctx.term = self.atom(0)
                pass
            elif token in [18]:
                self.enterOuterAlt(localctx, 2)
                self.state = 288
                self.match(Lambda2025Parser.T__17)
                self.state = 289
                localctx.annotation = self.type_(0)
                self.state = 290
                self.match(Lambda2025Parser.T__18)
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
            self.state = 312
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,34,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 294
                localctx.quoted = self.match(Lambda2025Parser.TEXT)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 296
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3 or _la==55:
                    self.state = 295
                    localctx.sign = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==55):
                        localctx.sign = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 298
                localctx.digits = self.match(Lambda2025Parser.INT)
                self.state = 301
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==23:
                    self.state = 299
                    self.match(Lambda2025Parser.T__22)
                    self.state = 300
                    localctx.fraction = self.match(Lambda2025Parser.INT)


                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 309
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,33,self._ctx)
                if la_ == 1:
                    self.state = 304 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while True:
                        self.state = 303
                        localctx._NAME = self.match(Lambda2025Parser.NAME)
                        localctx.binders.append(localctx._NAME)
                        self.state = 306 
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if not (_la==44):
                            break

                    self.state = 308
                    self.match(Lambda2025Parser.T__41)


                self.state = 311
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
                return self.precpred(self._ctx, 9)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 7)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 5:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 4)
         

    def atom_sempred(self, localctx:AtomContext, predIndex:int):
            if predIndex == 7:
                return self.precpred(self._ctx, 4)
         

    def type_sempred(self, localctx:TypeContext, predIndex:int):
            if predIndex == 8:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 9:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 10:
                return self.precpred(self._ctx, 2)
         




