# The Nano assignments of UCSC CSE114A: what each starter is called with, and what is left open.
cse114a-04-nano:
  files: [src/Language/Nano/Eval.hs]
  opens: [Language.Nano.Types]
  implementation:
    dialect: nano
    send:
      eval: answer (eval prelude $program)
    errors:
      runtime: 'Error \{errMsg|answer: .*ERROR:'
      unsupported: &unwritten "TBD:"
    notation: builtin:cse114a
    # An evaluator in Haskell may be as lazy as Haskell. A function's value prints its own environment, for ever.
    # The starter's comments make `2 == True` an error, and its tests make it False.
    semantics: {calls: either, let: either, equality: either, results: data}
  groups:
    - {name: Evaluation, points: 100, suites: ["builtin:core", "builtin:nano"], modes: eval}

cse114a-05-types:
  files: [src/Language/Nano/TypeCheck.hs]
  opens: [Language.Nano.Types]
  implementation:
    dialect: nano
    send:
      unify: answer (stSub (foldl (\s (a, b) -> unify s (apply (stSub s) a) (apply (stSub s) b)) initInferState $constraints))
      infer: typeOfExpr $program >>= answer
    errors:
      type: 'Error \{errMsg'
      unsupported: *unwritten
    notation: builtin:cse114a
    semantics: {let: either}
    # A lazy inferencer may never look at the type of an unbound name.
    without: [free-variables]
  groups:
    - {name: Unification, points: 30, suites: ["builtin:core", "builtin:nano"], modes: unify}
    - {name: Inference, points: 70, suites: ["builtin:core", "builtin:nano"], modes: infer}
