name: unification
description: Most general solutions of constraints, with each case of the algorithm and of the occurs check.
mode: unify
cases:
  # Equal types
  - name: no constraints
    constraints: []
    unifier: {}
    tags: [U-Same]
  - name: Int equals Int
    constraints: ["Int == Int"]
    unifier: {}
    tags: [U-Same]
  - name: a variable equals itself
    constraints: ["'a == 'a"]
    unifier: {}
    tags: [U-Same, U-Occurs]
  - name: solving goes on after equal booleans
    constraints: ["Bool == Bool", "'a == Bool"]
    unifier: {"'a": Bool}
    tags: [U-Same]
  - name: solving goes on after equal variables
    constraints: ["'a == 'a", "'a == Bool"]
    unifier: {"'a": Bool}
    tags: [U-Same]
  - name: equal open types bind nothing
    constraints: ["'a -> 'b -> 'a == 'a -> 'b -> 'a", "'c == Int"]
    unifier: {"'c": Int}
    tags: [U-Same]

  # Variables
  - name: a variable on the left
    constraints: ["'a == Int"]
    unifier: {"'a": Int}
    tags: [U-Var]
  - name: a variable on the right
    constraints: ["Bool == 'b"]
    unifier: {"'b": Bool}
    tags: [U-Var]
  - name: two variables
    constraints: ["'a == 'b"]
    unifier: {"'a": "'b"}
    tags: [U-Var]
  - name: two variables, both ways round
    constraints: ["'a == 'c", "'c == 'a"]
    unifier: {"'a": "'c"}
    tags: [U-Var, U-Same]
  - name: a ring of variables
    constraints: ["'a == 'b", "'b == 'c", "'c == 'a"]
    unifier: {"'a": "'c", "'b": "'c"}
    tags: [U-Var, U-Same]
  - name: a variable and an open function
    constraints: ["'a == 'b -> 'c"]
    unifier: {"'a": "'b -> 'c"}
    tags: [U-Var]
  - name: an open list and a variable
    constraints: ["List['b] == 'a"]
    unifier: {"'a": "List['b]"}
    tags: [U-Var]
  - name: a variable and an open pair
    constraints: ["'a == 'b * 'c"]
    unifier: {"'a": "'b * 'c"}
    tags: [U-Var]
  - name: a name that starts another
    constraints: ["'a == 'ab -> Int", "'a1 == 'a"]
    unifier: {"'a": "'ab -> Int", "'a1": "'ab -> Int"}
    tags: [U-Var, U-Occurs]
  - name: one variable twice at one type
    constraints: ["'b == Int", "'b == Int"]
    unifier: {"'b": Int}
    tags: [U-Var, U-Same]
  - name: one variable at two types
    constraints: ["'b == Int", "'b == Bool"]
    error: type
    twin: one variable twice at one type
    tags: [U-Var, U-Clash]
  - name: one variable at two types, on the right
    constraints: ["Int == 'b", "Bool == 'b"]
    error: type
    twin: one variable twice at one type
    tags: [U-Var, U-Clash]
  - name: a chain solved from its start
    constraints: ["'a == Int", "'b == 'a", "'c == 'b"]
    unifier: {"'a": Int, "'b": Int, "'c": Int}
    tags: [U-Var]
  - name: a chain solved from its end
    constraints: ["'a == 'b", "'b == 'c", "'c == 'd", "'d == Bool"]
    unifier: {"'a": Bool, "'b": Bool, "'c": Bool, "'d": Bool}
    tags: [U-Var]
  - name: a chain with different ends
    constraints: ["'a == Int", "'c == Bool", "'a == 'b", "'b == 'c"]
    error: type
    twin: a chain solved from its start
    tags: [U-Var, U-Clash]
  - name: one variable joined to two
    constraints: ["'a == 'b", "'a == 'c", "'b == Int"]
    unifier: {"'a": Int, "'b": Int, "'c": Int}
    tags: [U-Var]
  - name: a solution reaches into every position
    constraints: ["'a == Int", "'b == ('a -> 'a) * List['a * 'a]"]
    unifier: {"'a": Int, "'b": "(Int -> Int) * List[Int * Int]"}
    tags: [U-Var]
  - name: later solutions reach into earlier ones
    constraints: ["'a == 'b -> Int", "'b == 'c -> 'd", "'c == 'd", "'d == Bool"]
    unifier: {"'a": "(Bool -> Bool) -> Int", "'b": Bool -> Bool, "'c": Bool, "'d": Bool}
    tags: [U-Var]
  - name: two shapes of one variable are merged
    constraints: ["'a == 'b -> Int", "'a == Bool -> 'c"]
    unifier: {"'a": Bool -> Int, "'b": Bool, "'c": Int}
    tags: [U-Var, U-Fun]
  - name: two shapes of one variable clash
    constraints: ["'a == 'b -> Int", "'a == Bool -> 'c -> 'd"]
    error: type
    twin: two shapes of one variable are merged
    tags: [U-Var, U-Clash]

  # Functions
  - name: functions solve the parameter
    constraints: ["'p -> Bool == Int -> Bool"]
    unifier: {"'p": Int}
    tags: [U-Fun]
  - name: functions solve the result
    constraints: ["Int -> Bool == Int -> 'r"]
    unifier: {"'r": Bool}
    tags: [U-Fun]
  - name: functions solve both
    constraints: ["'a -> Int == Bool -> 'b"]
    unifier: {"'a": Bool, "'b": Int}
    tags: [U-Fun]
  - name: functions clash in the parameter
    constraints: ["Bool -> Bool == Int -> 'r"]
    error: type
    twin: functions solve the result
    tags: [U-Fun, U-Clash]
  - name: functions clash in the result
    constraints: ["'p -> Bool == Int -> Int"]
    error: type
    twin: functions solve the parameter
    tags: [U-Fun, U-Clash]
  - name: the parameter's solution reaches the result
    constraints: ["'a -> 'a == Int -> 'b"]
    unifier: {"'a": Int, "'b": Int}
    tags: [U-Fun]
  - name: the parameter's solution clashes in the result
    constraints: ["'a -> 'a == Int -> Bool"]
    error: type
    twin: the parameter's solution reaches the result
    tags: [U-Fun, U-Clash]
  - name: a result that is a function
    constraints: ["'a -> 'b == Int -> Bool -> Int"]
    unifier: {"'a": Int, "'b": Bool -> Int}
    tags: [U-Fun]
  - name: a parameter that is a function
    constraints: ["('a -> 'b) -> 'a == 'c -> Int"]
    unifier: {"'a": Int, "'c": "Int -> 'b"}
    tags: [U-Fun]
  - name: functions with their variables crossed
    constraints: ["'x -> 'y == 'y -> 'x"]
    unifier: {"'x": "'y"}
    tags: [U-Fun, U-Same]
  - name: solving goes on after functions
    constraints: ["'a -> 'b == 'c -> 'd", "'d == Bool"]
    unifier: {"'a": "'c", "'b": Bool, "'d": Bool}
    tags: [U-Fun]

  # Lists
  - name: lists solve the element
    constraints: ["List['e] == List[Bool]"]
    unifier: {"'e": Bool}
    tags: [U-List]
  - name: lists clash in the element
    constraints: ["List[Int] == List[Bool]"]
    error: type
    twin: lists solve the element
    tags: [U-List, U-Clash]
  - name: lists of different depths
    constraints: ["List[List[Int]] == List['e]"]
    unifier: {"'e": "List[Int]"}
    tags: [U-List]
  - name: lists of different depths clash
    constraints: ["List[Int] == List[List['e]]"]
    error: type
    twin: lists of different depths
    tags: [U-List, U-Clash]
  - name: solving goes on after lists
    constraints: ["List['a] == List['b]", "'b == Int"]
    unifier: {"'a": Int, "'b": Int}
    tags: [U-List]

  # Pairs
  - name: pairs solve the left side
    constraints: ["'l * Bool == Int * Bool"]
    unifier: {"'l": Int}
    tags: [U-Pair]
  - name: pairs solve the right side
    constraints: ["Int * Bool == Int * 's"]
    unifier: {"'s": Bool}
    tags: [U-Pair]
  - name: pairs solve both sides
    constraints: ["'a * Bool == Int * 'b"]
    unifier: {"'a": Int, "'b": Bool}
    tags: [U-Pair]
  - name: pairs clash on the left
    constraints: ["Bool * Bool == Int * 's"]
    error: type
    twin: pairs solve the right side
    tags: [U-Pair, U-Clash]
  - name: pairs clash on the right
    constraints: ["'l * Bool == Int * Int"]
    error: type
    twin: pairs solve the left side
    tags: [U-Pair, U-Clash]
  - name: the left side's solution reaches the right
    constraints: ["'a * 'a == Bool * 'b"]
    unifier: {"'a": Bool, "'b": Bool}
    tags: [U-Pair]
  - name: the left side's solution clashes on the right
    constraints: ["'a * 'a == Bool * Int"]
    error: type
    twin: the left side's solution reaches the right
    tags: [U-Pair, U-Clash]
  - name: triples grouped differently
    constraints: ["(Int * Bool) * 'a == 'b * (Bool * Int)"]
    unifier: {"'a": Bool * Int, "'b": Int * Bool}
    tags: [U-Pair]
  - name: closed triples grouped differently
    constraints: ["(Int * Int) * Int == Int * (Int * Int)"]
    error: type
    twin: triples grouped differently
    tags: [U-Pair, U-Clash]
  - name: solving goes on after pairs
    constraints: ["'a * 'b == 'c * 'd", "'c == Int"]
    unifier: {"'a": Int, "'b": "'d", "'c": Int}
    tags: [U-Pair]
  - name: every constructor at once
    constraints: ["List['a * 'b] -> 'c == List[Int * List['a]] -> 'b -> 'a"]
    unifier: {"'a": Int, "'b": "List[Int]", "'c": "List[Int] -> Int"}
    tags: [U-Fun, U-List, U-Pair]

  # Different constructors
  - name: Int and Bool
    constraints: ["Int == Bool"]
    error: type
    twin: a variable on the left
    tags: [U-Clash]
  - name: Bool and Int
    constraints: ["Bool == Int"]
    error: type
    twin: a variable on the right
    tags: [U-Clash]
  - name: Int and a function
    constraints: ["Int == 'b -> 'c"]
    error: type
    twin: a variable and an open function
    tags: [U-Clash]
  - name: a list and Bool
    constraints: ["List['b] == Bool"]
    error: type
    twin: an open list and a variable
    tags: [U-Clash]
  - name: Int and a pair
    constraints: ["Int == 'b * 'c"]
    error: type
    twin: a variable and an open pair
    tags: [U-Clash]
  - name: a function and a pair
    constraints: ["'a -> Int == Bool * 'b"]
    error: type
    twin: functions solve both
    tags: [U-Clash]
  - name: a pair and a function
    constraints: ["'a * Bool == Int -> 'b"]
    error: type
    twin: pairs solve both sides
    tags: [U-Clash]
  - name: a list and a function
    constraints: ["List['e] == Bool -> Bool"]
    error: type
    twin: lists solve the element
    tags: [U-Clash]
  - name: a pair and a list
    constraints: ["'e * 'e == List[Bool]"]
    error: type
    twin: lists solve the element
    tags: [U-Clash]
  - name: a clash after equal types
    constraints: ["Bool == Bool", "'a == Bool", "Int == Bool"]
    error: type
    twin: solving goes on after equal booleans
    tags: [U-Clash, U-Same]

  # The occurs check
  - name: occurs in a parameter
    constraints: ["'a == 'a -> 'c"]
    error: type
    twin: a variable and an open function
    tags: [U-Occurs]
  - name: occurs in a result
    constraints: ["'a == 'b -> 'a"]
    error: type
    twin: a variable and an open function
    tags: [U-Occurs]
  - name: occurs in an element
    constraints: ["'a == List['a]"]
    error: type
    twin: an open list and a variable
    tags: [U-Occurs]
  - name: occurs on the left of a pair
    constraints: ["'a == 'a * 'c"]
    error: type
    twin: a variable and an open pair
    tags: [U-Occurs]
  - name: occurs on the right of a pair
    constraints: ["'a == 'b * 'a"]
    error: type
    twin: a variable and an open pair
    tags: [U-Occurs]
  - name: occurs in a list, with the variable on the right
    constraints: ["List['a] == 'a"]
    error: type
    twin: an open list and a variable
    tags: [U-Occurs]
  - name: occurs in a function, with the variable on the right
    constraints: ["'a -> 'c == 'a"]
    error: type
    twin: a variable and an open function
    tags: [U-Occurs]
  - name: does not occur deep down
    constraints: ["'a == Int -> (Bool -> 'b) -> Int"]
    unifier: {"'a": "Int -> (Bool -> 'b) -> Int"}
    tags: [U-Occurs, U-Var]
  - name: occurs deep down
    constraints: ["'a == Int -> (Bool -> 'a) -> Int"]
    error: type
    twin: does not occur deep down
    tags: [U-Occurs]
  - name: occurs deep down in every constructor
    constraints: ["'a == Int -> List[Bool * ('a -> Int)]"]
    error: type
    tags: [U-Occurs]
    twin: every constructor at once
  - name: two lists in a line
    constraints: ["'a == List['b]", "'b == List['c]"]
    unifier: {"'a": "List[List['c]]", "'b": "List['c]"}
    tags: [U-Occurs, U-Var]
  - name: occurs through another variable
    constraints: ["'a == 'b -> Int", "'b == 'a -> Int"]
    error: type
    twin: later solutions reach into earlier ones
    tags: [U-Occurs]
  - name: occurs through an equal variable
    constraints: ["'a == 'b", "'b == 'a -> Int"]
    error: type
    twin: later solutions reach into earlier ones
    tags: [U-Occurs]
  - name: occurs through two other variables
    constraints: ["'a == 'b -> Int", "'b == 'c -> Int", "'c == Bool -> 'a"]
    error: type
    twin: later solutions reach into earlier ones
    tags: [U-Occurs]
  - name: on both sides without a cycle
    constraints: ["'a -> 'a -> Int == 'b -> 'c"]
    unifier: {"'b": "'a", "'c": "'a -> Int"}
    tags: [U-Occurs, U-Fun]
  - name: occurs only after functions are taken apart
    constraints: ["'a -> 'a -> Int == 'b -> 'b"]
    error: type
    twin: on both sides without a cycle
    tags: [U-Occurs, U-Fun]
  - name: occurs only after lists are taken apart
    constraints: ["List[List['e]] == List['e]"]
    error: type
    twin: lists of different depths
    tags: [U-Occurs, U-List]
  - name: a variable shared many times
    constraints: ["'a == 'b -> 'b", "'b == 'c -> 'c"]
    unifier: {"'a": "('c -> 'c) -> 'c -> 'c", "'b": "'c -> 'c"}
    tags: [U-Occurs, U-Var]

  # What the first parts solve holds for the second parts, on whichever side the variable stands
  - name: a parameter's solution reaches the other side's result
    constraints: ["'a -> 'b == Int -> List['a]"]
    unifier: {"'a": Int, "'b": "List[Int]"}
    tags: [U-Fun, U-Var]
  - name: a parameter's solution conflicts with the right side's result
    constraints: ["'a -> Bool == Int -> 'a"]
    error: type
    twin: a parameter's solution reaches the other side's result
    tags: [U-Fun, U-Clash]
  - name: a parameter's solution conflicts with the left side's result
    constraints: ["Int -> 'a == 'a -> Bool"]
    error: type
    twin: a parameter's solution reaches the other side's result
    tags: [U-Fun, U-Clash]
  - name: a first side's solution reaches the other pair's second
    constraints: ["'a * 'b == Int * List['a]"]
    unifier: {"'a": Int, "'b": "List[Int]"}
    tags: [U-Pair, U-Var]
  - name: a first side's solution conflicts with the other pair's second
    constraints: ["'a * Bool == Int * 'a"]
    error: type
    twin: a first side's solution reaches the other pair's second
    tags: [U-Pair, U-Clash]
  - name: a parameter's solution makes the result circular
    constraints: ["'a -> 'b == 'b -> List['a]"]
    error: type
    twin: a parameter's solution reaches the other side's result
    tags: [U-Fun, U-Occurs]
  - name: a result's solution makes the parameter circular
    constraints: ["'b -> 'a == List['a] -> 'b"]
    error: type
    twin: a parameter's solution reaches the other side's result
    tags: [U-Fun, U-Occurs]
