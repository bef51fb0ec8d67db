// The first 200 primes. A stream is a cons of a number and a function that makes the rest, so this has no type.
fun rec from with n = n :: lambda _. from (n + 1) in
fun rec divides with d, n = if n < d then n = 0 else divides d (n - d) in
fun rec without with d, stream =
  match stream with
  | Nil -> Nil
  | n :: rest -> if divides d n then without d (rest 0) else n :: lambda _. without d (rest 0)
  end
in
fun rec sieve with stream =
  match stream with
  | Nil -> Nil
  | prime :: rest -> prime :: lambda _. sieve (without prime (rest 0))
  end
in
fun rec take with count, stream =
  match stream with
  | Nil -> Nil
  | n :: rest -> if count = 1 then n :: Nil else n :: take (count - 1) (rest 0)
  end
in
take 200 (sieve (from 2))
