  # What to type for each mode. Change these calls to the starter's own, and bring back the other modes that you grade.
  send:
    eval: answer (eval $program)
    # subst: answer (subst "$var" $with $program)
    # free-vars: answer (freeVars $program)
    # check: answer (check $env $program)
    # infer: answer (infer $env $program)
    # unify: answer (unify $constraints)
  # What the output holds when the program is stuck, when it is ill typed, and when a part is not written yet.
  errors:
    runtime: 'Exception: (Stuck|divide by zero)'
    type: 'Exception: TypeError'
    unsupported: '(?i)Exception: (todo|tbd|unimplemented|not implemented|Prelude\.undefined)'
  notation: notation.yaml
