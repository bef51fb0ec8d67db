// List functions made from one fold, each used at more than one type.
fun rec fold with f, z, xs = match xs with Nil -> z | h :: t -> f h (fold f z t) end in
fun map with f = fold (lambda h, t. f h :: t) Nil in
fun append with xs, ys = fold (lambda h, t. h :: t) ys xs in
let concat = fold append Nil in
let length = fold (lambda _, n. n + 1) 0 in
fun subsets with xs = fold (lambda h, sets. append (map (lambda set. h :: set) sets) sets) (Nil :: Nil) xs in
let sizes = map length (subsets (1 :: 2 :: 3 :: Nil)) in
let total = length (concat (subsets (true :: false :: Nil))) in
total :: sizes
