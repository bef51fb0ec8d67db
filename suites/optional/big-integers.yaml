name: big-integers
description: Integers have no bound, and lose no digits.
mode: eval
tags: [big-integers]
cases:
  - name: past 31 bits
    program: 2147483647 + 1
    value: 2147483648
  - name: past 53 bits
    program: 9007199254740992 + 1
    value: 9007199254740993
  - name: past 64 bits
    program: 4294967296 * 4294967296
    value: 18446744073709551616
  - name: below the least 64-bit integer
    program: 0 - 9223372036854775807 - 2
    value: -9223372036854775809
  - name: a long literal
    program: 123456789012345678901234567890
    value: 123456789012345678901234567890
  - name: a product does not wrap to zero
    program: 4294967296 * 4294967296 > 0
    value: true
  - name: large neighbours are not equal
    program: 100000000000000000000 = 100000000000000000001
    value: false
  - name: a small difference of large numbers
    program: 100000000000000000007 - 100000000000000000000
    value: 7
  - name: factorial of 25
    program: fun rec fact with n = if n = 0 then 1 else n * fact (n - 1) in fact 25
    value: 15511210043330985984000000
