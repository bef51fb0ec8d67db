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
  # The handouts give `/=` for integers and booleans only.
  exclude: [inequality of lists]
  # Older starters do not export these two, and their handouts do not ask for them.
  only_with: {extendEnv: extendEnv, evalOp: evalOp}
  # The helper functions have the share that the starter's tests give them. Most other cases are on the rules that
  # Nano shares with λ+, so each topic that the handout adds has points of its own.
  groups:
    - {name: lookupId, points: 3, suites: helpers.yaml, tags: lookupId}
    - {name: extendEnv, points: 1, suites: helpers.yaml, tags: extendEnv}
    - {name: evalOp, points: 10, suites: helpers.yaml, tags: evalOp}
    - {name: And and or, points: 7, suites: "builtin:nano", modes: eval, tags: Logic}
    - {name: Equality, points: 6, suites: "builtin:nano", modes: eval, tags: Equal}
    - {name: Recursion, points: 17, suites: &suites ["builtin:core", "builtin:nano"], modes: eval, with: [recursion]}
    - {name: Head and tail, points: 17, suites: "builtin:nano", modes: eval, tags: [Head, Tail]}
    - {name: Evaluation, points: 39, suites: *suites, modes: eval}

cse114a-05-types:
  files: [src/Language/Nano/TypeCheck.hs]
  opens: [Language.Nano.Types]
  implementation:
    dialect: nano
    send:
      unify: answer (stSub (foldl (\s (a, b) -> unify s (apply (stSub s) a) (apply (stSub s) b)) initInferState $constraints))
      infer: typeOfExpr $program >>= answer
    functions:
      "free-in-type(t: type): names": answer (freeTVars $t)
      "free-in-scheme(p: scheme): names": answer (freeTVars $p)
      "lookupTVar(a: name, s: unifier): type": answer (lookupTVar "$a" $s)
      "removeTVar(a: name, s: unifier): unifier": answer (removeTVar "$a" $s)
      "apply-to-type(s: unifier, t: type): type": answer (apply $s $t)
      "apply-to-scheme(s: unifier, p: scheme): scheme": answer (apply $s $p)
      "extendSubst(s: unifier, a: name, t: type): unifier": answer (extendSubst $s "$a" $t)
      "unifyTVar(a: name, t: type): unifier": answer (stSub (unifyTVar initInferState "$a" $t))
      "generalize(g: environment, t: type): scheme": answer (generalize $g $t)
    errors:
      type: 'Error \{errMsg'
      unsupported: *unwritten
    notation: builtin:cse114a
    semantics: {let: either}
  # The shares are the handout's. Newer starters give `instantiate`, so it is graded only through inference.
  groups:
    - {name: freeTVars of a type, points: 4, generated: {mode: free-in-type, seed: 1, count: 15, size: 9}}
    - {name: freeTVars of a scheme, points: 4, generated: {mode: free-in-scheme, seed: 1, count: 20, size: 20}}
    - {name: lookupTVar, points: 3, generated: {mode: lookupTVar, seed: 1, count: 20, size: 9}}
    - {name: removeTVar, points: 3, generated: {mode: removeTVar, seed: 1, count: 20, size: 9}}
    - {name: apply to a type, points: 5, generated: {mode: apply-to-type, seed: 1, count: 30, size: 12}}
    - {name: apply to a scheme, points: 5, suites: helpers.yaml, modes: apply-to-scheme}
    - {name: extendSubst, points: 5, suites: helpers.yaml, modes: extendSubst}
    - {name: unifyTVar, points: 8, generated: {mode: unifyTVar, seed: 1, count: 40, size: 30}}
    - {name: generalize, points: 4, generated: {mode: generalize, seed: 1, count: 40, size: 24}}
    - {name: Unification, points: 13, suites: *suites, modes: unify}
    # A lazy inferencer may never look at the type of an unbound name, so those are asked only where it must.
    - {name: Inference, points: 44, suites: *suites, modes: infer, without: [free-variables]}
    - {name: Unbound names, points: 2, suites: "builtin:nano", modes: infer, tags: unbound-name}
