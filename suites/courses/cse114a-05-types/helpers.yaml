# These two functions assume more of their arguments than generated ones would give. No substitution here puts a
# scheme's bound variable into it. No substitution is extended with a variable that it already binds, or with a type
# that holds one.
name: helpers
cases:
  - name: a scheme with no forall
    mode: apply-to-scheme
    arguments: {s: "{a = Int}", p: "a -> b"}
    result: "Int -> b"
  - name: a bound variable stays
    mode: apply-to-scheme
    arguments: {s: "{a = Int}", p: "forall a. a -> a"}
    result: "forall a. a -> a"
  - name: a free variable under a forall
    mode: apply-to-scheme
    arguments: {s: "{b = Bool}", p: "forall a. b -> a"}
    result: "forall a. Bool -> a"
  - name: one stays and one goes
    mode: apply-to-scheme
    arguments: {s: "{a = Int, b = [c]}", p: "forall a. a -> b"}
    result: "forall a. a -> [c]"
  - name: the bound variable is the last entry
    mode: apply-to-scheme
    arguments: {s: "{c = Bool, b = Int, a = Int}", p: "forall a. c -> b -> a"}
    result: "forall a. Bool -> Int -> a"
  - name: two bound variables stay
    mode: apply-to-scheme
    arguments: {s: "{a = Int, b = Bool, c = Int}", p: "forall a. forall b. a -> b -> c"}
    result: "forall a. forall b. a -> b -> Int"
  - name: an empty substitution
    mode: apply-to-scheme
    arguments: {s: "{}", p: "forall a. [a] -> b"}
    result: "forall a. [a] -> b"
  - name: the first entry
    mode: extendSubst
    arguments: {s: "{}", a: a, t: "Int"}
    result: "{a = Int}"
  - name: an old entry is kept
    mode: extendSubst
    arguments: {s: "{c = Bool}", a: a, t: "[b]"}
    result: "{a = [b], c = Bool}"
  - name: an old entry that is the new variable
    mode: extendSubst
    arguments: {s: "{c = a}", a: a, t: "Int"}
    result: "{a = Int, c = Int}"
  - name: the new variable inside an old entry
    mode: extendSubst
    arguments: {s: "{c = [a] -> b}", a: a, t: "Bool"}
    result: "{a = Bool, c = [Bool] -> b}"
  - name: every old entry is brought up to date
    mode: extendSubst
    arguments: {s: "{b = [a], c = Int, d = a -> a}", a: a, t: "Int"}
    result: "{a = Int, b = [Int], c = Int, d = Int -> Int}"
  - name: a new type with a variable
    mode: extendSubst
    arguments: {s: "{c = [a]}", a: a, t: "b -> Int"}
    result: "{a = b -> Int, c = [b -> Int]}"
