// An interpreter for a small language with closures. A term is a cons of a tag and its parts; a name is a number.
fun num with n = 0 :: n in
fun var with x = 1 :: x in
fun abs with x, body = 2 :: x :: body in
fun app with f, a = 3 :: f :: a in
fun sub with a, b = 4 :: a :: b in
fun mul with a, b = 5 :: a :: b in
fun ifz with c, a, b = 6 :: c :: a :: b in

fun car with cell = match cell with Nil -> Nil | h :: t -> h end in
fun cdr with cell = match cell with Nil -> Nil | h :: t -> t end in
fun rec lookup with x, env = if car (car env) = x then cdr (car env) else lookup x (cdr env) in

fun rec eval with env, term =
  let tag = car term in
  let parts = cdr term in
  if tag = 0 then parts
  else if tag = 1 then lookup parts env
  else if tag = 2 then lambda v. eval ((car parts :: v) :: env) (cdr parts)
  else if tag = 3 then (eval env (car parts)) (eval env (cdr parts))
  else if tag = 4 then eval env (car parts) - eval env (cdr parts)
  else if tag = 5 then eval env (car parts) * eval env (cdr parts)
  else if eval env (car parts) = 0 then eval env (car (cdr parts))
  else eval env (cdr (cdr parts))
in

// The factorial of 7, by a function that is passed to itself.
let self = 0 in
let n = 1 in
let again = app (app (var self) (var self)) (sub (var n) (num 1)) in
let fact = abs self (abs n (ifz (var n) (num 1) (mul (var n) again))) in
eval Nil (app (app fact fact) (num 7))
