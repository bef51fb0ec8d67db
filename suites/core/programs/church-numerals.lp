// A numeral n applies a function n times. The answer is 2 + 3, 2 * 3 and 2 to the power 3, then whether 3 is even.
let zero = lambda f, x. x in
fun succ with n = lambda f, x. f (n f x) in
fun plus with m, n = lambda f, x. m f (n f x) in
fun times with m, n = lambda f. m (n f) in
fun power with m, n = n m in
fun to_int with n = n (lambda k. k + 1) 0 in
let two = succ (succ zero) in
let three = succ two in
let numbers = to_int (plus two three) :: to_int (times two three) :: to_int (power two three) :: Nil in
let even = three (lambda b. if b then false else true) true in
{numbers, even}
