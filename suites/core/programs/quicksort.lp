// Quicksort onto an accumulator, fully annotated.
fun rec filter: List[Int] with keep: Int -> Bool, xs: List[Int] =
  match xs with
  | Nil -> Nil[Int]
  | h :: t -> if keep h then h :: filter keep t else filter keep t
  end
in
fun rec sort: List[Int] with xs: List[Int], rest: List[Int] =
  match xs with
  | Nil -> rest
  | pivot :: xs ->
    let small = filter (lambda x: Int. x < pivot) xs in
    let large = filter (lambda x: Int. x > pivot - 1) xs in
    sort small (pivot :: sort large rest)
  end
in
sort (31 :: 4 :: 15 :: 9 :: 26 :: 5 :: 35 :: 9 :: Nil[Int]) Nil[Int]
