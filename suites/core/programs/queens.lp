// Both ways to place four queens, each as its columns from the last row to the first. Fully annotated.
let size = 4 in
fun rec safe: Bool with column: Int, distance: Int, placed: List[Int] =
  match placed with
  | Nil -> true
  | other :: placed ->
    if other = column then false
    else if (other - column) * (other - column) = distance * distance then false
    else safe column (distance + 1) placed
  end
in
fun rec search: List[List[Int]] with row: Int, column: Int, placed: List[Int], found: List[List[Int]] =
  if row > size then placed :: found
  else if column > size then found
  else
    let found = search row (column + 1) placed found in
    if safe column 1 placed then search (row + 1) 1 (column :: placed) found else found
in
search 1 1 Nil[Int] Nil[List[Int]]
