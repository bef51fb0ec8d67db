// A stack machine, fully annotated. An instruction is a function on stacks. It computes (7 - 2) squared, over a 1.
fun push: List[Int] with n: Int, stack: List[Int] = n :: stack in
fun dup: List[Int] with stack: List[Int] =
  match stack with Nil -> stack | top :: _ -> top :: stack end
in
fun binary: List[Int] with op: Int -> Int -> Int, stack: List[Int] =
  match stack with
  | Nil -> stack
  | b :: rest -> match rest with Nil -> stack | a :: rest -> op a b :: rest end
  end
in
fun rec run: List[Int] with code: List[List[Int] -> List[Int]], stack: List[Int] =
  match code with Nil -> stack | step :: code -> run code (step stack) end
in
let minus = binary (lambda a: Int, b: Int. a - b) in
let times = binary (lambda a: Int, b: Int. a * b) in
run (push 1 :: push 7 :: push 2 :: minus :: dup :: times :: Nil[List[Int] -> List[Int]]) Nil[Int]
