# The helper functions of the evaluator. Where the handout and the starter's tests differ, as on `1 == True`, nothing is asked.
name: helpers
mode: eval
cases:
  - name: the only entry
    tags: lookupId
    send: 'answer (lookupId "p" [("p", VInt 6)])'
    value: 6
  - name: a later entry
    tags: lookupId
    send: 'answer (lookupId "r" [("p", VInt 6), ("q", VBool True), ("r", VInt 8), ("p", VInt 9)])'
    value: 8
  - name: an entry that is no integer
    tags: lookupId
    send: 'answer (lookupId "q" [("p", VInt 6), ("q", VBool True), ("r", VInt 8), ("p", VInt 9)])'
    value: "True"
  - name: the first of two entries wins
    tags: lookupId
    send: 'answer (lookupId "p" [("p", VInt 6), ("q", VBool True), ("r", VInt 8), ("p", VInt 9)])'
    value: 6
  - name: the whole name counts
    tags: lookupId
    send: 'answer (lookupId "p" [("pq", VInt 1), ("p", VInt 2)])'
    value: 2
  - name: a name with no entry
    tags: lookupId
    send: 'answer (lookupId "s" [("p", VInt 6), ("q", VBool True), ("r", VInt 8), ("p", VInt 9)])'
    error: runtime
    twin: a later entry
  - name: an empty environment
    tags: lookupId
    send: 'answer (lookupId "p" [])'
    error: runtime
    twin: the only entry
  - name: extending an empty environment
    tags: extendEnv
    send: 'answer (extendEnv "p" (VInt 6) [])'
    text: '[("p", 6)]'
  - name: the new entry comes first
    tags: extendEnv
    send: 'answer (extendEnv "p" (VInt 6) [("q", VInt 1), ("r", VNil)])'
    text: '[("p", 6), ("q", 1), ("r", [])]'
  - name: the new entry hides an old one
    tags: extendEnv
    send: 'answer (lookup "p" (extendEnv "p" (VInt 6) [("p", VInt 1)]))'
    text: Just 6
  - name: 7 + 2
    tags: evalOp
    send: 'answer (evalOp Plus (VInt 7) (VInt 2))'
    value: 9
  - name: 7 - 2
    tags: evalOp
    send: 'answer (evalOp Minus (VInt 7) (VInt 2))'
    value: 5
  - name: 2 - 7
    tags: evalOp
    send: 'answer (evalOp Minus (VInt 2) (VInt 7))'
    value: -5
  - name: 7 * 3
    tags: evalOp
    send: 'answer (evalOp Mul (VInt 7) (VInt 3))'
    value: 21
  - name: 3 == 3
    tags: evalOp
    send: 'answer (evalOp Eq (VInt 3) (VInt 3))'
    value: "True"
  - name: 3 == 4
    tags: evalOp
    send: 'answer (evalOp Eq (VInt 3) (VInt 4))'
    value: "False"
  - name: 3 /= 3
    tags: evalOp
    send: 'answer (evalOp Ne (VInt 3) (VInt 3))'
    value: "False"
  - name: 4 /= 3
    tags: evalOp
    send: 'answer (evalOp Ne (VInt 4) (VInt 3))'
    value: "True"
  - name: 2 < 7
    tags: evalOp
    send: 'answer (evalOp Lt (VInt 2) (VInt 7))'
    value: "True"
  - name: 3 < 3
    tags: evalOp
    send: 'answer (evalOp Lt (VInt 3) (VInt 3))'
    value: "False"
  - name: 7 < 2
    tags: evalOp
    send: 'answer (evalOp Lt (VInt 7) (VInt 2))'
    value: "False"
  - name: 2 <= 7
    tags: evalOp
    send: 'answer (evalOp Le (VInt 2) (VInt 7))'
    value: "True"
  - name: 3 <= 3
    tags: evalOp
    send: 'answer (evalOp Le (VInt 3) (VInt 3))'
    value: "True"
  - name: 7 <= 2
    tags: evalOp
    send: 'answer (evalOp Le (VInt 7) (VInt 2))'
    value: "False"
  - name: False == False
    tags: evalOp
    send: 'answer (evalOp Eq (VBool False) (VBool False))'
    value: "True"
  - name: True == False
    tags: evalOp
    send: 'answer (evalOp Eq (VBool True) (VBool False))'
    value: "False"
  - name: True /= True
    tags: evalOp
    send: 'answer (evalOp Ne (VBool True) (VBool True))'
    value: "False"
  - name: False /= True
    tags: evalOp
    send: 'answer (evalOp Ne (VBool False) (VBool True))'
    value: "True"
  - name: True && True
    tags: evalOp
    send: 'answer (evalOp And (VBool True) (VBool True))'
    value: "True"
  - name: True && False
    tags: evalOp
    send: 'answer (evalOp And (VBool True) (VBool False))'
    value: "False"
  - name: False && True
    tags: evalOp
    send: 'answer (evalOp And (VBool False) (VBool True))'
    value: "False"
  - name: False || False
    tags: evalOp
    send: 'answer (evalOp Or (VBool False) (VBool False))'
    value: "False"
  - name: True || False
    tags: evalOp
    send: 'answer (evalOp Or (VBool True) (VBool False))'
    value: "True"
  - name: False || True
    tags: evalOp
    send: 'answer (evalOp Or (VBool False) (VBool True))'
    value: "True"
  - name: a list of one
    tags: evalOp
    send: 'answer (evalOp Cons (VInt 1) VNil)'
    value: "1 : []"
  - name: a list of two
    tags: evalOp
    send: 'answer (evalOp Cons (VInt 1) (VPair (VInt 2) VNil))'
    value: "1 : 2 : []"
  - name: True + 2
    tags: evalOp
    send: 'answer (evalOp Plus (VBool True) (VInt 2))'
    error: runtime
    twin: 7 + 2
  - name: 7 - False
    tags: evalOp
    send: 'answer (evalOp Minus (VInt 7) (VBool False))'
    error: runtime
    twin: 7 - 2
  - name: True * True
    tags: evalOp
    send: 'answer (evalOp Mul (VBool True) (VBool True))'
    error: runtime
    twin: 7 * 3
  - name: 2 < True
    tags: evalOp
    send: 'answer (evalOp Lt (VInt 2) (VBool True))'
    error: runtime
    twin: 2 < 7
  - name: False <= True
    tags: evalOp
    send: 'answer (evalOp Le (VBool False) (VBool True))'
    error: runtime
    twin: 2 <= 7
  - name: True && 2
    tags: evalOp
    send: 'answer (evalOp And (VBool True) (VInt 2))'
    error: runtime
    twin: True && True
  - name: 2 || False
    tags: evalOp
    send: 'answer (evalOp Or (VInt 2) (VBool False))'
    error: runtime
    twin: False || False
