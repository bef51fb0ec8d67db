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
        4,1,37,138,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,1,0,1,0,3,0,13,
        8,0,1,0,1,0,1,0,1,1,1,1,1,1,1,2,1,2,1,2,5,2,24,8,2,10,2,12,2,27,
        9,2,1,2,1,2,4,2,31,8,2,11,2,12,2,32,1,2,1,2,1,2,1,2,1,2,5,2,40,8,
        2,10,2,12,2,43,9,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,3,2,57,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        1,2,1,2,5,2,74,8,2,10,2,12,2,77,9,2,1,3,3,3,80,8,3,1,3,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,5,3,93,8,3,10,3,12,3,96,9,3,3,3,98,
        8,3,1,3,1,3,3,3,102,8,3,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,
        1,4,1,4,1,4,1,4,3,4,118,8,4,1,4,5,4,121,8,4,10,4,12,4,124,9,4,1,
        4,1,4,3,4,128,8,4,1,4,1,4,1,4,5,4,133,8,4,10,4,12,4,136,9,4,1,4,
        0,2,4,8,5,0,2,4,6,8,0,6,1,0,3,4,1,0,5,6,1,0,8,11,1,0,19,20,1,0,27,
        28,1,0,31,32,159,0,12,1,0,0,0,2,17,1,0,0,0,4,56,1,0,0,0,6,101,1,
        0,0,0,8,127,1,0,0,0,10,11,5,31,0,0,11,13,5,1,0,0,12,10,1,0,0,0,12,
        13,1,0,0,0,13,14,1,0,0,0,14,15,3,4,2,0,15,16,5,0,0,1,16,1,1,0,0,
        0,17,18,3,8,4,0,18,19,5,0,0,1,19,3,1,0,0,0,20,21,6,2,-1,0,21,25,
        3,6,3,0,22,24,3,6,3,0,23,22,1,0,0,0,24,27,1,0,0,0,25,23,1,0,0,0,
        25,26,1,0,0,0,26,57,1,0,0,0,27,25,1,0,0,0,28,30,5,12,0,0,29,31,5,
        31,0,0,30,29,1,0,0,0,31,32,1,0,0,0,32,30,1,0,0,0,32,33,1,0,0,0,33,
        34,1,0,0,0,34,35,5,13,0,0,35,57,3,4,2,3,36,37,5,14,0,0,37,41,5,31,
        0,0,38,40,5,31,0,0,39,38,1,0,0,0,40,43,1,0,0,0,41,39,1,0,0,0,41,
        42,1,0,0,0,42,44,1,0,0,0,43,41,1,0,0,0,44,45,5,1,0,0,45,46,3,4,2,
        0,46,47,5,15,0,0,47,48,3,4,2,2,48,57,1,0,0,0,49,50,5,16,0,0,50,51,
        3,4,2,0,51,52,5,17,0,0,52,53,3,4,2,0,53,54,5,18,0,0,54,55,3,4,2,
        1,55,57,1,0,0,0,56,20,1,0,0,0,56,28,1,0,0,0,56,36,1,0,0,0,56,49,
        1,0,0,0,57,75,1,0,0,0,58,59,10,8,0,0,59,60,5,2,0,0,60,74,3,4,2,9,
        61,62,10,7,0,0,62,63,7,0,0,0,63,74,3,4,2,8,64,65,10,6,0,0,65,66,
        7,1,0,0,66,74,3,4,2,7,67,68,10,5,0,0,68,69,5,7,0,0,69,74,3,4,2,5,
        70,71,10,4,0,0,71,72,7,2,0,0,72,74,3,4,2,5,73,58,1,0,0,0,73,61,1,
        0,0,0,73,64,1,0,0,0,73,67,1,0,0,0,73,70,1,0,0,0,74,77,1,0,0,0,75,
        73,1,0,0,0,75,76,1,0,0,0,76,5,1,0,0,0,77,75,1,0,0,0,78,80,5,37,0,
        0,79,78,1,0,0,0,79,80,1,0,0,0,80,81,1,0,0,0,81,102,5,30,0,0,82,102,
        7,3,0,0,83,102,5,31,0,0,84,85,5,21,0,0,85,86,3,4,2,0,86,87,5,22,
        0,0,87,102,1,0,0,0,88,97,5,23,0,0,89,94,3,4,2,0,90,91,5,24,0,0,91,
        93,3,4,2,0,92,90,1,0,0,0,93,96,1,0,0,0,94,92,1,0,0,0,94,95,1,0,0,
        0,95,98,1,0,0,0,96,94,1,0,0,0,97,89,1,0,0,0,97,98,1,0,0,0,98,99,
        1,0,0,0,99,102,5,25,0,0,100,102,5,26,0,0,101,79,1,0,0,0,101,82,1,
        0,0,0,101,83,1,0,0,0,101,84,1,0,0,0,101,88,1,0,0,0,101,100,1,0,0,
        0,102,7,1,0,0,0,103,104,6,4,-1,0,104,128,7,4,0,0,105,128,7,5,0,0,
        106,107,5,23,0,0,107,108,3,8,4,0,108,109,5,25,0,0,109,128,1,0,0,
        0,110,111,5,21,0,0,111,112,3,8,4,0,112,113,5,22,0,0,113,128,1,0,
        0,0,114,115,5,36,0,0,115,122,7,5,0,0,116,118,5,24,0,0,117,116,1,
        0,0,0,117,118,1,0,0,0,118,119,1,0,0,0,119,121,7,5,0,0,120,117,1,
        0,0,0,121,124,1,0,0,0,122,120,1,0,0,0,122,123,1,0,0,0,123,125,1,
        0,0,0,124,122,1,0,0,0,125,126,5,29,0,0,126,128,3,8,4,1,127,103,1,
        0,0,0,127,105,1,0,0,0,127,106,1,0,0,0,127,110,1,0,0,0,127,114,1,
        0,0,0,128,134,1,0,0,0,129,130,10,2,0,0,130,131,5,13,0,0,131,133,
        3,8,4,2,132,129,1,0,0,0,133,136,1,0,0,0,134,132,1,0,0,0,134,135,
        1,0,0,0,135,9,1,0,0,0,136,134,1,0,0,0,15,12,25,32,41,56,73,75,79,
        94,97,101,117,122,127,134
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
                     "'Int'", "'Bool'", "'.'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "INT", "NAME", "TYPE_VARIABLE", 
                      "COMMENT", "SPACE", "STRAY", "FORALL", "NEGATIVE" ]

    RULE_wholeProgram = 0
    RULE_wholeType = 1
    RULE_expr = 2
    RULE_atom = 3
    RULE_type = 4

    ruleNames =  [ "wholeProgram", "wholeType", "expr", "atom", "type" ]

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
    INT=30
    NAME=31
    TYPE_VARIABLE=32
    COMMENT=33
    SPACE=34
    STRAY=35
    FORALL=36
    NEGATIVE=37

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
            self.state = 12
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
            if la_ == 1:
                self.state = 10
                self.match(NanoParser.NAME)
                self.state = 11
                self.match(NanoParser.T__0)


            self.state = 14
            localctx.term = self.expr(0)
            self.state = 15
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
            self.state = 17
            localctx.term = self.type_(0)
            self.state = 18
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
            self.state = 56
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [19, 20, 21, 23, 26, 30, 31, 37]:
                localctx = NanoParser.NanoApplicationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 21
                localctx.head = self.atom()
                self.state = 25
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,1,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 22
                        localctx._atom = self.atom()
                        localctx.arguments.append(localctx._atom) 
                    self.state = 27
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,1,self._ctx)

                pass
            elif token in [12]:
                localctx = NanoParser.NanoLambdaContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 28
                self.match(NanoParser.T__11)
                self.state = 30 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 29
                    localctx._NAME = self.match(NanoParser.NAME)
                    localctx.parameters.append(localctx._NAME)
                    self.state = 32 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==31):
                        break

                self.state = 34
                self.match(NanoParser.T__12)
                self.state = 35
                localctx.body = self.expr(3)
                pass
            elif token in [14]:
                localctx = NanoParser.NanoLetContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 36
                self.match(NanoParser.T__13)
                self.state = 37
                localctx.name = self.match(NanoParser.NAME)
                self.state = 41
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==31:
                    self.state = 38
                    localctx._NAME = self.match(NanoParser.NAME)
                    localctx.parameters.append(localctx._NAME)
                    self.state = 43
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 44
                self.match(NanoParser.T__0)
                self.state = 45
                localctx.bound = self.expr(0)
                self.state = 46
                self.match(NanoParser.T__14)
                self.state = 47
                localctx.body = self.expr(2)
                pass
            elif token in [16]:
                localctx = NanoParser.IfContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 49
                self.match(NanoParser.T__15)
                self.state = 50
                localctx.condition = self.expr(0)
                self.state = 51
                self.match(NanoParser.T__16)
                self.state = 52
                localctx.then = self.expr(0)
                self.state = 53
                self.match(NanoParser.T__17)
                self.state = 54
                localctx.otherwise = self.expr(1)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 75
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,6,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 73
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,5,self._ctx)
                    if la_ == 1:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 58
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 59
                        localctx.op = self.match(NanoParser.T__1)
                        self.state = 60
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 2:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 61
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 62
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==3 or _la==4):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 63
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 3:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 64
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 65
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==5 or _la==6):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 66
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 4:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 67
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 68
                        localctx.op = self.match(NanoParser.T__6)
                        self.state = 69
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 5:
                        localctx = NanoParser.ComparisonContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 70
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 71
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 3840) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 72
                        localctx.right = self.expr(5)
                        pass

             
                self.state = 77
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
            self.state = 101
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [30, 37]:
                localctx = NanoParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 79
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==37:
                    self.state = 78
                    localctx.sign = self.match(NanoParser.NEGATIVE)


                self.state = 81
                localctx.digits = self.match(NanoParser.INT)
                pass
            elif token in [19, 20]:
                localctx = NanoParser.BooleanContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 82
                _la = self._input.LA(1)
                if not(_la==19 or _la==20):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [31]:
                localctx = NanoParser.VariableContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 83
                self.match(NanoParser.NAME)
                pass
            elif token in [21]:
                localctx = NanoParser.ParenthesisedContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 84
                self.match(NanoParser.T__20)
                self.state = 85
                localctx.term = self.expr(0)
                self.state = 86
                self.match(NanoParser.T__21)
                pass
            elif token in [23]:
                localctx = NanoParser.NanoListContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 88
                self.match(NanoParser.T__22)
                self.state = 97
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 140739432448) != 0):
                    self.state = 89
                    localctx._expr = self.expr(0)
                    localctx.elements.append(localctx._expr)
                    self.state = 94
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==24:
                        self.state = 90
                        self.match(NanoParser.T__23)
                        self.state = 91
                        localctx._expr = self.expr(0)
                        localctx.elements.append(localctx._expr)
                        self.state = 96
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 99
                self.match(NanoParser.T__24)
                pass
            elif token in [26]:
                localctx = NanoParser.OpaqueContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 100
                self.match(NanoParser.T__25)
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


    class TypeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return NanoParser.RULE_type

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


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
            self._tset107 = None # Token
            self._tset136 = None # Token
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
        _startState = 8
        self.enterRecursionRule(localctx, 8, self.RULE_type, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 127
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [27, 28]:
                localctx = NanoParser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 104
                _la = self._input.LA(1)
                if not(_la==27 or _la==28):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [31, 32]:
                localctx = NanoParser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 105
                _la = self._input.LA(1)
                if not(_la==31 or _la==32):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [23]:
                localctx = NanoParser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 106
                self.match(NanoParser.T__22)
                self.state = 107
                localctx.element = self.type_(0)
                self.state = 108
                self.match(NanoParser.T__24)
                pass
            elif token in [21]:
                localctx = NanoParser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 110
                self.match(NanoParser.T__20)
                self.state = 111
                localctx.term = self.type_(0)
                self.state = 112
                self.match(NanoParser.T__21)
                pass
            elif token in [36]:
                localctx = NanoParser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 114
                self.match(NanoParser.FORALL)
                self.state = 115
                localctx._tset107 = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==31 or _la==32):
                    localctx._tset107 = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                localctx.variables.append(localctx._tset107)
                self.state = 122
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 6459228160) != 0):
                    self.state = 117
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==24:
                        self.state = 116
                        self.match(NanoParser.T__23)


                    self.state = 119
                    localctx._tset136 = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==31 or _la==32):
                        localctx._tset136 = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    localctx.variables.append(localctx._tset136)
                    self.state = 124
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 125
                self.match(NanoParser.T__28)
                self.state = 126
                localctx.body = self.type_(1)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 134
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,14,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = NanoParser.BinaryTypeContext(self, NanoParser.TypeContext(self, _parentctx, _parentState))
                    localctx.left = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                    self.state = 129
                    if not self.precpred(self._ctx, 2):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                    self.state = 130
                    localctx.op = self.match(NanoParser.T__12)
                    self.state = 131
                    localctx.right = self.type_(2) 
                self.state = 136
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,14,self._ctx)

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
        self._predicates[4] = self.type_sempred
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
         




