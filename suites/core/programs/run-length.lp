// Run-length encoding, fully annotated: each pair is an element and how often it repeats.
fun rec runs: List[Int * Int] with x: Int, count: Int, xs: List[Int] =
  match xs with
  | Nil -> {x, count} :: Nil[Int * Int]
  | h :: t -> if h = x then runs x (count + 1) t else {x, count} :: runs h 1 t
  end
in
runs 7 1 (7 :: 7 :: 2 :: 9 :: 9 :: 7 :: Nil[Int])
