// Mutual recursion through one fix of a pair, fully annotated.
let both =
  fix both: (Int -> Bool) * (Int -> Bool) is
    {lambda n: Int. if n = 0 then true else (snd both) (n - 1),
     lambda n: Int. if n = 0 then false else (fst both) (n - 1)}
in
let even = fst both in
let odd = snd both in
even 10 :: odd 10 :: even 7 :: odd 7 :: even 0 :: Nil[Bool]
