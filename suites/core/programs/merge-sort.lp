// Merge sort by a given order, used on integers and on booleans.
fun rec split with xs =
  match xs with
  | Nil -> {Nil, Nil}
  | h :: t ->
    let halves = split t in
    let left = h :: snd halves in
    let right = fst halves in
    {left, right}
  end
in
fun rec merge with before, xs, ys =
  match xs with
  | Nil -> ys
  | x :: xt ->
    match ys with
    | Nil -> xs
    | y :: yt -> if before y x then y :: merge before xs yt else x :: merge before xt ys
    end
  end
in
fun rec sort with before, xs =
  let halves = split xs in
  match snd halves with
  | Nil -> xs
  | _ :: _ -> merge before (sort before (fst halves)) (sort before (snd halves))
  end
in
let numbers = sort (lambda a, b. a > b) (4 :: 11 :: 7 :: 1 :: 12 :: 7 :: 3 :: Nil) in
let flags = sort (lambda a, b. if a then false else b) (true :: false :: true :: false :: Nil) in
{numbers, flags}
