# Generated from Nano.g4 by ANTLR 4.13.2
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
        4,1,41,187,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,0,1,
        0,3,0,15,8,0,1,0,1,0,1,0,1,1,1,1,1,1,1,2,1,2,1,2,5,2,26,8,2,10,2,
        12,2,29,9,2,1,2,1,2,4,2,33,8,2,11,2,12,2,34,1,2,1,2,1,2,1,2,1,2,
        5,2,42,8,2,10,2,12,2,45,9,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        1,2,1,2,1,2,3,2,59,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,5,2,76,8,2,10,2,12,2,79,9,2,1,3,3,3,82,8,3,1,3,
        1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,95,8,3,10,3,12,3,98,
        9,3,3,3,100,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,109,8,3,10,3,12,
        3,112,9,3,3,3,114,8,3,1,3,3,3,117,8,3,1,4,1,4,3,4,121,8,4,1,4,1,
        4,1,4,3,4,126,8,4,1,4,4,4,129,8,4,11,4,12,4,130,1,4,3,4,134,8,4,
        1,4,3,4,137,8,4,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,
        5,5,151,8,5,10,5,12,5,154,9,5,1,5,1,5,3,5,158,8,5,1,5,1,5,1,5,1,
        5,1,5,1,5,1,5,3,5,167,8,5,1,5,5,5,170,8,5,10,5,12,5,173,9,5,1,5,
        1,5,3,5,177,8,5,1,5,1,5,1,5,5,5,182,8,5,10,5,12,5,185,9,5,1,5,0,
        2,4,10,6,0,2,4,6,8,10,0,7,1,0,3,4,1,0,5,6,1,0,8,11,1,0,19,20,2,0,
        4,4,40,40,1,0,29,30,1,0,32,33,219,0,14,1,0,0,0,2,19,1,0,0,0,4,58,
        1,0,0,0,6,116,1,0,0,0,8,136,1,0,0,0,10,176,1,0,0,0,12,13,5,32,0,
        0,13,15,5,1,0,0,14,12,1,0,0,0,14,15,1,0,0,0,15,16,1,0,0,0,16,17,
        3,4,2,0,17,18,5,0,0,1,18,1,1,0,0,0,19,20,3,10,5,0,20,21,5,0,0,1,
        21,3,1,0,0,0,22,23,6,2,-1,0,23,27,3,6,3,0,24,26,3,6,3,0,25,24,1,
        0,0,0,26,29,1,0,0,0,27,25,1,0,0,0,27,28,1,0,0,0,28,59,1,0,0,0,29,
        27,1,0,0,0,30,32,5,12,0,0,31,33,5,32,0,0,32,31,1,0,0,0,33,34,1,0,
        0,0,34,32,1,0,0,0,34,35,1,0,0,0,35,36,1,0,0,0,36,37,5,13,0,0,37,
        59,3,4,2,3,38,39,5,14,0,0,39,43,5,32,0,0,40,42,5,32,0,0,41,40,1,
        0,0,0,42,45,1,0,0,0,43,41,1,0,0,0,43,44,1,0,0,0,44,46,1,0,0,0,45,
        43,1,0,0,0,46,47,5,1,0,0,47,48,3,4,2,0,48,49,5,15,0,0,49,50,3,4,
        2,2,50,59,1,0,0,0,51,52,5,16,0,0,52,53,3,4,2,0,53,54,5,17,0,0,54,
        55,3,4,2,0,55,56,5,18,0,0,56,57,3,4,2,1,57,59,1,0,0,0,58,22,1,0,
        0,0,58,30,1,0,0,0,58,38,1,0,0,0,58,51,1,0,0,0,59,77,1,0,0,0,60,61,
        10,8,0,0,61,62,5,2,0,0,62,76,3,4,2,9,63,64,10,7,0,0,64,65,7,0,0,
        0,65,76,3,4,2,8,66,67,10,6,0,0,67,68,7,1,0,0,68,76,3,4,2,7,69,70,
        10,5,0,0,70,71,5,7,0,0,71,76,3,4,2,5,72,73,10,4,0,0,73,74,7,2,0,
        0,74,76,3,4,2,5,75,60,1,0,0,0,75,63,1,0,0,0,75,66,1,0,0,0,75,69,
        1,0,0,0,75,72,1,0,0,0,76,79,1,0,0,0,77,75,1,0,0,0,77,78,1,0,0,0,
        78,5,1,0,0,0,79,77,1,0,0,0,80,82,5,40,0,0,81,80,1,0,0,0,81,82,1,
        0,0,0,82,83,1,0,0,0,83,117,5,31,0,0,84,117,7,3,0,0,85,117,5,32,0,
        0,86,87,5,21,0,0,87,88,3,4,2,0,88,89,5,22,0,0,89,117,1,0,0,0,90,
        99,5,23,0,0,91,96,3,4,2,0,92,93,5,24,0,0,93,95,3,4,2,0,94,92,1,0,
        0,0,95,98,1,0,0,0,96,94,1,0,0,0,96,97,1,0,0,0,97,100,1,0,0,0,98,
        96,1,0,0,0,99,91,1,0,0,0,99,100,1,0,0,0,100,101,1,0,0,0,101,117,
        5,25,0,0,102,117,5,26,0,0,103,104,5,34,0,0,104,113,5,21,0,0,105,
        110,3,8,4,0,106,107,5,24,0,0,107,109,3,8,4,0,108,106,1,0,0,0,109,
        112,1,0,0,0,110,108,1,0,0,0,110,111,1,0,0,0,111,114,1,0,0,0,112,
        110,1,0,0,0,113,105,1,0,0,0,113,114,1,0,0,0,114,115,1,0,0,0,115,
        117,5,22,0,0,116,81,1,0,0,0,116,84,1,0,0,0,116,85,1,0,0,0,116,86,
        1,0,0,0,116,90,1,0,0,0,116,102,1,0,0,0,116,103,1,0,0,0,117,7,1,0,
        0,0,118,137,5,35,0,0,119,121,7,4,0,0,120,119,1,0,0,0,120,121,1,0,
        0,0,121,122,1,0,0,0,122,125,5,31,0,0,123,124,5,27,0,0,124,126,5,
        31,0,0,125,123,1,0,0,0,125,126,1,0,0,0,126,137,1,0,0,0,127,129,5,
        32,0,0,128,127,1,0,0,0,129,130,1,0,0,0,130,128,1,0,0,0,130,131,1,
        0,0,0,131,132,1,0,0,0,132,134,5,28,0,0,133,128,1,0,0,0,133,134,1,
        0,0,0,134,135,1,0,0,0,135,137,3,4,2,0,136,118,1,0,0,0,136,120,1,
        0,0,0,136,133,1,0,0,0,137,9,1,0,0,0,138,139,6,5,-1,0,139,177,7,5,
        0,0,140,177,7,6,0,0,141,142,5,23,0,0,142,143,3,10,5,0,143,144,5,
        25,0,0,144,177,1,0,0,0,145,157,5,41,0,0,146,147,5,23,0,0,147,152,
        3,10,5,0,148,149,5,24,0,0,149,151,3,10,5,0,150,148,1,0,0,0,151,154,
        1,0,0,0,152,150,1,0,0,0,152,153,1,0,0,0,153,155,1,0,0,0,154,152,
        1,0,0,0,155,156,5,25,0,0,156,158,1,0,0,0,157,146,1,0,0,0,157,158,
        1,0,0,0,158,177,1,0,0,0,159,160,5,21,0,0,160,161,3,10,5,0,161,162,
        5,22,0,0,162,177,1,0,0,0,163,164,5,39,0,0,164,171,7,6,0,0,165,167,
        5,24,0,0,166,165,1,0,0,0,166,167,1,0,0,0,167,168,1,0,0,0,168,170,
        7,6,0,0,169,166,1,0,0,0,170,173,1,0,0,0,171,169,1,0,0,0,171,172,
        1,0,0,0,172,174,1,0,0,0,173,171,1,0,0,0,174,175,5,27,0,0,175,177,
        3,10,5,1,176,138,1,0,0,0,176,140,1,0,0,0,176,141,1,0,0,0,176,145,
        1,0,0,0,176,159,1,0,0,0,176,163,1,0,0,0,177,183,1,0,0,0,178,179,
        10,2,0,0,179,180,5,13,0,0,180,182,3,10,5,2,181,178,1,0,0,0,182,185,
        1,0,0,0,183,181,1,0,0,0,183,184,1,0,0,0,184,11,1,0,0,0,185,183,1,
        0,0,0,24,14,27,34,43,58,75,77,81,96,99,110,113,116,120,125,130,133,
        136,152,157,166,171,176,183
    ]

class NanoParser ( Parser ):

    grammarFileName = "Nano.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'='", "'*'", "'+'", "'-'", "'&&'", "'||'", 
                     "':'", "'=='", "'/='", "'<'", "'<='", "'\\'", "'->'", 
                     "'let'", "'in'", "'if'", "'then'", "'else'", "'True'", 
                     "'False'", "'('", "')'", "'['", "','", "']'", "'<fun>'", 
                     "'.'", "'=>'", "'Int'", "'Bool'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "INT", "NAME", 
                      "TYPE_VARIABLE", "OWN_FORM", "TEXT", "COMMENT", "SPACE", 
                      "STRAY", "FORALL", "NEGATIVE", "OWN_TYPE" ]

    RULE_wholeProgram = 0
    RULE_wholeType = 1
    RULE_expr = 2
    RULE_atom = 3
    RULE_ownPart = 4
    RULE_type = 5

    ruleNames =  [ "wholeProgram", "wholeType", "expr", "atom", "ownPart", 
                   "type" ]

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
    INT=31
    NAME=32
    TYPE_VARIABLE=33
    OWN_FORM=34
    TEXT=35
    COMMENT=36
    SPACE=37
    STRAY=38
    FORALL=39
    NEGATIVE=40
    OWN_TYPE=41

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
            return self.getToken(NanoParser.EOF, 0)

        def expr(self):
            return self.getTypedRuleContext(NanoParser.ExprContext,0)


        def NAME(self):
            return self.getToken(NanoParser.NAME, 0)

        def getRuleIndex(self):
            return NanoParser.RULE_wholeProgram




    def wholeProgram(self):

        localctx = NanoParser.WholeProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_wholeProgram)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 14
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
            if la_ == 1:
                self.state = 12
                self.match(NanoParser.NAME)
                self.state = 13
                self.match(NanoParser.T__0)


            self.state = 16
            localctx.term = self.expr(0)
            self.state = 17
            self.match(NanoParser.EOF)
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
            return self.getToken(NanoParser.EOF, 0)

        def type_(self):
            return self.getTypedRuleContext(NanoParser.TypeContext,0)


        def getRuleIndex(self):
            return NanoParser.RULE_wholeType




    def wholeType(self):

        localctx = NanoParser.WholeTypeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_wholeType)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 19
            localctx.term = self.type_(0)
            self.state = 20
            self.match(NanoParser.EOF)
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
            return NanoParser.RULE_expr

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class ComparisonContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.ExprContext)
            else:
                return self.getTypedRuleContext(NanoParser.ExprContext,i)



    class NanoLambdaContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self._NAME = None # Token
            self.parameters = list() # of Tokens
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(NanoParser.ExprContext,0)

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(NanoParser.NAME)
            else:
                return self.getToken(NanoParser.NAME, i)


    class NanoApplicationContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self.head = None # AtomContext
            self._atom = None # AtomContext
            self.arguments = list() # of AtomContexts
            self.copyFrom(ctx)

        def atom(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.AtomContext)
            else:
                return self.getTypedRuleContext(NanoParser.AtomContext,i)



    class NanoLetContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self.name = None # Token
            self._NAME = None # Token
            self.parameters = list() # of Tokens
            self.bound = None # ExprContext
            self.body = None # ExprContext
            self.copyFrom(ctx)

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(NanoParser.NAME)
            else:
                return self.getToken(NanoParser.NAME, i)
        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.ExprContext)
            else:
                return self.getTypedRuleContext(NanoParser.ExprContext,i)



    class BinaryContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.ExprContext)
            else:
                return self.getTypedRuleContext(NanoParser.ExprContext,i)



    class IfContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self.condition = None # ExprContext
            self.then = None # ExprContext
            self.otherwise = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.ExprContext)
            else:
                return self.getTypedRuleContext(NanoParser.ExprContext,i)




    def expr(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = NanoParser.ExprContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 4
        self.enterRecursionRule(localctx, 4, self.RULE_expr, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 58
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [19, 20, 21, 23, 26, 31, 32, 34, 40]:
                localctx = NanoParser.NanoApplicationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 23
                localctx.head = self.atom()
                self.state = 27
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,1,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 24
                        localctx._atom = self.atom()
                        localctx.arguments.append(localctx._atom) 
                    self.state = 29
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,1,self._ctx)

                pass
            elif token in [12]:
                localctx = NanoParser.NanoLambdaContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 30
                self.match(NanoParser.T__11)
                self.state = 32 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 31
                    localctx._NAME = self.match(NanoParser.NAME)
                    localctx.parameters.append(localctx._NAME)
                    self.state = 34 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==32):
                        break

                self.state = 36
                self.match(NanoParser.T__12)
                self.state = 37
                localctx.body = self.expr(3)
                pass
            elif token in [14]:
                localctx = NanoParser.NanoLetContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 38
                self.match(NanoParser.T__13)
                self.state = 39
                localctx.name = self.match(NanoParser.NAME)
                self.state = 43
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==32:
                    self.state = 40
                    localctx._NAME = self.match(NanoParser.NAME)
                    localctx.parameters.append(localctx._NAME)
                    self.state = 45
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 46
                self.match(NanoParser.T__0)
                self.state = 47
                localctx.bound = self.expr(0)
                self.state = 48
                self.match(NanoParser.T__14)
                self.state = 49
                localctx.body = self.expr(2)
                pass
            elif token in [16]:
                localctx = NanoParser.IfContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 51
                self.match(NanoParser.T__15)
                self.state = 52
                localctx.condition = self.expr(0)
                self.state = 53
                self.match(NanoParser.T__16)
                self.state = 54
                localctx.then = self.expr(0)
                self.state = 55
                self.match(NanoParser.T__17)
                self.state = 56
                localctx.otherwise = self.expr(1)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 77
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,6,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 75
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,5,self._ctx)
                    if la_ == 1:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 60
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 61
                        localctx.op = self.match(NanoParser.T__1)
                        self.state = 62
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 2:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 63
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 64
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==3 or _la==4):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 65
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 3:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 66
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 67
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==5 or _la==6):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 68
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 4:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 69
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 70
                        localctx.op = self.match(NanoParser.T__6)
                        self.state = 71
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 5:
                        localctx = NanoParser.ComparisonContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 72
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 73
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 3840) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 74
                        localctx.right = self.expr(5)
                        pass

             
                self.state = 79
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,6,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class AtomContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return NanoParser.RULE_atom

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class VariableContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def NAME(self):
            return self.getToken(NanoParser.NAME, 0)


    class NumberContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self.sign = None # Token
            self.digits = None # Token
            self.copyFrom(ctx)

        def INT(self):
            return self.getToken(NanoParser.INT, 0)
        def NEGATIVE(self):
            return self.getToken(NanoParser.NEGATIVE, 0)


    class OpaqueContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class OwnContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self.form = None # Token
            self._ownPart = None # OwnPartContext
            self.parts = list() # of OwnPartContexts
            self.copyFrom(ctx)

        def OWN_FORM(self):
            return self.getToken(NanoParser.OWN_FORM, 0)
        def ownPart(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.OwnPartContext)
            else:
                return self.getTypedRuleContext(NanoParser.OwnPartContext,i)



    class BooleanContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class ParenthesisedContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self.term = None # ExprContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(NanoParser.ExprContext,0)



    class NanoListContext(AtomContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.AtomContext
            super().__init__(parser)
            self._expr = None # ExprContext
            self.elements = list() # of ExprContexts
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.ExprContext)
            else:
                return self.getTypedRuleContext(NanoParser.ExprContext,i)




    def atom(self):

        localctx = NanoParser.AtomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_atom)
        self._la = 0 # Token type
        try:
            self.state = 116
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [31, 40]:
                localctx = NanoParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 81
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==40:
                    self.state = 80
                    localctx.sign = self.match(NanoParser.NEGATIVE)


                self.state = 83
                localctx.digits = self.match(NanoParser.INT)
                pass
            elif token in [19, 20]:
                localctx = NanoParser.BooleanContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 84
                _la = self._input.LA(1)
                if not(_la==19 or _la==20):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [32]:
                localctx = NanoParser.VariableContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 85
                self.match(NanoParser.NAME)
                pass
            elif token in [21]:
                localctx = NanoParser.ParenthesisedContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 86
                self.match(NanoParser.T__20)
                self.state = 87
                localctx.term = self.expr(0)
                self.state = 88
                self.match(NanoParser.T__21)
                pass
            elif token in [23]:
                localctx = NanoParser.NanoListContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 90
                self.match(NanoParser.T__22)
                self.state = 99
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1123213201408) != 0):
                    self.state = 91
                    localctx._expr = self.expr(0)
                    localctx.elements.append(localctx._expr)
                    self.state = 96
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==24:
                        self.state = 92
                        self.match(NanoParser.T__23)
                        self.state = 93
                        localctx._expr = self.expr(0)
                        localctx.elements.append(localctx._expr)
                        self.state = 98
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 101
                self.match(NanoParser.T__24)
                pass
            elif token in [26]:
                localctx = NanoParser.OpaqueContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 102
                self.match(NanoParser.T__25)
                pass
            elif token in [34]:
                localctx = NanoParser.OwnContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 103
                localctx.form = self.match(NanoParser.OWN_FORM)
                self.state = 104
                self.match(NanoParser.T__20)
                self.state = 113
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 1157572939792) != 0):
                    self.state = 105
                    localctx._ownPart = self.ownPart()
                    localctx.parts.append(localctx._ownPart)
                    self.state = 110
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==24:
                        self.state = 106
                        self.match(NanoParser.T__23)
                        self.state = 107
                        localctx._ownPart = self.ownPart()
                        localctx.parts.append(localctx._ownPart)
                        self.state = 112
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 115
                self.match(NanoParser.T__21)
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
            return self.getToken(NanoParser.TEXT, 0)

        def INT(self, i:int=None):
            if i is None:
                return self.getTokens(NanoParser.INT)
            else:
                return self.getToken(NanoParser.INT, i)

        def NEGATIVE(self):
            return self.getToken(NanoParser.NEGATIVE, 0)

        def expr(self):
            return self.getTypedRuleContext(NanoParser.ExprContext,0)


        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(NanoParser.NAME)
            else:
                return self.getToken(NanoParser.NAME, i)

        def getRuleIndex(self):
            return NanoParser.RULE_ownPart




    def ownPart(self):

        localctx = NanoParser.OwnPartContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_ownPart)
        self._la = 0 # Token type
        try:
            self.state = 136
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 118
                localctx.quoted = self.match(NanoParser.TEXT)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 120
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4 or _la==40:
                    self.state = 119
                    localctx.sign = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==4 or _la==40):
                        localctx.sign = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 122
                localctx.digits = self.match(NanoParser.INT)
                self.state = 125
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==27:
                    self.state = 123
                    self.match(NanoParser.T__26)
                    self.state = 124
                    localctx.fraction = self.match(NanoParser.INT)


                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 133
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,16,self._ctx)
                if la_ == 1:
                    self.state = 128 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while True:
                        self.state = 127
                        localctx._NAME = self.match(NanoParser.NAME)
                        localctx.binders.append(localctx._NAME)
                        self.state = 130 
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if not (_la==32):
                            break

                    self.state = 132
                    self.match(NanoParser.T__27)


                self.state = 135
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
            return NanoParser.RULE_type

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class OwnTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self.name = None # Token
            self._type = None # TypeContext
            self.arguments = list() # of TypeContexts
            self.copyFrom(ctx)

        def OWN_TYPE(self):
            return self.getToken(NanoParser.OWN_TYPE, 0)
        def type_(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.TypeContext)
            else:
                return self.getTypedRuleContext(NanoParser.TypeContext,i)



    class BinaryTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self.left = None # TypeContext
            self.op = None # Token
            self.right = None # TypeContext
            self.copyFrom(ctx)

        def type_(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.TypeContext)
            else:
                return self.getTypedRuleContext(NanoParser.TypeContext,i)



    class AppliedTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self.element = None # TypeContext
            self.copyFrom(ctx)

        def type_(self):
            return self.getTypedRuleContext(NanoParser.TypeContext,0)



    class BaseTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)



    class TypeVariableContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def NAME(self):
            return self.getToken(NanoParser.NAME, 0)
        def TYPE_VARIABLE(self):
            return self.getToken(NanoParser.TYPE_VARIABLE, 0)


    class InnerTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self.term = None # TypeContext
            self.copyFrom(ctx)

        def type_(self):
            return self.getTypedRuleContext(NanoParser.TypeContext,0)



    class ForallTypeContext(TypeContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.TypeContext
            super().__init__(parser)
            self._NAME = None # Token
            self.variables = list() # of Tokens
            self._TYPE_VARIABLE = None # Token
            self._tset163 = None # Token
            self._tset192 = None # Token
            self.body = None # TypeContext
            self.copyFrom(ctx)

        def FORALL(self):
            return self.getToken(NanoParser.FORALL, 0)
        def type_(self):
            return self.getTypedRuleContext(NanoParser.TypeContext,0)

        def NAME(self, i:int=None):
            if i is None:
                return self.getTokens(NanoParser.NAME)
            else:
                return self.getToken(NanoParser.NAME, i)
        def TYPE_VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(NanoParser.TYPE_VARIABLE)
            else:
                return self.getToken(NanoParser.TYPE_VARIABLE, i)



    def type_(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = NanoParser.TypeContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 10
        self.enterRecursionRule(localctx, 10, self.RULE_type, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 176
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [29, 30]:
                localctx = NanoParser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 139
                _la = self._input.LA(1)
                if not(_la==29 or _la==30):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [32, 33]:
                localctx = NanoParser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 140
                _la = self._input.LA(1)
                if not(_la==32 or _la==33):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [23]:
                localctx = NanoParser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 141
                self.match(NanoParser.T__22)
                self.state = 142
                localctx.element = self.type_(0)
                self.state = 143
                self.match(NanoParser.T__24)
                pass
            elif token in [41]:
                localctx = NanoParser.OwnTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 145
                localctx.name = self.match(NanoParser.OWN_TYPE)
                self.state = 157
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,19,self._ctx)
                if la_ == 1:
                    self.state = 146
                    self.match(NanoParser.T__22)
                    self.state = 147
                    localctx._type = self.type_(0)
                    localctx.arguments.append(localctx._type)
                    self.state = 152
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==24:
                        self.state = 148
                        self.match(NanoParser.T__23)
                        self.state = 149
                        localctx._type = self.type_(0)
                        localctx.arguments.append(localctx._type)
                        self.state = 154
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 155
                    self.match(NanoParser.T__24)


                pass
            elif token in [21]:
                localctx = NanoParser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 159
                self.match(NanoParser.T__20)
                self.state = 160
                localctx.term = self.type_(0)
                self.state = 161
                self.match(NanoParser.T__21)
                pass
            elif token in [39]:
                localctx = NanoParser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 163
                self.match(NanoParser.FORALL)
                self.state = 164
                localctx._tset163 = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==32 or _la==33):
                    localctx._tset163 = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                localctx.variables.append(localctx._tset163)
                self.state = 171
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 12901679104) != 0):
                    self.state = 166
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==24:
                        self.state = 165
                        self.match(NanoParser.T__23)


                    self.state = 168
                    localctx._tset192 = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==32 or _la==33):
                        localctx._tset192 = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    localctx.variables.append(localctx._tset192)
                    self.state = 173
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 174
                self.match(NanoParser.T__26)
                self.state = 175
                localctx.body = self.type_(1)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 183
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,23,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = NanoParser.BinaryTypeContext(self, NanoParser.TypeContext(self, _parentctx, _parentState))
                    localctx.left = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                    self.state = 178
                    if not self.precpred(self._ctx, 2):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                    self.state = 179
                    localctx.op = self.match(NanoParser.T__12)
                    self.state = 180
                    localctx.right = self.type_(2) 
                self.state = 185
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,23,self._ctx)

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
        self._predicates[5] = self.type_sempred
        pred = self._predicates.get(ruleIndex, None)
        if pred is None:
            raise Exception("No predicate with index:" + str(ruleIndex))
        else:
            return pred(localctx, predIndex)

    def expr_sempred(self, localctx:ExprContext, predIndex:int):
            if predIndex == 0:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 7)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 4)
         

    def type_sempred(self, localctx:TypeContext, predIndex:int):
            if predIndex == 5:
                return self.precpred(self._ctx, 2)
         




