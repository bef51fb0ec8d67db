# The λ+ course, UCSB CS162: what each homework's starter is called with, and what its handout requires.
# `lampgrade init --course` copies one entry into an assignment. `opens` names the modules of the starter's tree type.
cs162-2024-hw2:
  files: [lib/lamp/eval.ml]
  opens: [Ast]
  implementation:
    send: &evaluator
      free-vars: let () = Format.printf "- :set= %a@." Vars.pp (Eval.free_vars $program);;
      subst: Eval.subst "$var" $with $program;;
      eval: Eval.eval $program;;
    errors: &stuck
      runtime: 'Exception:\s+\(?\S*Stuck\b'
      unsupported: &unwritten 'Exception:\s+\(?Failure\s+"?(TODO|Hmm|BONUS)'
    notation:
      uses: builtin:cs162
      terms:
        lambda x. e: Lambda (Scope ("$x", $e))
        let x = a in b: Let ($a, Scope ("$x", $b))
  groups:
    - &hw2-free {name: Free variables, points: 14, suites: "builtin:core", modes: free-vars}
    - &hw2-subst {name: Substitution, points: 43, suites: "builtin:core", modes: subst}
    - &hw2-eval {name: Evaluation, points: 43, suites: "builtin:core", modes: eval}
    - {name: Substitution without capture, points: 9, suites: "builtin:capture", <<: &bonus {extra_credit: true, all_or_nothing: true}}

cs162-2024-hw3:
  files: [lib/lamp/eval.ml]
  opens: [Ast]
  implementation:
    send: *evaluator
    errors: *stuck
    notation: builtin:cs162-2024-hw3
    # Students find out for themselves whether pairs are lazy, and the handout does not say.
    semantics: {pairs: either}
  without: [pairs]
  groups:
    - &hw3-free {name: Free variables, points: 10, suites: "builtin:core", modes: free-vars}
    - &hw3-subst {name: Substitution, points: 20, suites: "builtin:core", modes: subst}
    - &hw3-eval {name: Evaluation, points: 70, suites: "builtin:core", modes: eval}
    - {name: Pairs, points: 5, suites: "builtin:core", modes: eval, with: [pairs], <<: *bonus}

cs162-2024-hw4:
  files: [lib/lamp/typecheck.ml]
  opens: [Ast]
  implementation:
    send: &checker
      check: Typecheck.abstract_eval $env $program;;
    errors: &ill-typed
      type: 'Exception:\s+\(?\S*Type_error\b'
      unsupported: *unwritten
    notation: builtin:cs162-2024-hw4
  # The tree has pairs, but neither the handout nor the manual gives their typing rules.
  without: [pairs]
  groups:
    - &hw4-check {name: Type checking, points: 100, suites: "builtin:core", modes: check}
    - &hw4-pairs {name: Pairs, points: 3, suites: "builtin:core", modes: check, with: [pairs], <<: *bonus}

cs162-2024-hw5:
  files: [lib/lamp/typeinfer.ml]
  opens: [Ast]
  implementation:
    send:
      unify: let module I = Typeinfer.Infer (struct let polymorphic = false end) in I.solve $constraints;;
      infer-mono: Typeinfer.infer_with_gamma ~gamma:$env ~p:false $program;;
      infer: Typeinfer.infer_with_gamma ~gamma:$env ~p:true $program;;
    errors: *ill-typed
    notation:
      uses: builtin:cs162-2024-hw4
      types:
        NAME: TVar "$NAME"
      schemes:
        t: Mono $t
        forall a. t: Scheme (Vars.of_list ["$a"; ...], $t)
      constraints: "[($a, $b); ...]"
      unifiers: '[("$a", $t); ...]'
  without: [pairs, polymorphism]
  groups:
    - {name: Solving constraints, points: 22, suites: "builtin:core", modes: unify}
    - {name: Inference, points: 44, suites: "builtin:core", modes: infer-mono}
    - {name: Pairs, points: 17, suites: "builtin:core", modes: [unify, infer-mono], with: [pairs]}
    - {name: Polymorphic let, points: 17, suites: "builtin:core", modes: infer, with: [polymorphism]}

cs162-2026-hw2:
  files: [lib/part2/eval.ml]
  opens: [Ast]
  implementation:
    dialect: "2025"
    send: *evaluator
    errors: *stuck
    notation:
      uses: builtin:cs162
      terms:
        lambda x. e: Lambda ("$x", $e)
        let x = a in b: Let ($a, ("$x", $b))
  # The handout lets students assume that what is evaluated or put in is closed.
  without: [free-variables]
  groups: [*hw2-free, *hw2-subst, *hw2-eval]

cs162-2026-hw3:
  files: [lamp/eval.ml]
  opens: [Ast]
  implementation:
    dialect: "2025"
    send: *evaluator
    errors: *stuck
    notation: builtin:cs162-2026-hw3
  without: [free-variables, pairs, sums]
  groups:
    - *hw3-free
    - *hw3-subst
    - *hw3-eval
    - {name: Sums, points: 5, suites: &with-2025 ["builtin:core", "builtin:2025"], modes: eval, with: [sums], <<: *bonus}
    - {name: Lazy pairs, points: 5, suites: *with-2025, modes: eval, with: [pairs], <<: *bonus}

cs162-2026-hw4:
  files: [lamp/typecheck.ml]
  opens: [Ast]
  implementation:
    dialect: "2025"
    send: *checker
    errors: *ill-typed
    notation: builtin:cs162-2026-hw4
    # The tree has these, and the handout gives no way to check them.
    without: [type-variables, sums]
  without: [pairs]
  groups: [*hw4-check, *hw4-pairs]

cs162-2026-hw5:
  files: [lamp/typeinfer.ml]
  opens: [Ast]
  implementation:
    dialect: "2025"
    # The starter keeps its constraints from one call to the next, and hides them. Loading the module again clears them.
    send:
      infer-mono: |
        #load "lamp__Typeinfer.cmo";;
        Typeinfer.infer_with_gamma ~gamma:$env $program;;
    errors: *ill-typed
    notation: builtin:cs162-2026-hw4
  without: [pairs, sums]
  groups:
    - {name: Inference, points: 100, suites: "builtin:core", modes: infer-mono}
    - {name: "Unit, void, pairs and sums", points: 3, suites: *with-2025, modes: infer-mono, with: [pairs, sums], <<: *bonus}
