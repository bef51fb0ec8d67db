// Hofstadter's female and male sequences at 0 to 7, a digit each. The inner function calls back into the outer one.
fun male_by with female =
  fix male is lambda n. if n = 0 then 0 else n - female (male (n - 1))
in
fun rec female with n = if n = 0 then 1 else n - male_by female (female (n - 1)) in
fun rec table with n =
  if n > 7 then Nil
  else
    let f = female n in
    let m = male_by female n in
    f * 10 + m :: table (n + 1)
in
table 0
