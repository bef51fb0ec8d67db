// Insertion sort, fully annotated.
fun rec insert: List[Int] with x: Int, xs: List[Int] =
  match xs with
  | Nil -> x :: Nil[Int]
  | h :: t -> if x > h then h :: insert x t else x :: xs
  end
in
fun rec sort: List[Int] with xs: List[Int] =
  match xs with
  | Nil -> Nil[Int]
  | h :: t -> insert h (sort t)
  end
in
sort (5 :: 2 :: 8 :: 0 - 3 :: 5 :: 1 :: 9 :: 0 :: Nil[Int])
