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
        4,1,59,286,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,1,1,1,1,1,1,1,2,
        1,2,1,2,5,2,32,8,2,10,2,12,2,35,9,2,1,2,1,2,1,2,5,2,40,8,2,10,2,
        12,2,43,9,2,1,2,3,2,46,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,69,8,2,10,2,12,
        2,72,9,2,1,3,1,3,1,3,1,3,5,3,78,8,3,10,3,12,3,81,9,3,1,3,1,3,1,3,
        1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,100,
        8,3,1,3,1,3,1,3,1,3,1,3,5,3,107,8,3,10,3,12,3,110,9,3,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,128,8,
        3,1,4,1,4,1,4,3,4,133,8,4,1,5,1,5,1,5,1,5,1,5,1,5,1,5,3,5,142,8,
        5,1,6,1,6,1,6,1,6,1,6,3,6,149,8,6,1,7,3,7,152,8,7,1,7,1,7,1,7,1,
        7,1,7,1,7,1,7,1,7,1,7,1,7,1,8,3,8,165,8,8,1,8,1,8,1,8,1,8,1,8,1,
        8,1,8,1,8,3,8,175,8,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,
        8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,195,8,8,1,8,1,8,1,8,1,8,1,8,5,
        8,202,8,8,10,8,12,8,205,9,8,3,8,207,8,8,1,8,3,8,210,8,8,1,9,1,9,
        3,9,214,8,9,1,9,1,9,1,9,3,9,219,8,9,1,9,4,9,222,8,9,11,9,12,9,223,
        1,9,3,9,227,8,9,1,9,3,9,230,8,9,1,10,1,10,1,10,1,10,1,10,1,10,1,
        10,1,10,1,10,1,10,1,10,1,10,1,10,5,10,245,8,10,10,10,12,10,248,9,
        10,1,10,1,10,3,10,252,8,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,
        10,1,10,3,10,263,8,10,1,10,5,10,266,8,10,10,10,12,10,269,9,10,1,
        10,1,10,3,10,273,8,10,1,10,1,10,1,10,1,10,1,10,1,10,5,10,281,8,10,
        10,10,12,10,284,9,10,1,10,0,2,4,20,11,0,2,4,6,8,10,12,14,16,18,20,
        0,7,2,0,1,2,54,54,1,0,5,6,1,0,7,9,1,0,34,35,2,0,6,6,58,58,1,0,43,
        44,2,0,45,45,55,55,329,0,22,1,0,0,0,2,25,1,0,0,0,4,45,1,0,0,0,6,
        127,1,0,0,0,8,129,1,0,0,0,10,141,1,0,0,0,12,148,1,0,0,0,14,151,1,
        0,0,0,16,209,1,0,0,0,18,229,1,0,0,0,20,272,1,0,0,0,22,23,3,4,2,0,
        23,24,5,0,0,1,24,1,1,0,0,0,25,26,3,20,10,0,26,27,5,0,0,1,27,3,1,
        0,0,0,28,29,6,2,-1,0,29,33,3,10,5,0,30,32,3,12,6,0,31,30,1,0,0,0,
        32,35,1,0,0,0,33,31,1,0,0,0,33,34,1,0,0,0,34,46,1,0,0,0,35,33,1,
        0,0,0,36,37,7,0,0,0,37,41,3,10,5,0,38,40,3,12,6,0,39,38,1,0,0,0,
        40,43,1,0,0,0,41,39,1,0,0,0,41,42,1,0,0,0,42,46,1,0,0,0,43,41,1,
        0,0,0,44,46,3,6,3,0,45,28,1,0,0,0,45,36,1,0,0,0,45,44,1,0,0,0,46,
        70,1,0,0,0,47,48,10,7,0,0,48,49,5,4,0,0,49,69,3,4,2,8,50,51,10,6,
        0,0,51,52,7,1,0,0,52,69,3,4,2,7,53,54,10,5,0,0,54,55,7,2,0,0,55,
        69,3,4,2,6,56,57,10,4,0,0,57,58,5,10,0,0,58,69,3,4,2,4,59,60,10,
        3,0,0,60,61,5,11,0,0,61,69,3,4,2,3,62,63,10,2,0,0,63,64,5,12,0,0,
        64,69,3,4,2,2,65,66,10,8,0,0,66,67,5,3,0,0,67,69,3,20,10,0,68,47,
        1,0,0,0,68,50,1,0,0,0,68,53,1,0,0,0,68,56,1,0,0,0,68,59,1,0,0,0,
        68,62,1,0,0,0,68,65,1,0,0,0,69,72,1,0,0,0,70,68,1,0,0,0,70,71,1,
        0,0,0,71,5,1,0,0,0,72,70,1,0,0,0,73,74,5,13,0,0,74,79,3,8,4,0,75,
        76,5,14,0,0,76,78,3,8,4,0,77,75,1,0,0,0,78,81,1,0,0,0,79,77,1,0,
        0,0,79,80,1,0,0,0,80,82,1,0,0,0,81,79,1,0,0,0,82,83,5,15,0,0,83,
        84,3,4,2,0,84,128,1,0,0,0,85,86,5,16,0,0,86,87,3,8,4,0,87,88,5,17,
        0,0,88,89,3,4,2,0,89,128,1,0,0,0,90,91,5,18,0,0,91,92,3,8,4,0,92,
        93,5,9,0,0,93,94,3,4,2,0,94,95,5,19,0,0,95,96,3,4,2,0,96,128,1,0,
        0,0,97,99,5,20,0,0,98,100,5,21,0,0,99,98,1,0,0,0,99,100,1,0,0,0,
        100,101,1,0,0,0,101,102,3,8,4,0,102,103,5,22,0,0,103,108,3,8,4,0,
        104,105,5,14,0,0,105,107,3,8,4,0,106,104,1,0,0,0,107,110,1,0,0,0,
        108,106,1,0,0,0,108,109,1,0,0,0,109,111,1,0,0,0,110,108,1,0,0,0,
        111,112,5,9,0,0,112,113,3,4,2,0,113,114,5,19,0,0,114,115,3,4,2,0,
        115,128,1,0,0,0,116,117,5,23,0,0,117,118,3,4,2,0,118,119,5,24,0,
        0,119,120,3,4,2,0,120,121,5,25,0,0,121,122,3,4,2,0,122,128,1,0,0,
        0,123,124,5,56,0,0,124,125,5,48,0,0,125,126,5,15,0,0,126,128,3,4,
        2,0,127,73,1,0,0,0,127,85,1,0,0,0,127,90,1,0,0,0,127,97,1,0,0,0,
        127,116,1,0,0,0,127,123,1,0,0,0,128,7,1,0,0,0,129,132,5,47,0,0,130,
        131,5,26,0,0,131,133,3,20,10,0,132,130,1,0,0,0,132,133,1,0,0,0,133,
        9,1,0,0,0,134,142,3,16,8,0,135,136,5,27,0,0,136,137,3,4,2,0,137,
        138,5,22,0,0,138,139,3,14,7,0,139,140,5,28,0,0,140,142,1,0,0,0,141,
        134,1,0,0,0,141,135,1,0,0,0,142,11,1,0,0,0,143,149,3,16,8,0,144,
        145,5,29,0,0,145,146,3,20,10,0,146,147,5,30,0,0,147,149,1,0,0,0,
        148,143,1,0,0,0,148,144,1,0,0,0,149,13,1,0,0,0,150,152,5,31,0,0,
        151,150,1,0,0,0,151,152,1,0,0,0,152,153,1,0,0,0,153,154,5,32,0,0,
        154,155,5,33,0,0,155,156,3,4,2,0,156,157,5,31,0,0,157,158,5,47,0,
        0,158,159,5,10,0,0,159,160,5,47,0,0,160,161,5,33,0,0,161,162,3,4,
        2,0,162,15,1,0,0,0,163,165,5,58,0,0,164,163,1,0,0,0,164,165,1,0,
        0,0,165,166,1,0,0,0,166,210,5,46,0,0,167,210,7,3,0,0,168,210,5,47,
        0,0,169,174,5,32,0,0,170,171,5,29,0,0,171,172,3,20,10,0,172,173,
        5,30,0,0,173,175,1,0,0,0,174,170,1,0,0,0,174,175,1,0,0,0,175,210,
        1,0,0,0,176,177,5,36,0,0,177,178,3,4,2,0,178,179,5,37,0,0,179,210,
        1,0,0,0,180,181,5,38,0,0,181,182,3,4,2,0,182,183,5,14,0,0,183,184,
        3,4,2,0,184,185,5,39,0,0,185,210,1,0,0,0,186,187,5,36,0,0,187,210,
        5,37,0,0,188,189,5,40,0,0,189,210,3,16,8,0,190,195,5,41,0,0,191,
        192,5,7,0,0,192,193,5,54,0,0,193,195,5,8,0,0,194,190,1,0,0,0,194,
        191,1,0,0,0,195,210,1,0,0,0,196,197,5,49,0,0,197,206,5,36,0,0,198,
        203,3,18,9,0,199,200,5,14,0,0,200,202,3,18,9,0,201,199,1,0,0,0,202,
        205,1,0,0,0,203,201,1,0,0,0,203,204,1,0,0,0,204,207,1,0,0,0,205,
        203,1,0,0,0,206,198,1,0,0,0,206,207,1,0,0,0,207,208,1,0,0,0,208,
        210,5,37,0,0,209,164,1,0,0,0,209,167,1,0,0,0,209,168,1,0,0,0,209,
        169,1,0,0,0,209,176,1,0,0,0,209,180,1,0,0,0,209,186,1,0,0,0,209,
        188,1,0,0,0,209,194,1,0,0,0,209,196,1,0,0,0,210,17,1,0,0,0,211,230,
        5,50,0,0,212,214,7,4,0,0,213,212,1,0,0,0,213,214,1,0,0,0,214,215,
        1,0,0,0,215,218,5,46,0,0,216,217,5,15,0,0,217,219,5,46,0,0,218,216,
        1,0,0,0,218,219,1,0,0,0,219,230,1,0,0,0,220,222,5,47,0,0,221,220,
        1,0,0,0,222,223,1,0,0,0,223,221,1,0,0,0,223,224,1,0,0,0,224,225,
        1,0,0,0,225,227,5,42,0,0,226,221,1,0,0,0,226,227,1,0,0,0,227,228,
        1,0,0,0,228,230,3,4,2,0,229,211,1,0,0,0,229,213,1,0,0,0,229,226,
        1,0,0,0,230,19,1,0,0,0,231,232,6,10,-1,0,232,273,7,5,0,0,233,273,
        5,48,0,0,234,235,7,6,0,0,235,236,5,29,0,0,236,237,3,20,10,0,237,
        238,5,30,0,0,238,273,1,0,0,0,239,251,5,59,0,0,240,241,5,29,0,0,241,
        246,3,20,10,0,242,243,5,14,0,0,243,245,3,20,10,0,244,242,1,0,0,0,
        245,248,1,0,0,0,246,244,1,0,0,0,246,247,1,0,0,0,247,249,1,0,0,0,
        248,246,1,0,0,0,249,250,5,30,0,0,250,252,1,0,0,0,251,240,1,0,0,0,
        251,252,1,0,0,0,252,273,1,0,0,0,253,254,5,36,0,0,254,273,5,37,0,
        0,255,256,5,36,0,0,256,257,3,20,10,0,257,258,5,37,0,0,258,273,1,
        0,0,0,259,260,5,57,0,0,260,267,5,48,0,0,261,263,5,14,0,0,262,261,
        1,0,0,0,262,263,1,0,0,0,263,264,1,0,0,0,264,266,5,48,0,0,265,262,
        1,0,0,0,266,269,1,0,0,0,267,265,1,0,0,0,267,268,1,0,0,0,268,270,
        1,0,0,0,269,267,1,0,0,0,270,271,5,15,0,0,271,273,3,20,10,1,272,231,
        1,0,0,0,272,233,1,0,0,0,272,234,1,0,0,0,272,239,1,0,0,0,272,253,
        1,0,0,0,272,255,1,0,0,0,272,259,1,0,0,0,273,282,1,0,0,0,274,275,
        10,3,0,0,275,276,5,4,0,0,276,281,3,20,10,4,277,278,10,2,0,0,278,
        279,5,33,0,0,279,281,3,20,10,2,280,274,1,0,0,0,280,277,1,0,0,0,281,
        284,1,0,0,0,282,280,1,0,0,0,282,283,1,0,0,0,283,21,1,0,0,0,284,282,
        1,0,0,0,31,33,41,45,68,70,79,99,108,127,132,141,148,151,164,174,
        194,203,206,209,213,218,223,226,229,246,251,262,267,272,280,282
    ]

class LambdaPlusParser ( Parser ):

    grammarFileName = "LambdaPlus.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'fst'", "'snd'", "'@'", "'*'", "'+'", 
                     "'-'", "'<'", "'>'", "'='", "'::'", "':='", "';'", 
                     "'lambda'", "','", "'.'", "'fix'", "'is'", "'let'", 
                     "'in'", "'fun'", "'rec'", "'with'", "'if'", "'then'", 
                     "'else'", "':'", "'match'", "'end'", "'['", "']'", 
                     "'|'", "'Nil'", "'->'", "'true'", "'false'", "'('", 
                     "')'", "'{'", "'}'", "'!'", "'<fun>'", "'=>'", "'Int'", 
                     "'Bool'", "'List'" ]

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
                      "<INVALID>", "<INVALID>", "INT", "NAME", "TYPE_VARIABLE", 
                      "OWN_FORM", "TEXT", "COMMENT", "SPACE", "STRAY", "REF", 
                      "REF_TYPE", "TYPE_LAMBDA", "FORALL", "NEGATIVE", "OWN_TYPE" ]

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
    INT=46
    NAME=47
    TYPE_VARIABLE=48
    OWN_FORM=49
    TEXT=50
    COMMENT=51
    SPACE=52
    STRAY=53
    REF=54
    REF_TYPE=55
    TYPE_LAMBDA=56
    FORALL=57
    NEGATIVE=58
    OWN_TYPE=59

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
            if token in [7, 27, 32, 34, 35, 36, 38, 40, 41, 46, 47, 49, 58]:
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
            elif token in [1, 2, 54]:
                localctx = LambdaPlusParser.PrefixedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 36
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 18014398509481990) != 0)):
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
            elif token in [13, 16, 18, 20, 23, 56]:
                localctx = LambdaPlusParser.InnerContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 44
                localctx.term = self.openEnded()
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 70
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 68
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 47
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 48
                        localctx.op = self.match(LambdaPlusParser.T__3)
                        self.state = 49
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 2:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 50
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 51
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==5 or _la==6):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 52
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 3:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 53
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 54
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 896) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 55
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 4:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 56
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 57
                        localctx.op = self.match(LambdaPlusParser.T__9)
                        self.state = 58
                        localctx.right = self.expr(4)
                        pass

                    elif la_ == 5:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 59
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 60
                        localctx.op = self.match(LambdaPlusParser.T__10)
                        self.state = 61
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 6:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 62
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 63
                        localctx.op = self.match(LambdaPlusParser.T__11)
                        self.state = 64
                        localctx.right = self.expr(2)
                        pass

                    elif la_ == 7:
                        localctx = LambdaPlusParser.AnnotatedContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.term = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 65
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 66
                        self.match(LambdaPlusParser.T__2)
                        self.state = 67
                        localctx.annotation = self.type_(0)
                        pass

             
                self.state = 72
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
            self.state = 127
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [13]:
                localctx = LambdaPlusParser.LambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 73
                self.match(LambdaPlusParser.T__12)
                self.state = 74
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 79
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 75
                    self.match(LambdaPlusParser.T__13)
                    self.state = 76
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 81
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 82
                self.match(LambdaPlusParser.T__14)
                self.state = 83
                localctx.body = self.expr(0)
                pass
            elif token in [16]:
                localctx = LambdaPlusParser.FixContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 85
                self.match(LambdaPlusParser.T__15)
                self.state = 86
                localctx.name = self.binder()
                self.state = 87
                self.match(LambdaPlusParser.T__16)
                self.state = 88
                localctx.body = self.expr(0)
                pass
            elif token in [18]:
                localctx = LambdaPlusParser.LetContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 90
                self.match(LambdaPlusParser.T__17)
                self.state = 91
                localctx.name = self.binder()
                self.state = 92
                self.match(LambdaPlusParser.T__8)
                self.state = 93
                localctx.bound = self.expr(0)
                self.state = 94
                self.match(LambdaPlusParser.T__18)
                self.state = 95
                localctx.body = self.expr(0)
                pass
            elif token in [20]:
                localctx = LambdaPlusParser.FunContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 97
                self.match(LambdaPlusParser.T__19)
                self.state = 99
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==21:
                    self.state = 98
                    localctx.rec = self.match(LambdaPlusParser.T__20)


                self.state = 101
                localctx.name = self.binder()
                self.state = 102
                self.match(LambdaPlusParser.T__21)
                self.state = 103
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 108
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 104
                    self.match(LambdaPlusParser.T__13)
                    self.state = 105
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 110
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 111
                self.match(LambdaPlusParser.T__8)
                self.state = 112
                localctx.bound = self.expr(0)
                self.state = 113
                self.match(LambdaPlusParser.T__18)
                self.state = 114
                localctx.body = self.expr(0)
                pass
            elif token in [23]:
                localctx = LambdaPlusParser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 116
                self.match(LambdaPlusParser.T__22)
                self.state = 117
                localctx.condition = self.expr(0)
                self.state = 118
                self.match(LambdaPlusParser.T__23)
                self.state = 119
                localctx.then = self.expr(0)
                self.state = 120
                self.match(LambdaPlusParser.T__24)
                self.state = 121
                localctx.otherwise = self.expr(0)
                pass
            elif token in [56]:
                localctx = LambdaPlusParser.TypeLambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 123
                self.match(LambdaPlusParser.TYPE_LAMBDA)
                self.state = 124
                localctx.variable = self.match(LambdaPlusParser.TYPE_VARIABLE)
                self.state = 125
                self.match(LambdaPlusParser.T__14)
                self.state = 126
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
            self.state = 129
            localctx.name = self.match(LambdaPlusParser.NAME)
            self.state = 132
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==26:
                self.state = 130
                self.match(LambdaPlusParser.T__25)
                self.state = 131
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
            self.state = 141
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 32, 34, 35, 36, 38, 40, 41, 46, 47, 49, 58]:
                self.enterOuterAlt(localctx, 1)
                self.state = 134
                localctx.term = self.atom()
                pass
            elif token in [27]:
                self.enterOuterAlt(localctx, 2)
                self.state = 135
                self.match(LambdaPlusParser.T__26)
                self.state = 136
                localctx.scrutinee = self.expr(0)
                self.state = 137
                self.match(LambdaPlusParser.T__21)
                self.state = 138
                localctx.branches = self.arms()
                self.state = 139
                self.match(LambdaPlusParser.T__27)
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
            self.state = 148
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 32, 34, 35, 36, 38, 40, 41, 46, 47, 49, 58]:
                self.enterOuterAlt(localctx, 1)
                self.state = 143
                localctx.term = self.atom()
                pass
            elif token in [29]:
                self.enterOuterAlt(localctx, 2)
                self.state = 144
                self.match(LambdaPlusParser.T__28)
                self.state = 145
                localctx.annotation = self.type_(0)
                self.state = 146
                self.match(LambdaPlusParser.T__29)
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
            self.state = 151
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==31:
                self.state = 150
                self.match(LambdaPlusParser.T__30)


            self.state = 153
            self.match(LambdaPlusParser.T__31)
            self.state = 154
            self.match(LambdaPlusParser.T__32)
            self.state = 155
            localctx.ifNil = self.expr(0)
            self.state = 156
            self.match(LambdaPlusParser.T__30)
            self.state = 157
            localctx.head = self.match(LambdaPlusParser.NAME)
            self.state = 158
            self.match(LambdaPlusParser.T__9)
            self.state = 159
            localctx.tail = self.match(LambdaPlusParser.NAME)
            self.state = 160
            self.match(LambdaPlusParser.T__32)
            self.state = 161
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
            self.state = 209
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,18,self._ctx)
            if la_ == 1:
                localctx = LambdaPlusParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 164
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==58:
                    self.state = 163
                    localctx.sign = self.match(LambdaPlusParser.NEGATIVE)


                self.state = 166
                localctx.digits = self.match(LambdaPlusParser.INT)
                pass

            elif la_ == 2:
                localctx = LambdaPlusParser.BooleanContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 167
                _la = self._input.LA(1)
                if not(_la==34 or _la==35):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 3:
                localctx = LambdaPlusParser.VariableContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 168
                self.match(LambdaPlusParser.NAME)
                pass

            elif la_ == 4:
                localctx = LambdaPlusParser.NilContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 169
                self.match(LambdaPlusParser.T__31)
                self.state = 174
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
                if la_ == 1:
                    self.state = 170
                    self.match(LambdaPlusParser.T__28)
                    self.state = 171
                    localctx.annotation = self.type_(0)
                    self.state = 172
                    self.match(LambdaPlusParser.T__29)


                pass

            elif la_ == 5:
                localctx = LambdaPlusParser.ParenthesisedContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 176
                self.match(LambdaPlusParser.T__35)
                self.state = 177
                localctx.term = self.expr(0)
                self.state = 178
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 6:
                localctx = LambdaPlusParser.PairContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 180
                self.match(LambdaPlusParser.T__37)
                self.state = 181
                localctx.first = self.expr(0)
                self.state = 182
                self.match(LambdaPlusParser.T__13)
                self.state = 183
                localctx.second = self.expr(0)
                self.state = 184
                self.match(LambdaPlusParser.T__38)
                pass

            elif la_ == 7:
                localctx = LambdaPlusParser.UnitContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 186
                self.match(LambdaPlusParser.T__35)
                self.state = 187
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 8:
                localctx = LambdaPlusParser.DerefContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 188
                self.match(LambdaPlusParser.T__39)
                self.state = 189
                localctx.term = self.atom()
                pass

            elif la_ == 9:
                localctx = LambdaPlusParser.OpaqueContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 194
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [41]:
                    self.state = 190
                    self.match(LambdaPlusParser.T__40)
                    pass
                elif token in [7]:
                    self.state = 191
                    self.match(LambdaPlusParser.T__6)
                    self.state = 192
                    self.match(LambdaPlusParser.REF)
                    self.state = 193
                    self.match(LambdaPlusParser.T__7)
                    pass
                else:
                    raise NoViableAltException(self)

                pass

            elif la_ == 10:
                localctx = LambdaPlusParser.OwnContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 196
                localctx.form = self.match(LambdaPlusParser.OWN_FORM)
                self.state = 197
                self.match(LambdaPlusParser.T__35)
                self.state = 206
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 380206022902751430) != 0):
                    self.state = 198
                    localctx._ownPart = self.ownPart()
                    localctx.parts.append(localctx._ownPart)
                    self.state = 203
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==14:
                        self.state = 199
                        self.match(LambdaPlusParser.T__13)
                        self.state = 200
                        localctx._ownPart = self.ownPart()
                        localctx.parts.append(localctx._ownPart)
                        self.state = 205
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 208
                self.match(LambdaPlusParser.T__36)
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
            self.state = 229
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,23,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 211
                localctx.quoted = self.match(LambdaPlusParser.TEXT)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 213
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==6 or _la==58:
                    self.state = 212
                    localctx.sign = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==6 or _la==58):
                        localctx.sign = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 215
                localctx.digits = self.match(LambdaPlusParser.INT)
                self.state = 218
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==15:
                    self.state = 216
                    self.match(LambdaPlusParser.T__14)
                    self.state = 217
                    localctx.fraction = self.match(LambdaPlusParser.INT)


                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 226
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,22,self._ctx)
                if la_ == 1:
                    self.state = 221 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while True:
                        self.state = 220
                        localctx._NAME = self.match(LambdaPlusParser.NAME)
                        localctx.binders.append(localctx._NAME)
                        self.state = 223 
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if not (_la==47):
                            break

                    self.state = 225
                    self.match(LambdaPlusParser.T__41)


                self.state = 228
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
            self.state = 272
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,28,self._ctx)
            if la_ == 1:
                localctx = LambdaPlusParser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 232
                _la = self._input.LA(1)
                if not(_la==43 or _la==44):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 2:
                localctx = LambdaPlusParser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 233
                self.match(LambdaPlusParser.TYPE_VARIABLE)
                pass

            elif la_ == 3:
                localctx = LambdaPlusParser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 234
                _la = self._input.LA(1)
                if not(_la==45 or _la==55):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 235
                self.match(LambdaPlusParser.T__28)
                self.state = 236
                localctx.element = self.type_(0)
                self.state = 237
                self.match(LambdaPlusParser.T__29)
                pass

            elif la_ == 4:
                localctx = LambdaPlusParser.OwnTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 239
                localctx.name = self.match(LambdaPlusParser.OWN_TYPE)
                self.state = 251
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,25,self._ctx)
                if la_ == 1:
                    self.state = 240
                    self.match(LambdaPlusParser.T__28)
                    self.state = 241
                    localctx._type = self.type_(0)
                    localctx.arguments.append(localctx._type)
                    self.state = 246
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==14:
                        self.state = 242
                        self.match(LambdaPlusParser.T__13)
                        self.state = 243
                        localctx._type = self.type_(0)
                        localctx.arguments.append(localctx._type)
                        self.state = 248
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 249
                    self.match(LambdaPlusParser.T__29)


                pass

            elif la_ == 5:
                localctx = LambdaPlusParser.UnitTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 253
                self.match(LambdaPlusParser.T__35)
                self.state = 254
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 6:
                localctx = LambdaPlusParser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 255
                self.match(LambdaPlusParser.T__35)
                self.state = 256
                localctx.term = self.type_(0)
                self.state = 257
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 7:
                localctx = LambdaPlusParser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 259
                self.match(LambdaPlusParser.FORALL)
                self.state = 260
                localctx._TYPE_VARIABLE = self.match(LambdaPlusParser.TYPE_VARIABLE)
                localctx.variables.append(localctx._TYPE_VARIABLE)
                self.state = 267
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14 or _la==48:
                    self.state = 262
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 261
                        self.match(LambdaPlusParser.T__13)


                    self.state = 264
                    localctx._TYPE_VARIABLE = self.match(LambdaPlusParser.TYPE_VARIABLE)
                    localctx.variables.append(localctx._TYPE_VARIABLE)
                    self.state = 269
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 270
                self.match(LambdaPlusParser.T__14)
                self.state = 271
                localctx.body = self.type_(1)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 282
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,30,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 280
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,29,self._ctx)
                    if la_ == 1:
                        localctx = LambdaPlusParser.BinaryTypeContext(self, LambdaPlusParser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 274
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 275
                        localctx.op = self.match(LambdaPlusParser.T__3)
                        self.state = 276
                        localctx.right = self.type_(4)
                        pass

                    elif la_ == 2:
                        localctx = LambdaPlusParser.BinaryTypeContext(self, LambdaPlusParser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 277
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 278
                        localctx.op = self.match(LambdaPlusParser.T__32)
                        self.state = 279
                        localctx.right = self.type_(2)
                        pass

             
                self.state = 284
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
                return self.precpred(self._ctx, 7)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 5:
                return self.precpred(self._ctx, 2)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 8)
         

    def type_sempred(self, localctx:TypeContext, predIndex:int):
            if predIndex == 7:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 8:
                return self.precpred(self._ctx, 2)
         




