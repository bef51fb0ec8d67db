  # What to type for each mode. Change these calls to the starter's own, and bring back the other modes that you grade.
  send:
    eval: (answer ($module $program))
    # subst: (answer (subst '$var $with $program))
    # free-vars: (answer (free-vars $program))
    # check: (answer (type-of $program $env))
  # What the output holds when the program is stuck, when it is ill typed, and when a part is not written yet.
  # An exception is printed as `raised KIND: MESSAGE`. `error` raises exn:fail; a slip such as (car 1) is a crash.
  errors:
    runtime: {eval: '(?im)^raised exn:(fail|fail:user|plai|fail:contract:divide-by-zero): (?!.*(todo|tbd|unimplemented|not implemented))'}
    type: {check: '(?im)^raised exn:(fail|fail:user|plai): (?!.*(todo|tbd|unimplemented|not implemented))'}
    unsupported: '(?im)^raised .*(todo|tbd|unimplemented|not implemented)'
  notation: notation.yaml
