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
        4,1,46,195,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,0,1,
        0,3,0,15,8,0,1,0,1,0,1,0,1,1,1,1,1,1,1,2,1,2,1,2,5,2,26,8,2,10,2,
        12,2,29,9,2,1,2,1,2,1,2,5,2,34,8,2,10,2,12,2,37,9,2,1,2,1,2,4,2,
        41,8,2,11,2,12,2,42,1,2,1,2,1,2,1,2,1,2,5,2,50,8,2,10,2,12,2,53,
        9,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,67,8,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,84,
        8,2,10,2,12,2,87,9,2,1,3,3,3,90,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,
        1,3,1,3,1,3,1,3,5,3,103,8,3,10,3,12,3,106,9,3,3,3,108,8,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,5,3,117,8,3,10,3,12,3,120,9,3,3,3,122,8,3,
        1,3,3,3,125,8,3,1,4,1,4,3,4,129,8,4,1,4,1,4,1,4,3,4,134,8,4,1,4,
        4,4,137,8,4,11,4,12,4,138,1,4,3,4,142,8,4,1,4,3,4,145,8,4,1,5,1,
        5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,5,5,159,8,5,10,5,12,5,
        162,9,5,1,5,1,5,3,5,166,8,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,3,5,175,
        8,5,1,5,5,5,178,8,5,10,5,12,5,181,9,5,1,5,1,5,3,5,185,8,5,1,5,1,
        5,1,5,5,5,190,8,5,10,5,12,5,193,9,5,1,5,0,2,4,10,6,0,2,4,6,8,10,
        0,8,1,0,2,4,1,0,5,6,1,0,7,8,1,0,10,15,1,0,23,24,2,0,6,6,44,44,1,
        0,33,34,1,0,36,37,229,0,14,1,0,0,0,2,19,1,0,0,0,4,66,1,0,0,0,6,124,
        1,0,0,0,8,144,1,0,0,0,10,184,1,0,0,0,12,13,5,36,0,0,13,15,5,1,0,
        0,14,12,1,0,0,0,14,15,1,0,0,0,15,16,1,0,0,0,16,17,3,4,2,0,17,18,
        5,0,0,1,18,1,1,0,0,0,19,20,3,10,5,0,20,21,5,0,0,1,21,3,1,0,0,0,22,
        23,6,2,-1,0,23,27,3,6,3,0,24,26,3,6,3,0,25,24,1,0,0,0,26,29,1,0,
        0,0,27,25,1,0,0,0,27,28,1,0,0,0,28,67,1,0,0,0,29,27,1,0,0,0,30,31,
        5,46,0,0,31,35,3,6,3,0,32,34,3,6,3,0,33,32,1,0,0,0,34,37,1,0,0,0,
        35,33,1,0,0,0,35,36,1,0,0,0,36,67,1,0,0,0,37,35,1,0,0,0,38,40,5,
        16,0,0,39,41,5,36,0,0,40,39,1,0,0,0,41,42,1,0,0,0,42,40,1,0,0,0,
        42,43,1,0,0,0,43,44,1,0,0,0,44,45,5,17,0,0,45,67,3,4,2,3,46,47,5,
        18,0,0,47,51,5,36,0,0,48,50,5,36,0,0,49,48,1,0,0,0,50,53,1,0,0,0,
        51,49,1,0,0,0,51,52,1,0,0,0,52,54,1,0,0,0,53,51,1,0,0,0,54,55,5,
        1,0,0,55,56,3,4,2,0,56,57,5,19,0,0,57,58,3,4,2,2,58,67,1,0,0,0,59,
        60,5,20,0,0,60,61,3,4,2,0,61,62,5,21,0,0,62,63,3,4,2,0,63,64,5,22,
        0,0,64,65,3,4,2,1,65,67,1,0,0,0,66,22,1,0,0,0,66,30,1,0,0,0,66,38,
        1,0,0,0,66,46,1,0,0,0,66,59,1,0,0,0,67,85,1,0,0,0,68,69,10,8,0,0,
        69,70,7,0,0,0,70,84,3,4,2,9,71,72,10,7,0,0,72,73,7,1,0,0,73,84,3,
        4,2,8,74,75,10,6,0,0,75,76,7,2,0,0,76,84,3,4,2,7,77,78,10,5,0,0,
        78,79,5,9,0,0,79,84,3,4,2,5,80,81,10,4,0,0,81,82,7,3,0,0,82,84,3,
        4,2,5,83,68,1,0,0,0,83,71,1,0,0,0,83,74,1,0,0,0,83,77,1,0,0,0,83,
        80,1,0,0,0,84,87,1,0,0,0,85,83,1,0,0,0,85,86,1,0,0,0,86,5,1,0,0,
        0,87,85,1,0,0,0,88,90,5,44,0,0,89,88,1,0,0,0,89,90,1,0,0,0,90,91,
        1,0,0,0,91,125,5,35,0,0,92,125,7,4,0,0,93,125,5,36,0,0,94,95,5,25,
        0,0,95,96,3,4,2,0,96,97,5,26,0,0,97,125,1,0,0,0,98,107,5,27,0,0,
        99,104,3,4,2,0,100,101,5,28,0,0,101,103,3,4,2,0,102,100,1,0,0,0,
        103,106,1,0,0,0,104,102,1,0,0,0,104,105,1,0,0,0,105,108,1,0,0,0,
        106,104,1,0,0,0,107,99,1,0,0,0,107,108,1,0,0,0,108,109,1,0,0,0,109,
        125,5,29,0,0,110,125,5,30,0,0,111,112,5,38,0,0,112,121,5,25,0,0,
        113,118,3,8,4,0,114,115,5,28,0,0,115,117,3,8,4,0,116,114,1,0,0,0,
        117,120,1,0,0,0,118,116,1,0,0,0,118,119,1,0,0,0,119,122,1,0,0,0,
        120,118,1,0,0,0,121,113,1,0,0,0,121,122,1,0,0,0,122,123,1,0,0,0,
        123,125,5,26,0,0,124,89,1,0,0,0,124,92,1,0,0,0,124,93,1,0,0,0,124,
        94,1,0,0,0,124,98,1,0,0,0,124,110,1,0,0,0,124,111,1,0,0,0,125,7,
        1,0,0,0,126,145,5,39,0,0,127,129,7,5,0,0,128,127,1,0,0,0,128,129,
        1,0,0,0,129,130,1,0,0,0,130,133,5,35,0,0,131,132,5,31,0,0,132,134,
        5,35,0,0,133,131,1,0,0,0,133,134,1,0,0,0,134,145,1,0,0,0,135,137,
        5,36,0,0,136,135,1,0,0,0,137,138,1,0,0,0,138,136,1,0,0,0,138,139,
        1,0,0,0,139,140,1,0,0,0,140,142,5,32,0,0,141,136,1,0,0,0,141,142,
        1,0,0,0,142,143,1,0,0,0,143,145,3,4,2,0,144,126,1,0,0,0,144,128,
        1,0,0,0,144,141,1,0,0,0,145,9,1,0,0,0,146,147,6,5,-1,0,147,185,7,
        6,0,0,148,185,7,7,0,0,149,150,5,27,0,0,150,151,3,10,5,0,151,152,
        5,29,0,0,152,185,1,0,0,0,153,165,5,45,0,0,154,155,5,27,0,0,155,160,
        3,10,5,0,156,157,5,28,0,0,157,159,3,10,5,0,158,156,1,0,0,0,159,162,
        1,0,0,0,160,158,1,0,0,0,160,161,1,0,0,0,161,163,1,0,0,0,162,160,
        1,0,0,0,163,164,5,29,0,0,164,166,1,0,0,0,165,154,1,0,0,0,165,166,
        1,0,0,0,166,185,1,0,0,0,167,168,5,25,0,0,168,169,3,10,5,0,169,170,
        5,26,0,0,170,185,1,0,0,0,171,172,5,43,0,0,172,179,7,7,0,0,173,175,
        5,28,0,0,174,173,1,0,0,0,174,175,1,0,0,0,175,176,1,0,0,0,176,178,
        7,7,0,0,177,174,1,0,0,0,178,181,1,0,0,0,179,177,1,0,0,0,179,180,
        1,0,0,0,180,182,1,0,0,0,181,179,1,0,0,0,182,183,5,31,0,0,183,185,
        3,10,5,1,184,146,1,0,0,0,184,148,1,0,0,0,184,149,1,0,0,0,184,153,
        1,0,0,0,184,167,1,0,0,0,184,171,1,0,0,0,185,191,1,0,0,0,186,187,
        10,2,0,0,187,188,5,17,0,0,188,190,3,10,5,2,189,186,1,0,0,0,190,193,
        1,0,0,0,191,189,1,0,0,0,191,192,1,0,0,0,192,11,1,0,0,0,193,191,1,
        0,0,0,25,14,27,35,42,51,66,83,85,89,104,107,118,121,124,128,133,
        138,141,144,160,165,174,179,184,191
    ]

class NanoParser ( Parser ):

    grammarFileName = "Nano.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'='", "'*'", "'/'", "'%'", "'+'", "'-'", 
                     "'&&'", "'||'", "':'", "'=='", "'/='", "'!='", "'<'", 
                     "'<='", "'>='", "'\\'", "'->'", "'let'", "'in'", "'if'", 
                     "'then'", "'else'", "'True'", "'False'", "'('", "')'", 
                     "'['", "','", "']'", "'<fun>'", "'.'", "'=>'", "'Int'", 
                     "'Bool'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "INT", "NAME", 
                      "TYPE_VARIABLE", "OWN_FORM", "TEXT", "COMMENT", "SPACE", 
                      "STRAY", "FORALL", "NEGATIVE", "OWN_TYPE", "NOT" ]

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
    T__30=31
    T__31=32
    T__32=33
    T__33=34
    INT=35
    NAME=36
    TYPE_VARIABLE=37
    OWN_FORM=38
    TEXT=39
    COMMENT=40
    SPACE=41
    STRAY=42
    FORALL=43
    NEGATIVE=44
    OWN_TYPE=45
    NOT=46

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


    class NanoNotContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a NanoParser.ExprContext
            super().__init__(parser)
            self.head = None # AtomContext
            self._atom = None # AtomContext
            self.arguments = list() # of AtomContexts
            self.copyFrom(ctx)

        def NOT(self):
            return self.getToken(NanoParser.NOT, 0)
        def atom(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NanoParser.AtomContext)
            else:
                return self.getTypedRuleContext(NanoParser.AtomContext,i)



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
            self.state = 66
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [23, 24, 25, 27, 30, 35, 36, 38, 44]:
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
            elif token in [46]:
                localctx = NanoParser.NanoNotContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 30
                self.match(NanoParser.NOT)
                self.state = 31
                localctx.head = self.atom()
                self.state = 35
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,2,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 32
                        localctx._atom = self.atom()
                        localctx.arguments.append(localctx._atom) 
                    self.state = 37
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,2,self._ctx)

                pass
            elif token in [16]:
                localctx = NanoParser.NanoLambdaContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 38
                self.match(NanoParser.T__15)
                self.state = 40 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 39
                    localctx._NAME = self.match(NanoParser.NAME)
                    localctx.parameters.append(localctx._NAME)
                    self.state = 42 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==36):
                        break

                self.state = 44
                self.match(NanoParser.T__16)
                self.state = 45
                localctx.body = self.expr(3)
                pass
            elif token in [18]:
                localctx = NanoParser.NanoLetContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 46
                self.match(NanoParser.T__17)
                self.state = 47
                localctx.name = self.match(NanoParser.NAME)
                self.state = 51
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==36:
                    self.state = 48
                    localctx._NAME = self.match(NanoParser.NAME)
                    localctx.parameters.append(localctx._NAME)
                    self.state = 53
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 54
                self.match(NanoParser.T__0)
                self.state = 55
                localctx.bound = self.expr(0)
                self.state = 56
                self.match(NanoParser.T__18)
                self.state = 57
                localctx.body = self.expr(2)
                pass
            elif token in [20]:
                localctx = NanoParser.IfContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 59
                self.match(NanoParser.T__19)
                self.state = 60
                localctx.condition = self.expr(0)
                self.state = 61
                self.match(NanoParser.T__20)
                self.state = 62
                localctx.then = self.expr(0)
                self.state = 63
                self.match(NanoParser.T__21)
                self.state = 64
                localctx.otherwise = self.expr(1)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 85
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,7,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 83
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,6,self._ctx)
                    if la_ == 1:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 68
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 69
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 28) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 70
                        localctx.right = self.expr(9)
                        pass

                    elif la_ == 2:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 71
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 72
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==5 or _la==6):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 73
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 3:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 74
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 75
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==7 or _la==8):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 76
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 4:
                        localctx = NanoParser.BinaryContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 77
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 78
                        localctx.op = self.match(NanoParser.T__8)
                        self.state = 79
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 5:
                        localctx = NanoParser.ComparisonContext(self, NanoParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 80
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 81
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 64512) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 82
                        localctx.right = self.expr(5)
                        pass

             
                self.state = 87
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,7,self._ctx)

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
            self.state = 124
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [35, 44]:
                localctx = NanoParser.NumberContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 89
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==44:
                    self.state = 88
                    localctx.sign = self.match(NanoParser.NEGATIVE)


                self.state = 91
                localctx.digits = self.match(NanoParser.INT)
                pass
            elif token in [23, 24]:
                localctx = NanoParser.BooleanContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 92
                _la = self._input.LA(1)
                if not(_la==23 or _la==24):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [36]:
                localctx = NanoParser.VariableContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 93
                self.match(NanoParser.NAME)
                pass
            elif token in [25]:
                localctx = NanoParser.ParenthesisedContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 94
                self.match(NanoParser.T__24)
                self.state = 95
                localctx.term = self.expr(0)
                self.state = 96
                self.match(NanoParser.T__25)
                pass
            elif token in [27]:
                localctx = NanoParser.NanoListContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 98
                self.match(NanoParser.T__26)
                self.state = 107
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 88340155400192) != 0):
                    self.state = 99
                    localctx._expr = self.expr(0)
                    localctx.elements.append(localctx._expr)
                    self.state = 104
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==28:
                        self.state = 100
                        self.match(NanoParser.T__27)
                        self.state = 101
                        localctx._expr = self.expr(0)
                        localctx.elements.append(localctx._expr)
                        self.state = 106
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 109
                self.match(NanoParser.T__28)
                pass
            elif token in [30]:
                localctx = NanoParser.OpaqueContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 110
                self.match(NanoParser.T__29)
                pass
            elif token in [38]:
                localctx = NanoParser.OwnContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 111
                localctx.form = self.match(NanoParser.OWN_FORM)
                self.state = 112
                self.match(NanoParser.T__24)
                self.state = 121
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 88889911214144) != 0):
                    self.state = 113
                    localctx._ownPart = self.ownPart()
                    localctx.parts.append(localctx._ownPart)
                    self.state = 118
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==28:
                        self.state = 114
                        self.match(NanoParser.T__27)
                        self.state = 115
                        localctx._ownPart = self.ownPart()
                        localctx.parts.append(localctx._ownPart)
                        self.state = 120
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 123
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
            self.state = 144
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,18,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 126
                localctx.quoted = self.match(NanoParser.TEXT)
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 128
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==6 or _la==44:
                    self.state = 127
                    localctx.sign = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==6 or _la==44):
                        localctx.sign = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 130
                localctx.digits = self.match(NanoParser.INT)
                self.state = 133
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==31:
                    self.state = 131
                    self.match(NanoParser.T__30)
                    self.state = 132
                    localctx.fraction = self.match(NanoParser.INT)


                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 141
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
                if la_ == 1:
                    self.state = 136 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while True:
                        self.state = 135
                        localctx._NAME = self.match(NanoParser.NAME)
                        localctx.binders.append(localctx._NAME)
                        self.state = 138 
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if not (_la==36):
                            break

                    self.state = 140
                    self.match(NanoParser.T__31)


                self.state = 143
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
            self.state = 184
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [33, 34]:
                localctx = NanoParser.BaseTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 147
                _la = self._input.LA(1)
                if not(_la==33 or _la==34):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [36, 37]:
                localctx = NanoParser.TypeVariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 148
                _la = self._input.LA(1)
                if not(_la==36 or _la==37):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [27]:
                localctx = NanoParser.AppliedTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 149
                self.match(NanoParser.T__26)
                self.state = 150
                localctx.element = self.type_(0)
                self.state = 151
                self.match(NanoParser.T__28)
                pass
            elif token in [45]:
                localctx = NanoParser.OwnTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 153
                localctx.name = self.match(NanoParser.OWN_TYPE)
                self.state = 165
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,20,self._ctx)
                if la_ == 1:
                    self.state = 154
                    self.match(NanoParser.T__26)
                    self.state = 155
                    localctx._type = self.type_(0)
                    localctx.arguments.append(localctx._type)
                    self.state = 160
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==28:
                        self.state = 156
                        self.match(NanoParser.T__27)
                        self.state = 157
                        localctx._type = self.type_(0)
                        localctx.arguments.append(localctx._type)
                        self.state = 162
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 163
                    self.match(NanoParser.T__28)


                pass
            elif token in [25]:
                localctx = NanoParser.InnerTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 167
                self.match(NanoParser.T__24)
                self.state = 168
                localctx.term = self.type_(0)
                self.state = 169
                self.match(NanoParser.T__25)
                pass
            elif token in [43]:
                localctx = NanoParser.ForallTypeContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 171
                self.match(NanoParser.FORALL)
                self.state = 172
                localctx._tset163 = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==36 or _la==37):
                    localctx._tset163 = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                localctx.variables.append(localctx._tset163)
                self.state = 179
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 206426865664) != 0):
                    self.state = 174
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==28:
                        self.state = 173
                        self.match(NanoParser.T__27)


                    self.state = 176
                    localctx._tset192 = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not(_la==36 or _la==37):
                        localctx._tset192 = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    localctx.variables.append(localctx._tset192)
                    self.state = 181
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 182
                self.match(NanoParser.T__30)
                self.state = 183
                localctx.body = self.type_(1)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 191
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,24,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = NanoParser.BinaryTypeContext(self, NanoParser.TypeContext(self, _parentctx, _parentState))
                    localctx.left = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_type)
                    self.state = 186
                    if not self.precpred(self._ctx, 2):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                    self.state = 187
                    localctx.op = self.match(NanoParser.T__16)
                    self.state = 188
                    localctx.right = self.type_(2) 
                self.state = 193
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,24,self._ctx)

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
         




