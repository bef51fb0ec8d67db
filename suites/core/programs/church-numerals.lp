// A numeral n applies a function n times. Since 3 is odd, the answer's digits are 2 + 3, 2 * 3 and 2 to the power 3.
let zero = lambda f, x. x in
fun succ with n = lambda f, x. f (n f x) in
fun plus with m, n = lambda f, x. m f (n f x) in
fun times with m, n = lambda f. m (n f) in
fun power with m, n = n m in
fun to_int with n = n (lambda k. k + 1) 0 in
let two = succ (succ zero) in
let three = succ two in
let even = three (lambda b. if b then false else true) true in
if even then 0 else to_int (plus two three) * 10000 + to_int (times two three) * 100 + to_int (power two three)
