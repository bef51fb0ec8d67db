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
        4,1,55,237,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,1,0,1,0,1,0,1,1,1,1,1,1,1,2,1,2,1,2,5,
        2,30,8,2,10,2,12,2,33,9,2,1,2,1,2,1,2,5,2,38,8,2,10,2,12,2,41,9,
        2,1,2,3,2,44,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,67,8,2,10,2,12,2,70,9,2,
        1,3,1,3,1,3,1,3,5,3,76,8,3,10,3,12,3,79,9,3,1,3,1,3,1,3,1,3,1,3,
        1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,98,8,3,1,3,1,
        3,1,3,1,3,1,3,5,3,105,8,3,10,3,12,3,108,9,3,1,3,1,3,1,3,1,3,1,3,
        1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,126,8,3,1,4,1,4,
        1,4,3,4,131,8,4,1,5,1,5,1,5,1,5,1,5,1,5,1,5,3,5,140,8,5,1,6,1,6,
        1,6,1,6,1,6,3,6,147,8,6,1,7,3,7,150,8,7,1,7,1,7,1,7,1,7,1,7,1,7,
        1,7,1,7,1,7,1,7,1,8,3,8,163,8,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,
        3,8,173,8,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,
        1,8,1,8,1,8,1,8,1,8,3,8,193,8,8,3,8,195,8,8,1,9,1,9,1,9,1,9,1,9,
        1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,3,9,214,8,9,1,9,
        5,9,217,8,9,10,9,12,9,220,9,9,1,9,1,9,3,9,224,8,9,1,9,1,9,1,9,1,
        9,1,9,1,9,5,9,232,8,9,10,9,12,9,235,9,9,1,9,0,2,4,18,10,0,2,4,6,
        8,10,12,14,16,18,0,6,2,0,1,2,51,51,1,0,5,6,1,0,7,9,1,0,34,35,1,0,
        42,43,2,0,44,44,52,52,269,0,20,1,0,0,0,2,23,1,0,0,0,4,43,1,0,0,0,
        6,125,1,0,0,0,8,127,1,0,0,0,10,139,1,0,0,0,12,146,1,0,0,0,14,149,
        1,0,0,0,16,194,1,0,0,0,18,223,1,0,0,0,20,21,3,4,2,0,21,22,5,0,0,
        1,22,1,1,0,0,0,23,24,3,18,9,0,24,25,5,0,0,1,25,3,1,0,0,0,26,27,6,
        2,-1,0,27,31,3,10,5,0,28,30,3,12,6,0,29,28,1,0,0,0,30,33,1,0,0,0,
        31,29,1,0,0,0,31,32,1,0,0,0,32,44,1,0,0,0,33,31,1,0,0,0,34,35,7,
        0,0,0,35,39,3,10,5,0,36,38,3,12,6,0,37,36,1,0,0,0,38,41,1,0,0,0,
        39,37,1,0,0,0,39,40,1,0,0,0,40,44,1,0,0,0,41,39,1,0,0,0,42,44,3,
        6,3,0,43,26,1,0,0,0,43,34,1,0,0,0,43,42,1,0,0,0,44,68,1,0,0,0,45,
        46,10,7,0,0,46,47,5,4,0,0,47,67,3,4,2,8,48,49,10,6,0,0,49,50,7,1,
        0,0,50,67,3,4,2,7,51,52,10,5,0,0,52,53,7,2,0,0,53,67,3,4,2,6,54,
        55,10,4,0,0,55,56,5,10,0,0,56,67,3,4,2,4,57,58,10,3,0,0,58,59,5,
        11,0,0,59,67,3,4,2,3,60,61,10,2,0,0,61,62,5,12,0,0,62,67,3,4,2,2,
        63,64,10,8,0,0,64,65,5,3,0,0,65,67,3,18,9,0,66,45,1,0,0,0,66,48,
        1,0,0,0,66,51,1,0,0,0,66,54,1,0,0,0,66,57,1,0,0,0,66,60,1,0,0,0,
        66,63,1,0,0,0,67,70,1,0,0,0,68,66,1,0,0,0,68,69,1,0,0,0,69,5,1,0,
        0,0,70,68,1,0,0,0,71,72,5,13,0,0,72,77,3,8,4,0,73,74,5,14,0,0,74,
        76,3,8,4,0,75,73,1,0,0,0,76,79,1,0,0,0,77,75,1,0,0,0,77,78,1,0,0,
        0,78,80,1,0,0,0,79,77,1,0,0,0,80,81,5,15,0,0,81,82,3,4,2,0,82,126,
        1,0,0,0,83,84,5,16,0,0,84,85,3,8,4,0,85,86,5,17,0,0,86,87,3,4,2,
        0,87,126,1,0,0,0,88,89,5,18,0,0,89,90,3,8,4,0,90,91,5,9,0,0,91,92,
        3,4,2,0,92,93,5,19,0,0,93,94,3,4,2,0,94,126,1,0,0,0,95,97,5,20,0,
        0,96,98,5,21,0,0,97,96,1,0,0,0,97,98,1,0,0,0,98,99,1,0,0,0,99,100,
        3,8,4,0,100,101,5,22,0,0,101,106,3,8,4,0,102,103,5,14,0,0,103,105,
        3,8,4,0,104,102,1,0,0,0,105,108,1,0,0,0,106,104,1,0,0,0,106,107,
        1,0,0,0,107,109,1,0,0,0,108,106,1,0,0,0,109,110,5,9,0,0,110,111,
        3,4,2,0,111,112,5,19,0,0,112,113,3,4,2,0,113,126,1,0,0,0,114,115,
        5,23,0,0,115,116,3,4,2,0,116,117,5,24,0,0,117,118,3,4,2,0,118,119,
        5,25,0,0,119,120,3,4,2,0,120,126,1,0,0,0,121,122,5,53,0,0,122,123,
        5,47,0,0,123,124,5,15,0,0,124,126,3,4,2,0,125,71,1,0,0,0,125,83,
        1,0,0,0,125,88,1,0,0,0,125,95,1,0,0,0,125,114,1,0,0,0,125,121,1,
        0,0,0,126,7,1,0,0,0,127,130,5,46,0,0,128,129,5,26,0,0,129,131,3,
        18,9,0,130,128,1,0,0,0,130,131,1,0,0,0,131,9,1,0,0,0,132,140,3,16,
        8,0,133,134,5,27,0,0,134,135,3,4,2,0,135,136,5,22,0,0,136,137,3,
        14,7,0,137,138,5,28,0,0,138,140,1,0,0,0,139,132,1,0,0,0,139,133,
        1,0,0,0,140,11,1,0,0,0,141,147,3,16,8,0,142,143,5,29,0,0,143,144,
        3,18,9,0,144,145,5,30,0,0,145,147,1,0,0,0,146,141,1,0,0,0,146,142,
        1,0,0,0,147,13,1,0,0,0,148,150,5,31,0,0,149,148,1,0,0,0,149,150,
        1,0,0,0,150,151,1,0,0,0,151,152,5,32,0,0,152,153,5,33,0,0,153,154,
        3,4,2,0,154,155,5,31,0,0,155,156,5,46,0,0,156,157,5,10,0,0,157,158,
        5,46,0,0,158,159,5,33,0,0,159,160,3,4,2,0,160,15,1,0,0,0,161,163,
        5,55,0,0,162,161,1,0,0,0,162,163,1,0,0,0,163,164,1,0,0,0,164,195,
        5,45,0,0,165,195,7,3,0,0,166,195,5,46,0,0,167,172,5,32,0,0,168,169,
        5,29,0,0,169,170,3,18,9,0,170,171,5,30,0,0,171,173,1,0,0,0,172,168,
        1,0,0,0,172,173,1,0,0,0,173,195,1,0,0,0,174,175,5,36,0,0,175,176,
        3,4,2,0,176,177,5,37,0,0,177,195,1,0,0,0,178,179,5,38,0,0,179,180,
        3,4,2,0,180,181,5,14,0,0,181,182,3,4,2,0,182,183,5,39,0,0,183,195,
        1,0,0,0,184,185,5,36,0,0,185,195,5,37,0,0,186,187,5,40,0,0,187,195,
        3,16,8,0,188,193,5,41,0,0,189,190,5,7,0,0,190,191,5,51,0,0,191,193,
        5,8,0,0,192,188,1,0,0,0,192,189,1,0,0,0,193,195,1,0,0,0,194,162,
        1,0,0,0,194,165,1,0,0,0,194,166,1,0,0,0,194,167,1,0,0,0,194,174,
        1,0,0,0,194,178,1,0,0,0,194,184,1,0,0,0,194,186,1,0,0,0,194,192,
        1,0,0,0,195,17,1,0,0,0,196,197,6,9,-1,0,197,224,7,4,0,0,198,224,
        5,47,0,0,199,200,7,5,0,0,200,201,5,29,0,0,201,202,3,18,9,0,202,203,
        5,30,0,0,203,224,1,0,0,0,204,205,5,36,0,0,205,224,5,37,0,0,206,207,
        5,36,0,0,207,208,3,18,9,0,208,209,5,37,0,0,209,224,1,0,0,0,210,211,
        5,54,0,0,211,218,5,47,0,0,212,214,5,14,0,0,213,212,1,0,0,0,213,214,
        1,0,0,0,214,215,1,0,0,0,215,217,5,47,0,0,216,213,1,0,0,0,217,220,
        1,0,0,0,218,216,1,0,0,0,218,219,1,0,0,0,219,221,1,0,0,0,220,218,
        1,0,0,0,221,222,5,15,0,0,222,224,3,18,9,1,223,196,1,0,0,0,223,198,
        1,0,0,0,223,199,1,0,0,0,223,204,1,0,0,0,223,206,1,0,0,0,223,210,
        1,0,0,0,224,233,1,0,0,0,225,226,10,3,0,0,226,227,5,4,0,0,227,232,
        3,18,9,4,228,229,10,2,0,0,229,230,5,33,0,0,230,232,3,18,9,2,231,
        225,1,0,0,0,231,228,1,0,0,0,232,235,1,0,0,0,233,231,1,0,0,0,233,
        234,1,0,0,0,234,19,1,0,0,0,235,233,1,0,0,0,22,31,39,43,66,68,77,
        97,106,125,130,139,146,149,162,172,192,194,213,218,223,231,233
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
                     "')'", "'{'", "'}'", "'!'", "'<fun>'", "'Int'", "'Bool'", 
                     "'List'" ]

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
                      "<INVALID>", "INT", "NAME", "TYPE_VARIABLE", "COMMENT", 
                      "SPACE", "STRAY", "REF", "REF_TYPE", "TYPE_LAMBDA", 
                      "FORALL", "NEGATIVE" ]

    RULE_wholeProgram = 0
    RULE_wholeType = 1
    RULE_expr = 2
    RULE_openEnded = 3
    RULE_binder = 4
    RULE_callee = 5
    RULE_argument = 6
    RULE_arms = 7
    RULE_atom = 8
    RULE_type = 9

    ruleNames =  [ "wholeProgram", "wholeType", "expr", "openEnded", "binder", 
                   "callee", "argument", "arms", "atom", "type" ]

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
    INT=45
    NAME=46
    TYPE_VARIABLE=47
    COMMENT=48
    SPACE=49
    STRAY=50
    REF=51
    REF_TYPE=52
    TYPE_LAMBDA=53
    FORALL=54
    NEGATIVE=55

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
            self.state = 20
            localctx.term = self.expr(0)
            self.state = 21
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
            self.state = 23
            localctx.term = self.type_(0)
            self.state = 24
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
            self.state = 43
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 27, 32, 34, 35, 36, 38, 40, 41, 45, 46, 55]:
                localctx = LambdaPlusParser.ApplicationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 27
                localctx.head = self.callee()
                self.state = 31
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,0,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 28
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 33
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,0,self._ctx)

                pass
            elif token in [1, 2, 51]:
                localctx = LambdaPlusParser.PrefixedContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 34
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 2251799813685254) != 0)):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 35
                localctx.head = self.callee()
                self.state = 39
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,1,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 36
                        localctx._argument = self.argument()
                        localctx.arguments.append(localctx._argument) 
                    self.state = 41
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,1,self._ctx)

                pass
            elif token in [13, 16, 18, 20, 23, 53]:
                localctx = LambdaPlusParser.InnerContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 42
                localctx.term = self.openEnded()
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 68
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 66
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 45
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 46
                        localctx.op = self.match(LambdaPlusParser.T__3)
                        self.state = 47
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 2:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 48
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 49
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==5 or _la==6):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 50
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 3:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 51
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 52
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 896) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 53
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 4:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 54
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 55
                        localctx.op = self.match(LambdaPlusParser.T__9)
                        self.state = 56
                        localctx.right = self.expr(4)
                        pass

                    elif la_ == 5:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 57
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 58
                        localctx.op = self.match(LambdaPlusParser.T__10)
                        self.state = 59
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 6:
                        localctx = LambdaPlusParser.BinaryContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 60
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 61
                        localctx.op = self.match(LambdaPlusParser.T__11)
                        self.state = 62
                        localctx.right = self.expr(2)
                        pass

                    elif la_ == 7:
                        localctx = LambdaPlusParser.AnnotatedContext(self, LambdaPlusParser.ExprContext(self, _parentctx, _parentState))
                        localctx.term = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 63
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 64
                        self.match(LambdaPlusParser.T__2)
                        self.state = 65
                        localctx.annotation = self.type_(0)
                        pass

             
                self.state = 70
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
            self.state = 125
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [13]:
                localctx = LambdaPlusParser.LambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 71
                self.match(LambdaPlusParser.T__12)
                self.state = 72
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 77
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 73
                    self.match(LambdaPlusParser.T__13)
                    self.state = 74
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 79
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 80
                self.match(LambdaPlusParser.T__14)
                self.state = 81
                localctx.body = self.expr(0)
                pass
            elif token in [16]:
                localctx = LambdaPlusParser.FixContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 83
                self.match(LambdaPlusParser.T__15)
                self.state = 84
                localctx.name = self.binder()
                self.state = 85
                self.match(LambdaPlusParser.T__16)
                self.state = 86
                localctx.body = self.expr(0)
                pass
            elif token in [18]:
                localctx = LambdaPlusParser.LetContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 88
                self.match(LambdaPlusParser.T__17)
                self.state = 89
                localctx.name = self.binder()
                self.state = 90
                self.match(LambdaPlusParser.T__8)
                self.state = 91
                localctx.bound = self.expr(0)
                self.state = 92
                self.match(LambdaPlusParser.T__18)
                self.state = 93
                localctx.body = self.expr(0)
                pass
            elif token in [20]:
                localctx = LambdaPlusParser.FunContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 95
                self.match(LambdaPlusParser.T__19)
                self.state = 97
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==21:
                    self.state = 96
                    localctx.rec = self.match(LambdaPlusParser.T__20)


                self.state = 99
                localctx.name = self.binder()
                self.state = 100
                self.match(LambdaPlusParser.T__21)
                self.state = 101
                localctx._binder = self.binder()
                localctx.parameters.append(localctx._binder)
                self.state = 106
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14:
                    self.state = 102
                    self.match(LambdaPlusParser.T__13)
                    self.state = 103
                    localctx._binder = self.binder()
                    localctx.parameters.append(localctx._binder)
                    self.state = 108
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 109
                self.match(LambdaPlusParser.T__8)
                self.state = 110
                localctx.bound = self.expr(0)
                self.state = 111
                self.match(LambdaPlusParser.T__18)
                self.state = 112
                localctx.body = self.expr(0)
                pass
            elif token in [23]:
                localctx = LambdaPlusParser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 114
                self.match(LambdaPlusParser.T__22)
                self.state = 115
                localctx.condition = self.expr(0)
                self.state = 116
                self.match(LambdaPlusParser.T__23)
                self.state = 117
                localctx.then = self.expr(0)
                self.state = 118
                self.match(LambdaPlusParser.T__24)
                self.state = 119
                localctx.otherwise = self.expr(0)
                pass
            elif token in [53]:
                localctx = LambdaPlusParser.TypeLambdaContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 121
                self.match(LambdaPlusParser.TYPE_LAMBDA)
                self.state = 122
                localctx.variable = self.match(LambdaPlusParser.TYPE_VARIABLE)
                self.state = 123
                self.match(LambdaPlusParser.T__14)
                self.state = 124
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
            self.state = 127
            localctx.name = self.match(LambdaPlusParser.NAME)
            self.state = 130
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==26:
                self.state = 128
                self.match(LambdaPlusParser.T__25)
                self.state = 129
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
            self.state = 139
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 32, 34, 35, 36, 38, 40, 41, 45, 46, 55]:
                self.enterOuterAlt(localctx, 1)
                self.state = 132
                localctx.term = self.atom()
                pass
            elif token in [27]:
                self.enterOuterAlt(localctx, 2)
                self.state = 133
                self.match(LambdaPlusParser.T__26)
                self.state = 134
                localctx.scrutinee = self.expr(0)
                self.state = 135
                self.match(LambdaPlusParser.T__21)
                self.state = 136
                localctx.branches = self.arms()
                self.state = 137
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
            self.state = 146
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 32, 34, 35, 36, 38, 40, 41, 45, 46, 55]:
                self.enterOuterAlt(localctx, 1)
                self.state = 141
                localctx.term = self.atom()
                pass
            elif token in [29]:
                self.enterOuterAlt(localctx, 2)
                self.state = 142
                self.match(LambdaPlusParser.T__28)
                self.state = 143
                localctx.annotation = self.type_(0)
                self.state = 144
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
            self.state = 149
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==31:
                self.state = 148
                self.match(LambdaPlusParser.T__30)


            self.state = 151
            self.match(LambdaPlusParser.T__31)
            self.state = 152
            self.match(LambdaPlusParser.T__32)
            self.state = 153
            localctx.ifNil = self.expr(0)
            self.state = 154
            self.match(LambdaPlusParser.T__30)
            self.state = 155
            localctx.head = self.match(LambdaPlusParser.NAME)
            self.state = 156
            self.match(LambdaPlusParser.T__9)
            self.state = 157
            localctx.tail = self.match(LambdaPlusParser.NAME)
            self.state = 158
            self.match(LambdaPlusParser.T__32)
            self.state = 159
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
            self.state = 194
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,16,self._ctx)
            if la_ == 1:
                localctx = LambdaPlusParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 162
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==55:
                    self.state = 161
                    localctx.sign = self.match(LambdaPlusParser.NEGATIVE)


                self.state = 164
                localctx.digits = self.match(LambdaPlusParser.INT)
                pass

            elif la_ == 2:
                localctx = LambdaPlusParser.BooleanContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 165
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
                self.state = 166
                self.match(LambdaPlusParser.NAME)
                pass

            elif la_ == 4:
                localctx = LambdaPlusParser.NilContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 167
                self.match(LambdaPlusParser.T__31)
                self.state = 172
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
                if la_ == 1:
                    self.state = 168
                    self.match(LambdaPlusParser.T__28)
                    self.state = 169
                    localctx.annotation = self.type_(0)
                    self.state = 170
                    self.match(LambdaPlusParser.T__29)


                pass

            elif la_ == 5:
                localctx = LambdaPlusParser.ParenthesisedContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 174
                self.match(LambdaPlusParser.T__35)
                self.state = 175
                localctx.term = self.expr(0)
                self.state = 176
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 6:
                localctx = LambdaPlusParser.PairContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 178
                self.match(LambdaPlusParser.T__37)
                self.state = 179
                localctx.first = self.expr(0)
                self.state = 180
                self.match(LambdaPlusParser.T__13)
                self.state = 181
                localctx.second = self.expr(0)
                self.state = 182
                self.match(LambdaPlusParser.T__38)
                pass

            elif la_ == 7:
                localctx = LambdaPlusParser.UnitContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 184
                self.match(LambdaPlusParser.T__35)
                self.state = 185
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 8:
                localctx = LambdaPlusParser.DerefContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 186
                self.match(LambdaPlusParser.T__39)
                self.state = 187
                localctx.term = self.atom()
                pass

            elif la_ == 9:
                localctx = LambdaPlusParser.OpaqueContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 192
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [41]:
                    self.state = 188
                    self.match(LambdaPlusParser.T__40)
                    pass
                elif token in [7]:
                    self.state = 189
                    self.match(LambdaPlusParser.T__6)
                    self.state = 190
                    self.match(LambdaPlusParser.REF)
                    self.state = 191
                    self.match(LambdaPlusParser.T__7)
                    pass
                else:
                    raise NoViableAltException(self)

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
        _startState = 18
        self.enterRecursionRule(localctx, 18, self.RULE_type, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 223
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,19,self._ctx)
            if la_ == 1:
                localctx = LambdaPlusParser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 197
                _la = self._input.LA(1)
                if not(_la==42 or _la==43):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 2:
                localctx = LambdaPlusParser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 198
                self.match(LambdaPlusParser.TYPE_VARIABLE)
                pass

            elif la_ == 3:
                localctx = LambdaPlusParser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 199
                _la = self._input.LA(1)
                if not(_la==44 or _la==52):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 200
                self.match(LambdaPlusParser.T__28)
                self.state = 201
                localctx.element = self.type_(0)
                self.state = 202
                self.match(LambdaPlusParser.T__29)
                pass

            elif la_ == 4:
                localctx = LambdaPlusParser.UnitTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 204
                self.match(LambdaPlusParser.T__35)
                self.state = 205
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 5:
                localctx = LambdaPlusParser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 206
                self.match(LambdaPlusParser.T__35)
                self.state = 207
                localctx.term = self.type_(0)
                self.state = 208
                self.match(LambdaPlusParser.T__36)
                pass

            elif la_ == 6:
                localctx = LambdaPlusParser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 210
                self.match(LambdaPlusParser.FORALL)
                self.state = 211
                localctx._TYPE_VARIABLE = self.match(LambdaPlusParser.TYPE_VARIABLE)
                localctx.variables.append(localctx._TYPE_VARIABLE)
                self.state = 218
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==14 or _la==47:
                    self.state = 213
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 212
                        self.match(LambdaPlusParser.T__13)


                    self.state = 215
                    localctx._TYPE_VARIABLE = self.match(LambdaPlusParser.TYPE_VARIABLE)
                    localctx.variables.append(localctx._TYPE_VARIABLE)
                    self.state = 220
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 221
                self.match(LambdaPlusParser.T__14)
                self.state = 222
                localctx.body = self.type_(1)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 233
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,21,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 231
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,20,self._ctx)
                    if la_ == 1:
                        localctx = LambdaPlusParser.BinaryTypeContext(self, LambdaPlusParser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 225
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 226
                        localctx.op = self.match(LambdaPlusParser.T__3)
                        self.state = 227
                        localctx.right = self.type_(4)
                        pass

                    elif la_ == 2:
                        localctx = LambdaPlusParser.BinaryTypeContext(self, LambdaPlusParser.TypeContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                        self.state = 228
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 229
                        localctx.op = self.match(LambdaPlusParser.T__32)
                        self.state = 230
                        localctx.right = self.type_(2)
                        pass

             
                self.state = 235
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,21,self._ctx)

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
        self._predicates[9] = self.type_sempred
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
         




