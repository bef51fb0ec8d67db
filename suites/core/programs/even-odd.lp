// Mutual recursion through one fix of a pair, fully annotated.
let both =
  fix both: (Int -> Bool) * (Int -> Bool) is
    {lambda n: Int. if n = 0 then true else (snd both) (n - 1),
     lambda n: Int. if n = 0 then false else (fst both) (n - 1)}
in
let even = fst both in
let odd = snd both in
fun digit: Int with b: Bool, place: Int = if b then place else 0 in
digit (even 10) 10000 + digit (odd 10) 1000 + digit (even 7) 100 + digit (odd 7) 10 + digit (even 0) 1
