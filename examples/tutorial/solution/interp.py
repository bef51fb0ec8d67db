from tree import Call, Fun, Let, Max, Num, Prim, Stuck, Var


def evaluate(term):
    match term:
        case Num() | Fun():
            return term
        case Prim(op, left, right):
            a, b = evaluate(left), evaluate(right)
            if isinstance(a, Num) and isinstance(b, Num):
                return Num({"+": a.n + b.n, "-": a.n - b.n, "*": a.n * b.n}[op])
        case Max(left, right):
            a, b = evaluate(left), evaluate(right)
            if isinstance(a, Num) and isinstance(b, Num):
                return Num(max(a.n, b.n))
        case Call(function, argument):
            f = evaluate(function)
            if isinstance(f, Fun):
                return evaluate(subst(f.body, f.name, evaluate(argument)))
        case Let(name, bound, body):
            return evaluate(subst(body, name, evaluate(bound)))
    raise Stuck(term)


def subst(term, x, value):
    match term:
        case Var(name) if name == x:
            return value
        case Prim(op, left, right):
            return Prim(op, subst(left, x, value), subst(right, x, value))
        case Max(left, right):
            return Max(subst(left, x, value), subst(right, x, value))
        case Call(function, argument):
            return Call(subst(function, x, value), subst(argument, x, value))
        case Fun(name, body) if name != x:
            return Fun(name, subst(body, x, value))
        case Let(name, bound, body):
            return Let(name, subst(bound, x, value), body if name == x else subst(body, x, value))
    return term
