name: deep-recursion
description: Recursion ten thousand calls deep and more.
mode: eval
timeout: 30
tags: [deep-recursion]
cases:
  - name: a sum of ten thousand numbers
    program: fun rec sum with n = if n = 0 then 0 else n + sum (n - 1) in sum 10000
    value: 50005000
  - name: a stuck term at the bottom
    program: fun rec sum with n = if n = 0 then true else n + sum (n - 1) in sum 10000
    error: runtime
    twin: a sum of ten thousand numbers
  - name: fifty thousand tail calls
    program: fun rec count with n, acc = if n = 0 then acc else count (n - 1) (acc + 2) in count 50000 0
    value: 100000
  - name: a list of ten thousand elements
    program: |
      fun rec down with n = if n = 0 then Nil else n :: down (n - 1) in
      match down 10000 with Nil -> 0 | h :: t -> h end
    value: 10000
  - name: two functions call each other twenty thousand times
    program: |
      fun rec even with n =
        fun odd with m = if m = 0 then false else even (m - 1) in
        if n = 0 then true else odd (n - 1)
      in even 20001
    value: false
