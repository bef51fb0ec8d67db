# GHCi, the toplevel of the Haskell compiler.
run: ghci -v0 -w -ignore-dot-ghci -fno-ghci-history -XScopedTypeVariables
toplevel:
  # λ+ has no classes, so the operators are taken at Int.
  start: |
    :set prompt ""
    import Prelude hiding ((+), (-), (*), (<), (>), (<=), (>=), (==), (/=), div, mod)
    import qualified Prelude as P
    [(+), (-), (*), div, mod] = [(P.+), (P.-), (P.*), P.div, P.mod] :: [Int -> Int -> Int]
    [(<), (>), (<=), (>=), (==), (/=)] = [(P.<), (P.>), (P.<=), (P.>=), (P.==), (P./=)] :: [Int -> Int -> Bool]
    instance Show (a -> b) where show _ = "<fun>"
  marker: putStrLn "$marker"
send:
  eval: putStrLn ("value " ++ show $program)
  infer: :type $program
answer:
  eval: '(?m)^value (.*)'
  infer: '(?s)\A(?!.*error).*::(.*)'
errors:
  runtime: 'Exception: divide by zero'
  type: {infer: 'error:'}
notation:
  uses: builtin:haskell
  terms:
    INT:
      - "($INT :: Int)"
      - $INT
    "lambda x: t. e": '\($x :: $t) -> $e'
    a == b:
    a /= b:
without: [type-variables] # one that is written down is rigid
semantics:
  eval: typed
  calls: lazy
  pairs: lazy
  let: recursive
  division: floored
limits: {startup: 20}
