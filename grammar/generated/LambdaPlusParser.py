# Generated from LambdaPlus.g4 by ANTLR 4.13.2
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
        4,1,67,292,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,1,1,1,1,1,1,1,2,
        1,2,1,2,5,2,32,8,2,10,2,12,2,35,9,2,1,2,1,2,1,2,5,2,40,8,2,10,2,
        12,2,43,9,2,1,2,3,2,46,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,5,2,75,8,2,10,2,12,2,78,9,2,1,3,1,3,1,3,1,3,5,3,84,8,3,10,
        3,12,3,87,9,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,3,3,106,8,3,1,3,1,3,1,3,1,3,1,3,5,3,113,8,3,10,
        3,12,3,116,9,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,
        3,1,3,1,3,1,3,3,3,134,8,3,1,4,1,4,1,4,3,4,139,8,4,1,5,1,5,1,5,1,
        5,1,5,1,5,1,5,3,5,148,8,5,1,6,1,6,1,6,1,6,1,6,3,6,155,8,6,1,7,3,
        7,158,8,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,8,3,8,171,8,
        8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,181,8,8,1,8,1,8,1,8,1,8,1,
        8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,201,8,
        8,1,8,1,8,1,8,1,8,1,8,5,8,208,8,8,10,8,12,8,211,9,8,3,8,213,8,8,
        1,8,3,8,216,8,8,1,9,1,9,3,9,220,8,9,1,9,1,9,1,9,3,9,225,8,9,1,9,
        4,9,228,8,9,11,9,12,9,229,1,9,3,9,233,8,9,1,9,3,9,236,8,9,1,10,1,
        10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,5,10,251,
        8,10,10,10,12,10,254,9,10,1,10,1,10,3,10,258,8,10,1,10,1,10,1,10,
        1,10,1,10,1,10,1,10,1,10,1,10,3,10,269,8,10,1,10,5,10,272,8,10,10,
        10,12,10,275,9,10,1,10,1,10,3,10,279,8,10,1,10,1,10,1,10,1,10,1,
        10,1,10,5,10,287,8,10,10,10,12,10,290,9,10,1,10,0,2,4,20,11,0,2,
        4,6,8,10,12,14,16,18,20,0,8,3,0,1,2,61,61,67,67,1,0,4,6,1,0,7,8,
        1,0,9,14,1,0,41,42,2,0,8,8,65,65,1,0,50,51,2,0,52,52,62,62,337,0,
        22,1,0,0,0,2,25,1,0,0,0,4,45,1,0,0,0,6,133,1,0,0,0,8,135,1,0,0,0,
        10,147,1,0,0,0,12,154,1,0,0,0,14,157,1,0,0,0,16,215,1,0,0,0,18,235,
        1,0,0,0,20,278,1,0,0,0,22,23,3,4,2,0,23,24,5,0,0,1,24,1,1,0,0,0,
        25,26,3,20,10,0,26,27,5,0,0,1,27,3,1,0,0,0,28,29,6,2,-1,0,29,33,
        3,10,5,0,30,32,3,12,6,0,31,30,1,0,0,0,32,35,1,0,0,0,33,31,1,0,0,
        0,33,34,1,0,0,0,34,46,1,0,0,0,35,33,1,0,0,0,36,37,7,0,0,0,37,41,
        3,10,5,0,38,40,3,12,6,0,39,38,1,0,0,0,40,43,1,0,0,0,41,39,1,0,0,
        0,41,42,1,0,0,0,42,46,1,0,0,0,43,41,1,0,0,0,44,46,3,6,3,0,45,28,
        1,0,0,0,45,36,1,0,0,0,45,44,1,0,0,0,46,76,1,0,0,0,47,48,10,9,0,0,
        48,49,7,1,0,0,49,75,3,4,2,10,50,51,10,8,0,0,51,52,7,2,0,0,52,75,
        3,4,2,9,53,54,10,7,0,0,54,55,7,3,0,0,55,75,3,4,2,8,56,57,10,6,0,
        0,57,58,5,15,0,0,58,75,3,4,2,7,59,60,10,5,0,0,60,61,5,16,0,0,61,
        75,3,4,2,6,62,63,10,4,0,0,63,64,5,17,0,0,64,75,3,4,2,4,65,66,10,
        3,0,0,66,67,5,18,0,0,67,75,3,4,2,3,68,69,10,2,0,0,69,70,5,19,0,0,
        70,75,3,4,2,2,71,72,10,10,0,0,72,73,5,3,0,0,73,75,3,20,10,0,74,47,
        1,0,0,0,74,50,1,0,0,0,74,53,1,0,0,0,74,56,1,0,0,0,74,59,1,0,0,0,
        74,62,1,0,0,0,74,65,1,0,0,0,74,68,1,0,0,0,74,71,1,0,0,0,75,78,1,
        0,0,0,76,74,1,0,0,0,76,77,1,0,0,0,77,5,1,0,0,0,78,76,1,0,0,0,79,
        80,5,20,0,0,80,85,3,8,4,0,81,82,5,21,0,0,82,84,3,8,4,0,83,81,1,0,
        0,0,84,87,1,0,0,0,85,83,1,0,0,0,85,86,1,0,0,0,86,88,1,0,0,0,87,85,
        1,0,0,0,88,89,5,22,0,0,89,90,3,4,2,0,90,134,1,0,0,0,91,92,5,23,0,
        0,92,93,3,8,4,0,93,94,5,24,0,0,94,95,3,4,2,0,95,134,1,0,0,0,96,97,
        5,25,0,0,97,98,3,8,4,0,98,99,5,11,0,0,99,100,3,4,2,0,100,101,5,26,
        0,0,101,102,3,4,2,0,102,134,1,0,0,0,103,105,5,27,0,0,104,106,5,28,
        0,0,105,104,1,0,0,0,105,106,1,0,0,0,106,107,1,0,0,0,107,108,3,8,
        4,0,108,109,5,29,0,0,109,114,3,8,4,0,110,111,5,21,0,0,111,113,3,
        8,4,0,112,110,1,0,0,0,113,116,1,0,0,0,114,112,1,0,0,0,114,115,1,
        0,0,0,115,117,1,0,0,0,116,114,1,0,0,0,117,118,5,11,0,0,118,119,3,
        4,2,0,119,120,5,26,0,0,120,121,3,4,2,0,121,134,1,0,0,0,122,123,5,
        30,0,0,123,124,3,4,2,0,124,125,5,31,0,0,125,126,3,4,2,0,126,127,
        5,32,0,0,127,128,3,4,2,0,128,134,1,0,0,0,129,130,5,63,0,0,130,131,
        5,55,0,0,131,132,5,22,0,0,132,134,3,4,2,0,133,79,1,0,0,0,133,91,
        1,0,0,0,133,96,1,0,0,0,133,103,1,0,0,0,133,122,1,0,0,0,133,129,1,
        0,0,0,134,7,1,0,0,0,135,138,5,54,0,0,136,137,5,33,0,0,137,139,3,
        20,10,0,138,136,1,0,0,0,138,139,1,0,0,0,139,9,1,0,0,0,140,148,3,
        16,8,0,141,142,5,34,0,0,142,143,3,4,2,0,143,144,5,29,0,0,144,145,
        3,14,7,0,145,146,5,35,0,0,146,148,1,0,0,0,147,140,1,0,0,0,147,141,
        1,0,0,0,148,11,1,0,0,0,149,155,3,16,8,0,150,151,5,36,0,0,151,152,
        3,20,10,0,152,153,5,37,0,0,153,155,1,0,0,0,154,149,1,0,0,0,154,150,
        1,0,0,0,155,13,1,0,0,0,156,158,5,38,0,0,157,156,1,0,0,0,157,158,
        1,0,0,0,158,159,1,0,0,0,159,160,5,39,0,0,160,161,5,40,0,0,161,162,
        3,4,2,0,162,163,5,38,0,0,163,164,5,54,0,0,164,165,5,17,0,0,165,166,
        5,54,0,0,166,167,5,40,0,0,167,168,3,4,2,0,168,15,1,0,0,0,169,171,
        5,65,0,0,170,169,1,0,0,0,170,171,1,0,0,0,171,172,1,0,0,0,172,216,
        5,53,0,0,173,216,7,4,0,0,174,216,5,54,0,0,175,180,5,39,0,0,176,177,
        5,36,0,0,177,178,3,20,10,0,178,179,5,37,0,0,179,181,1,0,0,0,180,
        176,1,0,0,0,180,181,1,0,0,0,181,216,1,0,0,0,182,183,5,43,0,0,183,
        184,3,4,2,0,184,185,5,44,0,0,185,216,1,0,0,0,186,187,5,45,0,0,187,
        188,3,4,2,0,188,189,5,21,0,0,189,190,3,4,2,0,190,191,5,46,0,0,191,
        216,1,0,0,0,192,193,5,43,0,0,193,216,5,44,0,0,194,195,5,47,0,0,195,
        216,3,16,8,0,196,201,5,48,0,0,197,198,5,9,0,0,198,199,5,61,0,0,199,
        201,5,10,0,0,200,196,1,0,0,0,200,197,1,0,0,0,201,216,1,0,0,0,202,
        203,5,56,0,0,203,212,5,43,0,0,204,209,3,18,9,0,205,206,5,21,0,0,
        206,208,3,18,9,0,207,205,1,0,0,0,208,211,1,0,0,0,209,207,1,0,0,0,
        209,210,1,0,0,0,210,213,1,0,0,0,211,209,1,0,0,0,212,204,1,0,0,0,
        212,213,1,0,0,0,213,214,1,0,0,0,214,216,5,44,0,0,215,170,1,0,0,0,
        215,173,1,0,0,0,215,174,1,0,0,0,215,175,1,0,0,0,215,182,1,0,0,0,
        215,186,1,0,0,0,215,192,1,0,0,0,215,194,1,0,0,0,215,200,1,0,0,0,
        215,202,1,0,0,0,216,17,1,0,0,0,217,236,5,57,0,0,218,220,7,5,0,0,
        219,218,1,0,0,0,219,220,1,0,0,0,220,221,1,0,0,0,221,224,5,53,0,0,
        222,223,5,22,0,0,223,225,5,53,0,0,224,222,1,0,0,0,224,225,1,0,0,
        0,225,236,1,0,0,0,226,228,5,54,0,0,227,226,1,0,0,0,228,229,1,0,0,
        0,229,227,1,0,0,0,229,230,1,0,0,0,230,231,1,0,0,0,231,233,5,49,0,
        0,232,227,1,0,0,0,232,233,1,0,0,0,233,234,1,0,0,0,234,236,3,4,2,
        0,235,217,1,0,0,0,235,219,1,0,0,0,235,232,1,0,0,0,236,19,1,0,0,0,
        237,238,6,10,-1,0,238,279,7,6,0,0,239,279,5,55,0,0,240,241,7,7,0,
        0,241,242,5,36,0,0,242,243,3,20,10,0,243,244,5,37,0,0,244,279,1,
        0,0,0,245,257,5,66,0,0,246,247,5,36,0,0,247,252,3,20,10,0,248,249,
        5,21,0,0,249,251,3,20,10,0,250,248,1,0,0,0,251,254,1,0,0,0,252,250,
        1,0,0,0,252,253,1,0,0,0,253,255,1,0,0,0,254,252,1,0,0,0,255,256,
        5,37,0,0,256,258,1,0,0,0,257,246,1,0,0,0,257,258,1,0,0,0,258,279,
        1,0,0,0,259,260,5,43,0,0,260,279,5,44,0,0,261,262,5,43,0,0,262,263,
        3,20,10,0,263,264,5,44,0,0,264,279,1,0,0,0,265,266,5,64,0,0,266,
        273,5,55,0,0,267,269,5,21,0,0,268,267,1,0,0,0,268,269,1,0,0,0,269,
        270,1,0,0,0,270,272,5,55,0,0,271,268,1,0,0,0,272,275,1,0,0,0,273,
        271,1,0,0,0,273,274,1,0,0,0,274,276,1,0,0,0,275,273,1,0,0,0,276,
        277,5,22,0,0,277,279,3,20,10,1,278,237,1,0,0,0,278,239,1,0,0,0,278,
        240,1,0,0,0,278,245,1,0,0,0,278,259,1,0,0,0,278,261,1,0,0,0,278,
        265,1,0,0,0,279,288,1,0,0,0,280,281,10,3,0,0,281,282,5,4,0,0,282,
        287,3,20,10,4,283,284,10,2,0,0,284,285,5,40,0,0,285,287,3,20,10,
        2,286,280,1,0,0,0,286,283,1,0,0,0,287,290,1,0,0,0,288,286,1,0,0,
        0,288,289,1,0,0,0,289,21,1,0,0,0,290,288,1,0,0,0,31,33,41,45,74,
        76,85,105,114,133,138,147,154,157,170,180,200,209,212,215,219,224,
        229,232,235,252,257,268,273,278,286,288
    ]

class LambdaPlusParser ( Parser ):

    grammarFileName = "LambdaPlus.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'fst'", "'snd'", "'@'", "'*'", "'/'", 
                     "'%'", "'+'", "'-'", "'<'", "'>'", "'='", "'<='", "'>='", 
                     "'!='", "'&&'", "'||'", "'::'", "':='", "';'", "'lambda'", 
                     "','", "'.'", "'fix'", "'is'", "'let'", "'in'", "'fun'", 
                     "'rec'", "'with'", "'if'", "'then'", "'else'", "':'", 
                     "'match'", "'end'", "'['", "']'", "'|'", "'Nil'", "'->'", 
                     "'true'", "'false'", "'('", "')'", "'{'", "'}'", "'!'", 
                     "'<fun>'", "'=>'", "'Int'", "'Bool'", "'List'" ]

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
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "INT", "NAME", "TYPE_VARIABLE", "OWN_FORM", 
                      "TEXT", "COMMENT", "SPACE", "STRAY", "REF", "REF_TYPE", 
                      "TYPE_LAMBDA", "FORALL", "NEGATIVE", "OWN_TYPE", "NOT" ]

    RULE_wholeProgram = 0
    RULE_wholeType = 1
    RULE_expr = 2
    RULE_openEnded = 3
    RULE_binder = 4
    RULE_callee = 5
    RULE_argument = 6
    RULE_arms = 7
    RULE_atom = 8
    RULE_ownPart = 9
    RULE_type = 10

    ruleNames =  [ "wholeProgram", "wholeType", "expr", "openEnded", "binder", 
                   "callee", "argument", "arms", "atom", "ownPart", "type" ]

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
    T__49=50
    T__50=51
    T__51=52
    INT=53
    NAME=54
    TYPE_VARIABLE=55
    OWN_FORM=56
    TEXT=57
    COMMENT=58
    SPACE=59
    STRAY=60
    REF=61
    REF_TYPE=62
    TYPE_LAMBDA=63
    FORALL=64
    NEGATIVE=65
    OWN_TYPE=66
    NOT=67

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class WholeProgramContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.term = None # ExprContext

        def EOF(self):
            return self.getToken(LambdaPlusParser.EOF, 0)

        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_wholeProgram




    def wholeProgram(self):

        localctx = LambdaPlusParser.WholeProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_wholeProgram)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 22
            localctx.term = self.expr(0)
            self.state = 23
            self.match(LambdaPlusParser.EOF)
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
            return self.getToken(LambdaPlusParser.EOF, 0)

        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_wholeType




    def wholeType(self):

        localctx = LambdaPlusParser.WholeTypeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_wholeType)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 25
            localctx.term = self.type_(0)
            self.state = 26
            self.match(LambdaPlusParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExprContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_expr

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class AnnotatedContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.ExprContext
            super().__init__(parser)
            self.term = None # ExprContext
            self.annotation = None # TypeContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)

        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)



    class BinaryContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ExprContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ExprContext,i)



    class ApplicationContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.ExprContext
            super().__init__(parser)
            self.head = None # CalleeContext
            self._argument = None # ArgumentContext
            self.arguments = list() # of ArgumentContexts
            self.copyFrom(ctx)

        def callee(self):
            return self.getTypedRuleContext(LambdaPlusParser.CalleeContext,0)

        def argument(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ArgumentContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ArgumentContext,i)



    class PrefixedContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.ExprContext
            super().__init__(parser)
            self.op = None # Token
            self.head = None # CalleeContext
            self._argument = None # ArgumentContext
            self.arguments = list() # of ArgumentContexts
            self.copyFrom(ctx)

        def callee(self):
            return self.getTypedRuleContext(LambdaPlusParser.CalleeContext,0)

        def REF(self):
            return self.getToken(LambdaPlusParser.REF, 0)
        def NOT(self):
            return self.getToken(LambdaPlusParser.NOT, 0)
        def argument(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ArgumentContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ArgumentContext,i)



    class InnerContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.ExprContext
            super().__init__(parser)
            self.term = None # OpenEndedContext
            self.copyFrom(ctx)

        def openEnded(self):
            return self.getTypedRuleContext(LambdaPlusParser.OpenEndedContext,0)




    def expr(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = LambdaPlusParser.ExprContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 4
        self.enterRecursionRule(localctx, 4, self.RULE_expr, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 45
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [9, 34, 39, 41, 42, 43, 45, 47, 48, 53, 54, 56, 65]:
                localctx = LambdaPlusParser.ApplicationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 29
                localctx.head = self.callee()
                self.state = 33
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,0,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 30
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 35
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,0,self._ctx)

                pass
            elif token in [1, 2, 61, 67]:
                localctx = LambdaPlusParser.PrefixedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 36
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 2305843009213693958) != 0) or _la==67):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 37
                localctx.head = self.callee()
                self.state = 41
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,1,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 38
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 43
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,1,self._ctx)

                pass
            elif token in [20, 23, 25, 27, 30, 63]:
                localctx = LambdaPlusParser.InnerContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 44
                localctx.term = self.openEnded()
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 76
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 74
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 47
                        if not self.precpred(self._ctx, 9):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 9)")
                        self.state = 48
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 112) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 49
                        localctx.right = self.expr(10)
                        pass

                    elif la_ == 2:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 50
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 51
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==7 or _la==8):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 52
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 3:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 53
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 54
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 32256) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 55
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 4:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 56
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 57
                        localctx.op = self.match(LambdaPlusParser.T__14)
                        self.state = 58
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 5:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 59
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 60
                        localctx.op = self.match(LambdaPlusParser.T__15)
                        self.state = 61
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 6:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 62
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 63
                        localctx.op = self.match(LambdaPlusParser.T__16)
                        self.state = 64
                        localctx.right = self.expr(4)
                        pass

                    elif la_ == 7:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 65
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 66
                        localctx.op = self.match(LambdaPlusParser.T__17)
                        self.state = 67
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 8:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 68
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 69
                        localctx.op = self.match(LambdaPlusParser.T__18)
                        self.state = 70
                        localctx.right = self.expr(2)
                        pass

                    elif la_ == 9:
                        localctx = LambdaPlusParser.AnnotatedContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.term = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 71
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 72
                        self.match(LambdaPlusParser.T__2)
                        self.state = 73
                        localctx.annotation = self.type_(0)
                        pass

             
                self.state = 78
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,4,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class OpenEndedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_openEnded

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class FixContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.OpenEndedContext
            super().__init__(parser)
            self.name = None # BinderContext
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self):
            return self.getTypedRuleContext(LambdaPlusParser.BinderContext,0)

        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)



    class TypeLambdaContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.OpenEndedContext
            super().__init__(parser)
            self.variable = None # Token
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def TYPE_LAMBDA(self):
            return self.getToken(LambdaPlusParser.TYPE_LAMBDA, 0)
        def TYPE_VARIABLE(self):
            return self.getToken(LambdaPlusParser.TYPE_VARIABLE, 0)
        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)



    class LetContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.OpenEndedContext
            super().__init__(parser)
            self.name = None # BinderContext
            self.bound = None # ExprContext
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self):
            return self.getTypedRuleContext(LambdaPlusParser.BinderContext,0)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ExprContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ExprContext,i)



    class LambdaContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.OpenEndedContext
            super().__init__(parser)
            self._binder = None # BinderContext
            self.parameters = list() # of BinderContexts
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def binder(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.BinderContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.BinderContext,i)

        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)



    class IfContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.OpenEndedContext
            super().__init__(parser)
            self.condition = None # ExprContext
            self.then = None # ExprContext
            self.otherwise = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ExprContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ExprContext,i)



    class FunContext(OpenEndedContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.OpenEndedContext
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
                return self.getTypedRuleContexts(LambdaPlusParser.BinderContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.BinderContext,i)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ExprContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ExprContext,i)




    def openEnded(self):

        localctx = LambdaPlusParser.OpenEndedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_openEnded)
        self._la = 0 # Token type
        try:
            self.state = 133
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [20]:
                localctx = LambdaPlusParser.LambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 79
                self.match(LambdaPlusParser.T__19)
                self.state = 80
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 85
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 81
                    self.match(LambdaPlusParser.T__20)
                    self.state = 82
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 87
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 88
                self.match(LambdaPlusParser.T__21)
                self.state = 89
                localctx.body = self.expr(0)
                pass
            elif token in [23]:
                localctx = LambdaPlusParser.FixContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 91
                self.match(LambdaPlusParser.T__22)
                self.state = 92
                localctx.name = self.binder()
                self.state = 93
                self.match(LambdaPlusParser.T__23)
                self.state = 94
                localctx.body = self.expr(0)
                pass
            elif token in [25]:
                localctx = LambdaPlusParser.LetContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 96
                self.match(LambdaPlusParser.T__24)
                self.state = 97
                localctx.name = self.binder()
                self.state = 98
                self.match(LambdaPlusParser.T__10)
                self.state = 99
                localctx.bound = self.expr(0)
                self.state = 100
                self.match(LambdaPlusParser.T__25)
                self.state = 101
                localctx.body = self.expr(0)
                pass
            elif token in [27]:
                localctx = LambdaPlusParser.FunContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 103
                self.match(LambdaPlusParser.T__26)
                self.state = 105
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==28:
                    self.state = 104
                    localctx.rec = self.match(LambdaPlusParser.T__27)


                self.state = 107
                localctx.name = self.binder()
                self.state = 108
                self.match(LambdaPlusParser.T__28)
                self.state = 109
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 114
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 110
                    self.match(LambdaPlusParser.T__20)
                    self.state = 111
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 116
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 117
                self.match(LambdaPlusParser.T__10)
                self.state = 118
                localctx.bound = self.expr(0)
                self.state = 119
                self.match(LambdaPlusParser.T__25)
                self.state = 120
                localctx.body = self.expr(0)
                pass
            elif token in [30]:
                localctx = LambdaPlusParser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 122
                self.match(LambdaPlusParser.T__29)
                self.state = 123
                localctx.condition = self.expr(0)
                self.state = 124
                self.match(LambdaPlusParser.T__30)
                self.state = 125
                localctx.then = self.expr(0)
                self.state = 126
                self.match(LambdaPlusParser.T__31)
                self.state = 127
                localctx.otherwise = self.expr(0)
                pass
            elif token in [63]:
                localctx = LambdaPlusParser.TypeLambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 129
                self.match(LambdaPlusParser.TYPE_LAMBDA)
                self.state = 130
                localctx.variable = self.match(LambdaPlusParser.TYPE_VARIABLE)
                self.state = 131
                self.match(LambdaPlusParser.T__21)
                self.state = 132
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
            return self.getToken(LambdaPlusParser.NAME, 0)

        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_binder




    def binder(self):

        localctx = LambdaPlusParser.BinderContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_binder)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 135
            localctx.name = self.match(LambdaPlusParser.NAME)
            self.state = 138
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==33:
                self.state = 136
                self.match(LambdaPlusParser.T__32)
                self.state = 137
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
            return self.getTypedRuleContext(LambdaPlusParser.AtomContext,0)


        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)


        def arms(self):
            return self.getTypedRuleContext(LambdaPlusParser.ArmsContext,0)


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_callee




    def callee(self):

        localctx = LambdaPlusParser.CalleeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_callee)
        try:
            self.state = 147
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [9, 39, 41, 42, 43, 45, 47, 48, 53, 54, 56, 65]:
                self.enterOuterAlt(localctx, 1)
                self.state = 140
                localctx.term = self.atom()
                pass
            elif token in [34]:
                self.enterOuterAlt(localctx, 2)
                self.state = 141
                self.match(LambdaPlusParser.T__33)
                self.state = 142
                localctx.scrutinee = self.expr(0)
                self.state = 143
                self.match(LambdaPlusParser.T__28)
                self.state = 144
                localctx.branches = self.arms()
                self.state = 145
                self.match(LambdaPlusParser.T__34)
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
            return self.getTypedRuleContext(LambdaPlusParser.AtomContext,0)


        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_argument




    def argument(self):

        localctx = LambdaPlusParser.ArgumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_argument)
        try:
            self.state = 154
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [9, 39, 41, 42, 43, 45, 47, 48, 53, 54, 56, 65]:
                self.enterOuterAlt(localctx, 1)
                self.state = 149
                localctx.term = self.atom()
                pass
            elif token in [36]:
                self.enterOuterAlt(localctx, 2)
                self.state = 150
                self.match(LambdaPlusParser.T__35)
                self.state = 151
                localctx.annotation = self.type_(0)
                self.state = 152
                self.match(LambdaPlusParser.T__36)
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


    class ArmsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_arms

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class ListArmsContext(ArmsContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.ArmsContext
            super().__init__(parser)
            self.ifNil = None # ExprContext
            self.head = None # Token
            self.tail = None # Token
            self.ifCons = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ExprContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ExprContext,i)

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(LambdaPlusParser.NAME)
            else:
                return self.getToken(LambdaPlusParser.NAME, i)



    def arms(self):

        localctx = LambdaPlusParser.ArmsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_arms)
        self._la = 0 # Token type
        try:
            localctx = LambdaPlusParser.ListArmsContext(self, localctx)
            self.enterOuterAlt(localctx, 1)
            self.state = 157
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==38:
                self.state = 156
                self.match(LambdaPlusParser.T__37)


            self.state = 159
            self.match(LambdaPlusParser.T__38)
            self.state = 160
            self.match(LambdaPlusParser.T__39)
            self.state = 161
            localctx.ifNil = self.expr(0)
            self.state = 162
            self.match(LambdaPlusParser.T__37)
            self.state = 163
            localctx.head = self.match(LambdaPlusParser.NAME)
            self.state = 164
            self.match(LambdaPlusParser.T__16)
            self.state = 165
            localctx.tail = self.match(LambdaPlusParser.NAME)
            self.state = 166
            self.match(LambdaPlusParser.T__39)
            self.state = 167
            localctx.ifCons = self.expr(0)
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
            return LambdaPlusParser.RULE_atom

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class NilContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.annotation = None # TypeContext
            self.copyFrom(ctx)

        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)



    class VariableContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def NAME(self):
            return self.getToken(LambdaPlusParser.NAME, 0)


    class NumberContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.sign = None # Token
            self.digits = None # Token
            self.copyFrom(ctx)

        def INT(self):
            return self.getToken(LambdaPlusParser.INT, 0)
        def NEGATIVE(self):
            return self.getToken(LambdaPlusParser.NEGATIVE, 0)


    class OpaqueContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def REF(self):
            return self.getToken(LambdaPlusParser.REF, 0)


    class OwnContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.form = None # Token
            self._ownPart = None # OwnPartContext
            self.parts = list() # of OwnPartContexts
            self.copyFrom(ctx)

        def OWN_FORM(self):
            return self.getToken(LambdaPlusParser.OWN_FORM, 0)
        def ownPart(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.OwnPartContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.OwnPartContext,i)



    class BooleanContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class UnitContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class ParenthesisedContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.term = None # ExprContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)



    class PairContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.first = None # ExprContext
            self.second = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.ExprContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.ExprContext,i)



    class DerefContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.AtomContext
            super().__init__(parser)
            self.term = None # AtomContext
            self.copyFrom(ctx)

        def atom(self):
            return self.getTypedRuleContext(LambdaPlusParser.AtomContext,0)




    def atom(self):

        localctx = LambdaPlusParser.AtomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_atom)
        self._la = 0 # Token type
        try:
            self.state = 215
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,18,self._ctx)
            if la_ == 1:
                localctx = LambdaPlusParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 170
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==65:
                    self.state = 169
                    localctx.sign = self.match(LambdaPlusParser.NEGATIVE)


                self.state = 172
                localctx.digits = self.match(LambdaPlusParser.INT)
                pass

            elif la_ == 2:
                localctx = LambdaPlusParser.BooleanContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 173
                _la = self._input.LA(1)
                if not(_la==41 or _la==42):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 3:
                localctx = LambdaPlusParser.VariableContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 174
                self.match(LambdaPlusParser.NAME)
                pass

            elif la_ == 4:
                localctx = LambdaPlusParser.NilContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 175
                self.match(LambdaPlusParser.T__38)
                self.state = 180
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
                if la_ == 1:
                    self.state = 176
                    self.match(LambdaPlusParser.T__35)
                    self.state = 177
                    localctx.annotation = self.type_(0)
                    self.state = 178
                    self.match(LambdaPlusParser.T__36)


                pass

            elif la_ == 5:
                localctx = LambdaPlusParser.ParenthesisedContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 182
                self.match(LambdaPlusParser.T__42)
                self.state = 183
                localctx.term = self.expr(0)
                self.state = 184
                self.match(LambdaPlusParser.T__43)
                pass

            elif la_ == 6:
                localctx = LambdaPlusParser.PairContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 186
                self.match(LambdaPlusParser.T__44)
                self.state = 187
                localctx.first = self.expr(0)
                self.state = 188
                self.match(LambdaPlusParser.T__20)
                self.state = 189
                localctx.second = self.expr(0)
                self.state = 190
                self.match(LambdaPlusParser.T__45)
                pass

            elif la_ == 7:
                localctx = LambdaPlusParser.UnitContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 192
                self.match(LambdaPlusParser.T__42)
                self.state = 193
                self.match(LambdaPlusParser.T__43)
                pass

            elif la_ == 8:
                localctx = LambdaPlusParser.DerefContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 194
                self.match(LambdaPlusParser.T__46)
                self.state = 195
                localctx.term = self.atom()
                pass

            elif la_ == 9:
                localctx = LambdaPlusParser.OpaqueContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 200
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [48]:
                    self.state = 196
                    self.match(LambdaPlusParser.T__47)
                    pass
                elif token in [9]:
                    self.state = 197
                    self.match(LambdaPlusParser.T__8)
                    self.state = 198
                    self.match(LambdaPlusParser.REF)
                    self.state = 199
                    self.match(LambdaPlusParser.T__9)
                    pass
                else:
                    raise NoViableAltException(self)

                pass

            elif la_ == 10:
                localctx = LambdaPlusParser.OwnContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 202
                localctx.form = self.match(LambdaPlusParser.OWN_FORM)
                self.state = 203
                self.match(LambdaPlusParser.T__42)
                self.state = 212
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & -6673861289576496378) != 0) or _la==65 or _la==67:
                    self.state = 204
                    localctx._ownPart = self.ownPart()
                    localctx.parts.append(localctx._ownPart)
                    self.state = 209
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==21:
                        self.state = 205
                        self.match(LambdaPlusParser.T__20)
                        self.state = 206
                        localctx._ownPart = self.ownPart()
                        localctx.parts.append(localctx._ownPart)
                        self.state = 211
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 214
                self.match(LambdaPlusParser.T__43)
                pass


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
            return self.getToken(LambdaPlusParser.TEXT, 0)

        def INT(self, i:int=None):
            if i is None:
                return self.getTokens(LambdaPlusParser.INT)
            else:
                return self.getToken(LambdaPlusParser.INT, i)

        def NEGATIVE(self):
            return self.getToken(LambdaPlusParser.NEGATIVE, 0)

        def expr(self):
            return self.getTypedRuleContext(LambdaPlusParser.ExprContext,0)


        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(LambdaPlusParser.NAME)
            else:
                return self.getToken(LambdaPlusParser.NAME, i)

        def getRuleIndex(self):
            return LambdaPlusParser.RULE_ownPart




    def ownPart(self):

        localctx = LambdaPlusParser.OwnPartContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_ownPart)
        self._la = 0 # Token type
        try:
            self.state = 235
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,23,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 217
                localctx.quoted = self.match(LambdaPlusParser.TEXT)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 219
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8 or _la==65:
                    self.state = 218
                    localctx.sign = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==8 or _la==65):
                        localctx.sign = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 221
                localctx.digits = self.match(LambdaPlusParser.INT)
                self.state = 224
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==22:
                    self.state = 222
                    self.match(LambdaPlusParser.T__21)
                    self.state = 223
                    localctx.fraction = self.match(LambdaPlusParser.INT)


                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 232
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,22,self._ctx)
                if la_ == 1:
                    self.state = 227 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while True:
                        self.state = 226
                        localctx._NAME = self.match(LambdaPlusParser.NAME)
                        localctx.binders.append(localctx._NAME)
                        self.state = 229 
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if not (_la==54):
                            break

                    self.state = 231
                    self.match(LambdaPlusParser.T__48)


                self.state = 234
                localctx.term = self.expr(0)
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return LambdaPlusParser.RULE_type

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class OwnTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.name = None # Token
            self._type = None # TypeContext
            self.arguments = list() # of TypeContexts
            self.copyFrom(ctx)

        def OWN_TYPE(self):
            return self.getToken(LambdaPlusParser.OWN_TYPE, 0)
        def type_(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.TypeContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.TypeContext,i)



    class BinaryTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.left = None # TypeContext
            self.op = None # Token
            self.right = None # TypeContext
            self.copyFrom(ctx)

        def type_(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LambdaPlusParser.TypeContext)
            else:
                return self.getTypedRuleContext(LambdaPlusParser.TypeContext,i)



    class AppliedTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.element = None # TypeContext
            self.copyFrom(ctx)

        def REF_TYPE(self):
            return self.getToken(LambdaPlusParser.REF_TYPE, 0)
        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)



    class BaseTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class TypeVariableContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def TYPE_VARIABLE(self):
            return self.getToken(LambdaPlusParser.TYPE_VARIABLE, 0)


    class UnitTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class InnerTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self.term = None # TypeContext
            self.copyFrom(ctx)

        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)



    class ForallTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a LambdaPlusParser.TypeContext
            super().__init__(parser)
            self._TYPE_VARIABLE = None # Token
            self.variables = list() # of Tokens
            self.body = None # TypeContext
            self.copyFrom(ctx)

        def FORALL(self):
            return self.getToken(LambdaPlusParser.FORALL, 0)
        def TYPE_VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(LambdaPlusParser.TYPE_VARIABLE)
            else:
                return self.getToken(LambdaPlusParser.TYPE_VARIABLE, i)
        def type_(self):
            return self.getTypedRuleContext(LambdaPlusParser.TypeContext,0)




    def type_(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = LambdaPlusParser.TypeContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 20
        self.enterRecursionRule(localctx, 20, self.RULE_type, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 278
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,28,self._ctx)
            if la_ == 1:
                localctx = LambdaPlusParser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 238
                _la = self._input.LA(1)
                if not(_la==50 or _la==51):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 2:
                localctx = LambdaPlusParser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 239
                self.match(LambdaPlusParser.TYPE_VARIABLE)
                pass

            elif la_ == 3:
                localctx = LambdaPlusParser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 240
                _la = self._input.LA(1)
                if not(_la==52 or _la==62):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 241
                self.match(LambdaPlusParser.T__35)
                self.state = 242
                localctx.element = self.type_(0)
                self.state = 243
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 4:
                localctx = LambdaPlusParser.OwnTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 245
                localctx.name = self.match(LambdaPlusParser.OWN_TYPE)
                self.state = 257
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,25,self._ctx)
                if la_ == 1:
                    self.state = 246
                    self.match(LambdaPlusParser.T__35)
                    self.state = 247
                    localctx._type = self.type_(0)
                    localctx.arguments.append(localctx._type)
                    self.state = 252
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==21:
                        self.state = 248
                        self.match(LambdaPlusParser.T__20)
                        self.state = 249
                        localctx._type = self.type_(0)
                        localctx.arguments.append(localctx._type)
                        self.state = 254
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 255
                    self.match(LambdaPlusParser.T__36)


                pass

            elif la_ == 5:
                localctx = LambdaPlusParser.UnitTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 259
                self.match(LambdaPlusParser.T__42)
                self.state = 260
                self.match(LambdaPlusParser.T__43)
                pass

            elif la_ == 6:
                localctx = LambdaPlusParser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 261
                self.match(LambdaPlusParser.T__42)
                self.state = 262
                localctx.term = self.type_(0)
                self.state = 263
                self.match(LambdaPlusParser.T__43)
                pass

            elif la_ == 7:
                localctx = LambdaPlusParser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 265
                self.match(LambdaPlusParser.FORALL)
                self.state = 266
                localctx._TYPE_VARIABLE = self.match(LambdaPlusParser.TYPE_VARIABLE)
                localctx.variables.append(localctx._TYPE_VARIABLE)
                self.state = 273
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21 or _la==55:
                    self.state = 268
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==21:
                        self.state = 267
                        self.match(LambdaPlusParser.T__20)


                    self.state = 270
                    localctx._TYPE_VARIABLE = self.match(LambdaPlusParser.TYPE_VARIABLE)
                    localctx.variables.append(localctx._TYPE_VARIABLE)
                    self.state = 275
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 276
                self.match(LambdaPlusParser.T__21)
                self.state = 277
                localctx.body = self.type_(1)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 288
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,30,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 286
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,29,self._ctx)
                    if la_ == 1:
                        localctx = LambdaPlusParser.BinaryTypeContext(self, LambdaPlusParser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 280
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 281
                        localctx.op = self.match(LambdaPlusParser.T__3)
                        self.state = 282
                        localctx.right = self.type_(4)
                        pass

                    elif la_ == 2:
                        localctx = LambdaPlusParser.BinaryTypeContext(self, LambdaPlusParser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 283
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 284
                        localctx.op = self.match(LambdaPlusParser.T__39)
                        self.state = 285
                        localctx.right = self.type_(2)
                        pass

             
                self.state = 290
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,30,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx



    def sempred(self, localctx:RuleContext, ruleIndex:int, predIndex:int):
        if self._predicates == None:
            self._predicates = dict()
        self._predicates[2] = self.expr_sempred
        self._predicates[10] = self.type_sempred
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
                return self.precpred(self._ctx, 4)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 7:
                return self.precpred(self._ctx, 2)
         

            if predIndex == 8:
                return self.precpred(self._ctx, 10)
         

    def type_sempred(self, localctx:TypeContext, predIndex:int):
            if predIndex == 9:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 10:
                return self.precpred(self._ctx, 2)
         




