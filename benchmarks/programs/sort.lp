// Merge sort of 2,000 numbers from a linear congruential generator.
fun rec reduce with n = if n < 10007 then n else reduce (n - 10007) in
fun rec numbers with count, x = if count = 0 then Nil else x :: numbers (count - 1) (reduce (x * 7 + 3)) in
fun rec merge with a, b =
  match a with
  | Nil -> b
  | x :: xs -> match b with Nil -> a | y :: ys -> if y < x then y :: merge a ys else x :: merge xs b end
  end
in
fun rec odds with l = match l with Nil -> Nil | x :: xs -> x :: match xs with Nil -> Nil | _ :: ys -> odds ys end end in
fun rec sort with l =
  match l with
  | Nil -> Nil
  | _ :: rest -> match rest with Nil -> l | _ :: _ -> merge (sort (odds l)) (sort (odds rest)) end
  end
in
sort (numbers 2000 1)
