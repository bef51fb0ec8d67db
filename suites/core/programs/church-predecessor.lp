// The answer's digits are 9 - 4 and 4 - 9 on Church numerals, with pairs and booleans made of functions too.
let yes = lambda a, b. a in
let no = lambda a, b. b in
fun pair with a, b = lambda pick. pick a b in
let zero = lambda f, x. x in
fun succ with n = lambda f, x. f (n f x) in
fun pred with n = n (lambda p. pair (p no) (succ (p no))) (pair zero zero) yes in
fun minus with m, n = n pred m in
fun rec of_int with k = if k = 0 then zero else succ (of_int (k - 1)) in
fun to_int with n = n (lambda k. k + 1) 0 in
to_int (minus (of_int 9) (of_int 4)) * 10 + to_int (minus (of_int 4) (of_int 9))
