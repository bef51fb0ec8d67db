# Paths start from this file's folder. `lampgrade schema assignment` lists every key.
$name
# Nobody is graded unless this earns every point. Its time on each case sets the limit for that case.
solution: solution/
timeout: auto
implementation:
$how
$talk
  # To tell errors apart, add `error_kinds`. To grade a helper function on generated arguments, add `functions`.
$rest
