  # What to type for each mode. Change these calls to the starter's own, and bring back the other modes that you grade.
  send:
    eval: answer($module.evaluate($program))
    # subst: answer($module.subst("$var", $with, $program))
    # free-vars: answer($module.free_vars($program))
    # check: answer($module.check($env, $program))
    # infer: answer($module.infer($env, $program))
    # unify: answer($module.unify($constraints))
  # What the output holds when the program is stuck, when it is ill typed, and when a part is not written yet.
  errors:
    runtime: '(?m)^([\w.]*Stuck|ZeroDivisionError)\b'
    type: '(?m)^[\w.]*IllTyped\b'
    unsupported: '(?m)^NotImplementedError\b'
  notation: notation.yaml
