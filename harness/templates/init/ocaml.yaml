  # What to type for each mode. Change these calls to the starter's own, and bring back the other modes that you grade.
  send:
    eval: $module.eval $program;;
    # subst: $module.subst "$var" $with $program;;
    # free-vars: $module.free_vars $program;;
    # check: $module.check $env $program;;
    # infer: $module.infer $env $program;;
    # unify: $module.unify $constraints;;
  # What the output holds when the program is stuck, when it is ill typed, and when a part is not written yet.
  errors:
    runtime: 'Exception:\s+\(?\S*(Stuck|Division_by_zero)'
    type: 'Exception:\s+\(?\S*Type_error'
    unsupported: '(?i)Exception:\s+\(?Failure\s+"?(todo|tbd|unimplemented|not implemented)'
  notation: notation.yaml
