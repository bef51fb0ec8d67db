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
        4,1,52,266,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,1,0,1,0,1,0,5,0,24,8,0,10,0,12,0,27,9,
        0,1,0,1,0,1,0,5,0,32,8,0,10,0,12,0,35,9,0,1,0,1,0,1,0,3,0,40,8,0,
        1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,
        1,0,1,0,1,0,1,0,1,0,5,0,63,8,0,10,0,12,0,66,9,0,1,1,3,1,69,8,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,82,8,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,95,8,1,1,2,1,2,3,2,99,8,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,109,8,2,1,2,1,2,1,2,1,2,3,2,115,
        8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,127,8,2,3,2,129,
        8,2,1,2,1,2,1,2,5,2,134,8,2,10,2,12,2,137,9,2,1,3,1,3,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,157,8,
        3,1,3,5,3,160,8,3,10,3,12,3,163,9,3,1,3,1,3,3,3,167,8,3,1,3,1,3,
        1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,178,8,3,10,3,12,3,181,9,3,1,4,1,
        4,1,4,1,5,1,5,1,5,1,6,1,6,1,6,1,6,5,6,193,8,6,10,6,12,6,196,9,6,
        1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,
        1,6,3,6,215,8,6,1,6,1,6,1,6,1,6,1,6,5,6,222,8,6,10,6,12,6,225,9,
        6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,
        6,3,6,243,8,6,1,7,1,7,1,7,3,7,248,8,7,1,8,1,8,1,8,1,8,1,8,1,8,1,
        8,3,8,257,8,8,1,9,1,9,1,9,1,9,1,9,3,9,264,8,9,1,9,0,3,0,4,6,10,0,
        2,4,6,8,10,12,14,16,18,0,6,1,0,11,12,1,0,2,3,1,0,4,6,1,0,16,17,1,
        0,26,27,2,0,28,28,49,49,305,0,39,1,0,0,0,2,94,1,0,0,0,4,128,1,0,
        0,0,6,166,1,0,0,0,8,182,1,0,0,0,10,185,1,0,0,0,12,242,1,0,0,0,14,
        244,1,0,0,0,16,256,1,0,0,0,18,263,1,0,0,0,20,21,6,0,-1,0,21,25,3,
        16,8,0,22,24,3,18,9,0,23,22,1,0,0,0,24,27,1,0,0,0,25,23,1,0,0,0,
        25,26,1,0,0,0,26,40,1,0,0,0,27,25,1,0,0,0,28,29,5,48,0,0,29,33,3,
        16,8,0,30,32,3,18,9,0,31,30,1,0,0,0,32,35,1,0,0,0,33,31,1,0,0,0,
        33,34,1,0,0,0,34,40,1,0,0,0,35,33,1,0,0,0,36,37,7,0,0,0,37,40,3,
        0,0,2,38,40,3,12,6,0,39,20,1,0,0,0,39,28,1,0,0,0,39,36,1,0,0,0,39,
        38,1,0,0,0,40,64,1,0,0,0,41,42,10,9,0,0,42,43,5,1,0,0,43,63,3,0,
        0,10,44,45,10,8,0,0,45,46,7,1,0,0,46,63,3,0,0,9,47,48,10,7,0,0,48,
        49,7,2,0,0,49,63,3,0,0,8,50,51,10,6,0,0,51,52,5,7,0,0,52,63,3,0,
        0,6,53,54,10,5,0,0,54,55,5,8,0,0,55,63,3,0,0,5,56,57,10,3,0,0,57,
        58,5,10,0,0,58,63,3,0,0,3,59,60,10,4,0,0,60,61,5,9,0,0,61,63,3,6,
        3,0,62,41,1,0,0,0,62,44,1,0,0,0,62,47,1,0,0,0,62,50,1,0,0,0,62,53,
        1,0,0,0,62,56,1,0,0,0,62,59,1,0,0,0,63,66,1,0,0,0,64,62,1,0,0,0,
        64,65,1,0,0,0,65,1,1,0,0,0,66,64,1,0,0,0,67,69,5,13,0,0,68,67,1,
        0,0,0,68,69,1,0,0,0,69,70,1,0,0,0,70,71,5,14,0,0,71,72,5,15,0,0,
        72,73,3,0,0,0,73,74,5,13,0,0,74,75,5,43,0,0,75,76,5,7,0,0,76,77,
        5,43,0,0,77,78,5,15,0,0,78,79,3,0,0,0,79,95,1,0,0,0,80,82,5,13,0,
        0,81,80,1,0,0,0,81,82,1,0,0,0,82,83,1,0,0,0,83,84,5,11,0,0,84,85,
        5,43,0,0,85,86,5,15,0,0,86,87,3,0,0,0,87,88,5,13,0,0,88,89,5,12,
        0,0,89,90,5,43,0,0,90,91,5,15,0,0,91,92,3,0,0,0,92,95,1,0,0,0,93,
        95,1,0,0,0,94,68,1,0,0,0,94,81,1,0,0,0,94,93,1,0,0,0,95,3,1,0,0,
        0,96,98,6,2,-1,0,97,99,5,52,0,0,98,97,1,0,0,0,98,99,1,0,0,0,99,100,
        1,0,0,0,100,129,5,42,0,0,101,129,7,3,0,0,102,129,5,43,0,0,103,108,
        5,14,0,0,104,105,5,18,0,0,105,106,3,6,3,0,106,107,5,19,0,0,107,109,
        1,0,0,0,108,104,1,0,0,0,108,109,1,0,0,0,109,129,1,0,0,0,110,111,
        5,20,0,0,111,114,3,0,0,0,112,113,5,21,0,0,113,115,3,0,0,0,114,112,
        1,0,0,0,114,115,1,0,0,0,115,116,1,0,0,0,116,117,5,22,0,0,117,129,
        1,0,0,0,118,119,5,20,0,0,119,129,5,22,0,0,120,121,5,24,0,0,121,129,
        3,4,2,2,122,127,5,25,0,0,123,124,5,4,0,0,124,125,5,48,0,0,125,127,
        5,5,0,0,126,122,1,0,0,0,126,123,1,0,0,0,127,129,1,0,0,0,128,96,1,
        0,0,0,128,101,1,0,0,0,128,102,1,0,0,0,128,103,1,0,0,0,128,110,1,
        0,0,0,128,118,1,0,0,0,128,120,1,0,0,0,128,126,1,0,0,0,129,135,1,
        0,0,0,130,131,10,3,0,0,131,132,5,23,0,0,132,134,5,42,0,0,133,130,
        1,0,0,0,134,137,1,0,0,0,135,133,1,0,0,0,135,136,1,0,0,0,136,5,1,
        0,0,0,137,135,1,0,0,0,138,139,6,3,-1,0,139,167,7,4,0,0,140,167,5,
        44,0,0,141,142,7,5,0,0,142,143,5,18,0,0,143,144,3,6,3,0,144,145,
        5,19,0,0,145,167,1,0,0,0,146,147,5,20,0,0,147,167,5,22,0,0,148,167,
        5,24,0,0,149,150,5,20,0,0,150,151,3,6,3,0,151,152,5,22,0,0,152,167,
        1,0,0,0,153,154,5,51,0,0,154,161,5,44,0,0,155,157,5,21,0,0,156,155,
        1,0,0,0,156,157,1,0,0,0,157,158,1,0,0,0,158,160,5,44,0,0,159,156,
        1,0,0,0,160,163,1,0,0,0,161,159,1,0,0,0,161,162,1,0,0,0,162,164,
        1,0,0,0,163,161,1,0,0,0,164,165,5,23,0,0,165,167,3,6,3,1,166,138,
        1,0,0,0,166,140,1,0,0,0,166,141,1,0,0,0,166,146,1,0,0,0,166,148,
        1,0,0,0,166,149,1,0,0,0,166,153,1,0,0,0,167,179,1,0,0,0,168,169,
        10,4,0,0,169,170,5,1,0,0,170,178,3,6,3,5,171,172,10,3,0,0,172,173,
        5,2,0,0,173,178,3,6,3,4,174,175,10,2,0,0,175,176,5,15,0,0,176,178,
        3,6,3,2,177,168,1,0,0,0,177,171,1,0,0,0,177,174,1,0,0,0,178,181,
        1,0,0,0,179,177,1,0,0,0,179,180,1,0,0,0,180,7,1,0,0,0,181,179,1,
        0,0,0,182,183,3,0,0,0,183,184,5,0,0,1,184,9,1,0,0,0,185,186,3,6,
        3,0,186,187,5,0,0,1,187,11,1,0,0,0,188,189,5,29,0,0,189,194,3,14,
        7,0,190,191,5,21,0,0,191,193,3,14,7,0,192,190,1,0,0,0,193,196,1,
        0,0,0,194,192,1,0,0,0,194,195,1,0,0,0,195,197,1,0,0,0,196,194,1,
        0,0,0,197,198,5,23,0,0,198,199,3,0,0,0,199,243,1,0,0,0,200,201,5,
        30,0,0,201,202,3,14,7,0,202,203,5,31,0,0,203,204,3,0,0,0,204,243,
        1,0,0,0,205,206,5,32,0,0,206,207,3,14,7,0,207,208,5,6,0,0,208,209,
        3,0,0,0,209,210,5,33,0,0,210,211,3,0,0,0,211,243,1,0,0,0,212,214,
        5,34,0,0,213,215,5,35,0,0,214,213,1,0,0,0,214,215,1,0,0,0,215,216,
        1,0,0,0,216,217,3,14,7,0,217,218,5,36,0,0,218,223,3,14,7,0,219,220,
        5,21,0,0,220,222,3,14,7,0,221,219,1,0,0,0,222,225,1,0,0,0,223,221,
        1,0,0,0,223,224,1,0,0,0,224,226,1,0,0,0,225,223,1,0,0,0,226,227,
        5,6,0,0,227,228,3,0,0,0,228,229,5,33,0,0,229,230,3,0,0,0,230,243,
        1,0,0,0,231,232,5,37,0,0,232,233,3,0,0,0,233,234,5,38,0,0,234,235,
        3,0,0,0,235,236,5,39,0,0,236,237,3,0,0,0,237,243,1,0,0,0,238,239,
        5,50,0,0,239,240,5,44,0,0,240,241,5,23,0,0,241,243,3,0,0,0,242,188,
        1,0,0,0,242,200,1,0,0,0,242,205,1,0,0,0,242,212,1,0,0,0,242,231,
        1,0,0,0,242,238,1,0,0,0,243,13,1,0,0,0,244,247,5,43,0,0,245,246,
        5,9,0,0,246,248,3,6,3,0,247,245,1,0,0,0,247,248,1,0,0,0,248,15,1,
        0,0,0,249,257,3,4,2,0,250,251,5,40,0,0,251,252,3,0,0,0,252,253,5,
        36,0,0,253,254,3,2,1,0,254,255,5,41,0,0,255,257,1,0,0,0,256,249,
        1,0,0,0,256,250,1,0,0,0,257,17,1,0,0,0,258,264,3,4,2,0,259,260,5,
        18,0,0,260,261,3,6,3,0,261,262,5,19,0,0,262,264,1,0,0,0,263,258,
        1,0,0,0,263,259,1,0,0,0,264,19,1,0,0,0,26,25,33,39,62,64,68,81,94,
        98,108,114,126,128,135,156,161,166,177,179,194,214,223,242,247,256,
        263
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
                     "'else'", "'match'", "'end'" ]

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
                      "<INVALID>", "<INVALID>", "INT", "NAME", "TYPE_VARIABLE", 
                      "COMMENT", "SPACE", "STRAY", "REF", "REF_TYPE", "TYPE_LAMBDA", 
                      "FORALL", "NEGATIVE" ]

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

    ruleNames =  [ "expr", "arms", "atom", "type", "wholeProgram", "wholeType", 
                   "openEnded", "binder", "callee", "argument" ]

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
    INT=42
    NAME=43
    TYPE_VARIABLE=44
    COMMENT=45
    SPACE=46
    STRAY=47
    REF=48
    REF_TYPE=49
    TYPE_LAMBDA=50
    FORALL=51
    NEGATIVE=52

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
            self.state = 39
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [4, 14, 16, 17, 20, 24, 25, 40, 42, 43, 52]:
                localctx = Lambda2025Parser.ApplicationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 21
                localctx.head = self.callee()
                self.state = 25
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,0,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 22
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 27
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,0,self._ctx)

                pass
            elif token in [48]:
                localctx = Lambda2025Parser.PrefixedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 28
                localctx.op = self.match(Lambda2025Parser.REF)
                self.state = 29
                localctx.head = self.callee()
                self.state = 33
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,1,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 30
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 35
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,1,self._ctx)

                pass
            elif token in [11, 12]:
                localctx = Lambda2025Parser.InjectContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 36
                localctx.side = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==11 or _la==12):
                    localctx.side = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 37
                localctx.term = self.expr(2)
                pass
            elif token in [29, 30, 32, 34, 37, 50]:
                localctx = Lambda2025Parser.InnerContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 38
                localctx.term = self.openEnded()
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 64
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 62
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 41
                        if not self.precpred(self._ctx, 9):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 9)")
                        self.state = 42
                        localctx.op = self.match(Lambda2025Parser.T__0)
                        self.state = 43
                        localctx.right = self.expr(10)
                        pass

                    elif la_ == 2:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 44
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 45
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==2 or _la==3):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 46
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 3:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 47
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 48
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 112) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 49
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 4:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 50
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 51
                        localctx.op = self.match(Lambda2025Parser.T__6)
                        self.state = 52
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 5:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 53
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 54
                        localctx.op = self.match(Lambda2025Parser.T__7)
                        self.state = 55
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 6:
                        localctx = Lambda2025Parser.BinaryContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 56
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 57
                        localctx.op = self.match(Lambda2025Parser.T__9)
                        self.state = 58
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 7:
                        localctx = Lambda2025Parser.AnnotatedContext(self, Lambda2025Parser.ExprContext(self, _parentctx, _parentState))
                        localctx.term = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 59
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 60
                        self.match(Lambda2025Parser.T__8)
                        self.state = 61
                        localctx.annotation = self.type_(0)
                        pass

             
                self.state = 66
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
            self.state = 94
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.ListArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 68
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13:
                    self.state = 67
                    self.match(Lambda2025Parser.T__12)


                self.state = 70
                self.match(Lambda2025Parser.T__13)
                self.state = 71
                self.match(Lambda2025Parser.T__14)
                self.state = 72
                localctx.ifNil = self.expr(0)
                self.state = 73
                self.match(Lambda2025Parser.T__12)
                self.state = 74
                localctx.head = self.match(Lambda2025Parser.NAME)
                self.state = 75
                self.match(Lambda2025Parser.T__6)
                self.state = 76
                localctx.tail = self.match(Lambda2025Parser.NAME)
                self.state = 77
                self.match(Lambda2025Parser.T__14)
                self.state = 78
                localctx.ifCons = self.expr(0)
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.SumArmsContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 81
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13:
                    self.state = 80
                    self.match(Lambda2025Parser.T__12)


                self.state = 83
                self.match(Lambda2025Parser.T__10)
                self.state = 84
                localctx.left = self.match(Lambda2025Parser.NAME)
                self.state = 85
                self.match(Lambda2025Parser.T__14)
                self.state = 86
                localctx.ifLeft = self.expr(0)
                self.state = 87
                self.match(Lambda2025Parser.T__12)
                self.state = 88
                self.match(Lambda2025Parser.T__11)
                self.state = 89
                localctx.right = self.match(Lambda2025Parser.NAME)
                self.state = 90
                self.match(Lambda2025Parser.T__14)
                self.state = 91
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
            self.state = 128
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,12,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.NumberContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 98
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==52:
                    self.state = 97
                    localctx.sign = self.match(Lambda2025Parser.NEGATIVE)


                self.state = 100
                localctx.digits = self.match(Lambda2025Parser.INT)
                pass

            elif la_ == 2:
                localctx = Lambda2025Parser.BooleanContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 101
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
                self.state = 102
                self.match(Lambda2025Parser.NAME)
                pass

            elif la_ == 4:
                localctx = Lambda2025Parser.NilContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 103
                self.match(Lambda2025Parser.T__13)
                self.state = 108
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
                if la_ == 1:
                    self.state = 104
                    self.match(Lambda2025Parser.T__17)
                    self.state = 105
                    localctx.annotation = self.type_(0)
                    self.state = 106
                    self.match(Lambda2025Parser.T__18)


                pass

            elif la_ == 5:
                localctx = Lambda2025Parser.PairOrParenthesisedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 110
                self.match(Lambda2025Parser.T__19)
                self.state = 111
                localctx.first = self.expr(0)
                self.state = 114
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==21:
                    self.state = 112
                    self.match(Lambda2025Parser.T__20)
                    self.state = 113
                    localctx.second = self.expr(0)


                self.state = 116
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 6:
                localctx = Lambda2025Parser.UnitContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 118
                self.match(Lambda2025Parser.T__19)
                self.state = 119
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 7:
                localctx = Lambda2025Parser.DerefContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 120
                self.match(Lambda2025Parser.T__23)
                self.state = 121
                localctx.term = self.atom(2)
                pass

            elif la_ == 8:
                localctx = Lambda2025Parser.OpaqueContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 126
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [25]:
                    self.state = 122
                    self.match(Lambda2025Parser.T__24)
                    pass
                elif token in [4]:
                    self.state = 123
                    self.match(Lambda2025Parser.T__3)
                    self.state = 124
                    self.match(Lambda2025Parser.REF)
                    self.state = 125
                    self.match(Lambda2025Parser.T__4)
                    pass
                else:
                    raise NoViableAltException(self)

                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 135
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,13,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = Lambda2025Parser.ProjectionContext(self, Lambda2025Parser.AtomContext(self, _parentctx, _parentState))
                    localctx.term = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_atom)
                    self.state = 130
                    if not self.precpred(self._ctx, 3):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                    self.state = 131
                    self.match(Lambda2025Parser.T__22)
                    self.state = 132
                    localctx.side = self.match(Lambda2025Parser.INT) 
                self.state = 137
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,13,self._ctx)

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
            self.state = 166
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,16,self._ctx)
            if la_ == 1:
                localctx = Lambda2025Parser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 139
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
                self.state = 140
                self.match(Lambda2025Parser.TYPE_VARIABLE)
                pass

            elif la_ == 3:
                localctx = Lambda2025Parser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 141
                _la = self._input.LA(1)
                if not(_la==28 or _la==49):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 142
                self.match(Lambda2025Parser.T__17)
                self.state = 143
                localctx.element = self.type_(0)
                self.state = 144
                self.match(Lambda2025Parser.T__18)
                pass

            elif la_ == 4:
                localctx = Lambda2025Parser.UnitTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 146
                self.match(Lambda2025Parser.T__19)
                self.state = 147
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 5:
                localctx = Lambda2025Parser.VoidTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 148
                self.match(Lambda2025Parser.T__23)
                pass

            elif la_ == 6:
                localctx = Lambda2025Parser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 149
                self.match(Lambda2025Parser.T__19)
                self.state = 150
                localctx.term = self.type_(0)
                self.state = 151
                self.match(Lambda2025Parser.T__21)
                pass

            elif la_ == 7:
                localctx = Lambda2025Parser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 153
                self.match(Lambda2025Parser.FORALL)
                self.state = 154
                localctx._TYPE_VARIABLE = self.match(Lambda2025Parser.TYPE_VARIABLE)
                localctx.variables.append(localctx._TYPE_VARIABLE)
                self.state = 161
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21 or _la==44:
                    self.state = 156
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==21:
                        self.state = 155
                        self.match(Lambda2025Parser.T__20)


                    self.state = 158
                    localctx._TYPE_VARIABLE = self.match(Lambda2025Parser.TYPE_VARIABLE)
                    localctx.variables.append(localctx._TYPE_VARIABLE)
                    self.state = 163
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 164
                self.match(Lambda2025Parser.T__22)
                self.state = 165
                localctx.body = self.type_(1)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 179
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,18,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 177
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
                    if la_ == 1:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 168
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 169
                        localctx.op = self.match(Lambda2025Parser.T__0)
                        self.state = 170
                        localctx.right = self.type_(5)
                        pass

                    elif la_ == 2:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 171
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 172
                        localctx.op = self.match(Lambda2025Parser.T__1)
                        self.state = 173
                        localctx.right = self.type_(4)
                        pass

                    elif la_ == 3:
                        localctx = Lambda2025Parser.BinaryTypeContext(self, Lambda2025Parser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 174
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 175
                        localctx.op = self.match(Lambda2025Parser.T__14)
                        self.state = 176
                        localctx.right = self.type_(2)
                        pass

             
                self.state = 181
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,18,self._ctx)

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
            self.state = 182
            localctx.term = self.expr(0)
            self.state = 183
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
            self.state = 185
            localctx.term = self.type_(0)
            self.state = 186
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
            self.state = 242
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [29]:
                localctx = Lambda2025Parser.LambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 188
                self.match(Lambda2025Parser.T__28)
                self.state = 189
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 194
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 190
                    self.match(Lambda2025Parser.T__20)
                    self.state = 191
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 196
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 197
                self.match(Lambda2025Parser.T__22)
                self.state = 198
                localctx.body = self.expr(0)
                pass
            elif token in [30]:
                localctx = Lambda2025Parser.FixContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 200
                self.match(Lambda2025Parser.T__29)
                self.state = 201
                localctx.name = self.binder()
                self.state = 202
                self.match(Lambda2025Parser.T__30)
                self.state = 203
                localctx.body = self.expr(0)
                pass
            elif token in [32]:
                localctx = Lambda2025Parser.LetContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 205
                self.match(Lambda2025Parser.T__31)
                self.state = 206
                localctx.name = self.binder()
                self.state = 207
                self.match(Lambda2025Parser.T__5)
                self.state = 208
                localctx.bound = self.expr(0)
                self.state = 209
                self.match(Lambda2025Parser.T__32)
                self.state = 210
                localctx.body = self.expr(0)
                pass
            elif token in [34]:
                localctx = Lambda2025Parser.FunContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 212
                self.match(Lambda2025Parser.T__33)
                self.state = 214
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==35:
                    self.state = 213
                    localctx.rec = self.match(Lambda2025Parser.T__34)


                self.state = 216
                localctx.name = self.binder()
                self.state = 217
                self.match(Lambda2025Parser.T__35)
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
                self.match(Lambda2025Parser.T__5)
                self.state = 227
                localctx.bound = self.expr(0)
                self.state = 228
                self.match(Lambda2025Parser.T__32)
                self.state = 229
                localctx.body = self.expr(0)
                pass
            elif token in [37]:
                localctx = Lambda2025Parser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 231
                self.match(Lambda2025Parser.T__36)
                self.state = 232
                localctx.condition = self.expr(0)
                self.state = 233
                self.match(Lambda2025Parser.T__37)
                self.state = 234
                localctx.then = self.expr(0)
                self.state = 235
                self.match(Lambda2025Parser.T__38)
                self.state = 236
                localctx.otherwise = self.expr(0)
                pass
            elif token in [50]:
                localctx = Lambda2025Parser.TypeLambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 238
                self.match(Lambda2025Parser.TYPE_LAMBDA)
                self.state = 239
                localctx.variable = self.match(Lambda2025Parser.TYPE_VARIABLE)
                self.state = 240
                self.match(Lambda2025Parser.T__22)
                self.state = 241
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
            self.state = 244
            localctx.name = self.match(Lambda2025Parser.NAME)
            self.state = 247
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==9:
                self.state = 245
                self.match(Lambda2025Parser.T__8)
                self.state = 246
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
            self.state = 256
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [4, 14, 16, 17, 20, 24, 25, 42, 43, 52]:
                self.enterOuterAlt(localctx, 1)
                self.state = 249
                localctx.term = self.atom(0)
                pass
            elif token in [40]:
                self.enterOuterAlt(localctx, 2)
                self.state = 250
                self.match(Lambda2025Parser.T__39)
                self.state = 251
                localctx.scrutinee = self.expr(0)
                self.state = 252
                self.match(Lambda2025Parser.T__35)
                self.state = 253
                localctx.branches = self.arms()
                self.state = 254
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
            self.state = 263
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [4, 14, 16, 17, 20, 24, 25, 42, 43, 52]:
                self.enterOuterAlt(localctx, 1)
                self.state = 258
                localctx.term = self.atom(0)
                pass
            elif token in [18]:
                self.enterOuterAlt(localctx, 2)
                self.state = 259
                self.match(Lambda2025Parser.T__17)
                self.state = 260
                localctx.annotation = self.type_(0)
                self.state = 261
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
                return self.precpred(self._ctx, 3)
         

    def type_sempred(self, localctx:TypeContext, predIndex:int):
            if predIndex == 8:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 9:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 10:
                return self.precpred(self._ctx, 2)
         




