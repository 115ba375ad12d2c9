// Standard Python. CPython refuses each invalid case, whose message is pinned in ../fixtures.

/** One case a line, with ⏎ for a line break and ⇥ for a tab. */
function cases(table: string): string[] {
  return table
    .trim()
    .split('\n')
    .map((line) => line.replaceAll('⏎', '\n').replaceAll('⇥', '\t').replaceAll('ˋ', '`'));
}

const inCase = (pattern: string): string => `match a:\n    case ${pattern}: pass`;

export const VALID = [
  '',
  '# only a comment',
  'if a:\n\f    b\n    # comment\n  # comment\n    c',
  'if a:\n    \\\n  b\n\\\n\nc',
  ...cases(String.raw`
def f():⏎    x = (a +⏎b)⏎    return [⏎a,⏎b⏎]
match = case = type = print = exec = lazy = _ = 1
match(a)⏎match[a]: int = 1⏎case [a]: int⏎case.a = type(b).c = 1⏎print >> a, b
match (a), *b:⏎    case (a) if b: pass⏎    case [a, *_, d] | {"k": a, b.c: 1, **d} if a: pass
match -a:⏎    case A.B(1, -2 + 3j, "a" "b", k=(c as d),) | [None, c, d]: pass⏎    case *a, b: pass
x = 0, 00, 0_0, 1_000, 0x_f, 0O7, 0b1, 1., .5e-3, 09.5, 09j, 1..real, 1if a else 2, 0xfor 1
x = r"\x" "\d\N{EM DASH}\⏎" f"\{a}{{}}{a!r:{b}.{c}}{a=}{a:=5}{(a:=5)}{(lambda: 1)}" rf"\N{a}"
x = f"{f"{a["k"]}" # comment⏎}", b"\u\N", t"{a}" t"b", f"{*a,}{yield}"
*a, (b, [c, *d]), e.f, g[0], () = [] = (h) = i = yield j, *k
del a, (b, [c.d]), e[0],
(a): int = 1; a.b += yield; a[b:c, ::d, *e, f:=1]
f(a, *b or c, d=1, *e, **f, g=2,)(x for x in y)(z := 1)
def f(a, b=1, /, c=2, *d: *Ts, e, f=3, **g,) -> lambda *, a, **b: 1: pass
class A[T: int = str, *Ts = *a, **P = [b]](B, k=1): type X[T] = T
with (a as b, c,): pass⏎with (a, b) as c, (yield): pass⏎with a as (b, *c): pass
from ... import (a as b, c,); from .a import *; import a.b as c, d; lazy import e; lazy from f import g
try: pass⏎except A, B,: pass⏎else: pass⏎finally: pass
[*a for a in b], {**a for a in b}, (*a for a in b), [a async for a, in b if c if d for e in f]
@a[0].b⏎# comment⏎@(c := d)⏎async def é(): await a ** -await b
`),
  // Near misses of the compiler's rules.
  ...cases(String.raw`
"Text."⏎# comment⏎from __future__ import annotations; from __future__ import (division as d,)
from .__future__ import anything⏎import __future__
from __future__ import barry_as_FLUFL⏎a <> b
if a:⏎    lazy import b⏎with c: lazy from d import e
def f[A, B = int, *C = *tuple[A]](a, *, b): pass
print(__debug__, a.__debug__); a[__debug__] = 1; import __debug__ as d; from a import __debug__ as d
match a:⏎    case {1: a, "1": b, b"1": c, -1: d, 1j: e, k.k: f, k.k: g}: pass
match a:⏎    case {100000000000000000000000: a, 1e23: b}: pass
match a:⏎    case [a, b] | [b, a] | {1: a, **b}: pass⏎    case [_, _]: pass⏎    case c if d: pass⏎    case 1 | _: pass
def f(): return [n for n in (yield)], [lambda: (yield) for n in s], ((await n) for n in s)
async def f(): return [[await n for n in s] for s in t]
[(m := n) for n in s], [lambda: (n := 1) for n in s], [n for a[n] in s if (n := 1)]
class C: a = [lambda: (m := 1) for n in s]; b = (m := 1)
def f():⏎    class C:⏎        def g(): nonlocal a, __class__⏎    a = 1
def f():⏎    import a⏎    global a, b⏎    b = 1⏎    def g(b): return [c for c in b]
def f():⏎    [a for a in b]; lambda: a⏎    global a
global a⏎a: int = 1
try: pass⏎except* E:⏎    for a in b: break⏎    def f(): return
def f():⏎    while a:⏎        try: continue⏎        finally: break
async def f():⏎    yield 1⏎    return
n = 1or 5, 00or 5, 0b1or 5
`),
];

/** Code that Python accepts only in a function or a loop, and that `check` takes for a part of one. */
export const SNIPPETS = cases(String.raw`
return 1
if a: break⏎else: continue
await a⏎async with b: return [c async for c in d]
yield from a⏎return 1
nonlocal a⏎a = 1
a = 1⏎def f(): nonlocal a
`);

export const INVALID: Record<string, string[]> = {
  blocks: [
    '    a = 1\n    b = 2',
    ...cases(String.raw`
a = 1⏎    b = 2⏎c = 3
if a: b⏎    c⏎else: d
def f():⏎    a⏎  b⏎    c⏎    d
def f():⏎      a⏎    b⏎    c
class A:⏎    def f():⏎        a⏎b⏎        c⏎    def g(): pass
if a:⏎        b⏎⇥c⏎        d
if a:⏎    b⏎⇥c⏎    d
if a:⏎b
class A:⏎    # nothing⏎⏎x = 1
if a:⏎else: b
def f():
match a:
try:⏎    a⏎⏎b
def f():⏎    try:⏎        a
try:⏎    a⏎b⏎except E:⏎    c
try: a⏎else: b⏎finally: c
try: a⏎except: b⏎except E: c
else: a
if a: b⏎else: c⏎elif d: e
for a in b: c⏎finally: d
if a: b⏎else if c: d⏎else: e
if a: b else: c
if a: while b: c
a; def f(): pass
@a⏎b = 1
class A:⏎    @b⏎c = 1
@a def f(): pass
case 1:⏎    a
match a:⏎    b⏎    c
match a: case 1: pass
match a⏎    case 1: pass⏎    case 2: pass
if a⏎    b⏎else:⏎    c
try⏎    a⏎except E:⏎    b
def f(a) int:⏎    b
if a b
whle a:⏎    b⏎else:⏎    c
if a: b⏎esle:⏎    c
async a
f():⏎    a
`),
  ],
  brackets: cases(String.raw`
x = f(⏎y = 1⏎⏎def g():⏎    return y
x = f(g(h([1, 2⏎y = 1
if f(a:⏎    b⏎else:⏎    c
def f(a, b:⏎    return a⏎⏎def g(): pass
x = f(⏎    g(1,⏎    h(2),⏎)⏎y = 1
x = [⏎    g(1,⏎    h(2),⏎]⏎y = 1
x = f(a[1, 2)
x = f(a]
x = a)
x = f(a),⏎      b,⏎      c)⏎y = 1
x =⏎    "a": 1,⏎    "b": 2,⏎}⏎y = 1
x = 1,⏎    2,⏎    3]
def f a,⏎      b):⏎    return a
def f():⏎    pass⏎    a: int,⏎    b: int,⏎) -> int:⏎    return a
if a and⏎        b:⏎    c
x = 1 +⏎    2 +⏎    3
x = [⏎    1,⏎    pass,⏎    2,⏎]
`),
  literals: [
    'x =\u00a01',
    'x\u200b = 1',
    'x = \x1b1',
    ...cases(String.raw`
x = "abc⏎y = 1
f("abc, 1)⏎g(2)
f(abc)", 1)⏎g(2)
f(⏎    'abc,⏎    1,⏎)⏎g(2)
x = """abc⏎y = (
def f():⏎    """One.⏎    a⏎def g():⏎    """Two, it is.⏎⏎    More of it.⏎    """⏎    b
def f():⏎    One of them.⏎⏎    More of it.⏎    """⏎def g():⏎    """Two of them."""
def f():⏎    One of them.⏎⏎    Examples⏎    >>> f()⏎    1⏎    2⏎    3⏎    """⏎    return 1
def f():⏎    """One.⏎def g():⏎    """Two of them.⏎⏎    It's the last."""
x = “a”
x = a ? b : c
x = $a
x = a \ ⏎    + b
x = a \
x = 1_
x = 1__0
x = 1e
x = 0x
x = 0o8
x = 0b12
2nd = 1
x = 0777
x = 09
x = bf"a"
x = b"é"
x = b"a" "b"
x = "a" t"b"
x = "C:\Users"
x = "\x4"
x = "\u12"
x = "\U00110000"
x = "\N"
x = f"{}"
x = f"a}"
x = f"{a"⏎y = 1
x = f"{a⏎y = 1⏎z = 2
x = f"{a:>8"
x = f"{a)}"
x = f"{a b}"
x = f"{a!x}"
x = f"{lambda a: b}"
x = f"{a:{b:{c:{d}}}}"
`),
  ],
  expressions: cases(String.raw`
x =
x = a +
x = a + * b
x = a.
x = a.class
x = a b
x = a if b
x = a && b
x = !a
x++
if a = 1: pass
if a === 1: pass
x = [1, 2 3]
x = [⏎    f(1)⏎    f(2),⏎]
x = [1,, 2]
x = {1: 2, 3}
x = {1, 2: 3}
x = {1: }
x = {"a": "b" "c": "d"}
x = {*a: 1}
x = {a := 1: 2}
x = a[]
x = a[1:2:3:4]
x = a[b := 1:2]
x = a + lambda: b
x = a == not b
f(yield a)
x = lambda a b
x := 1
(a.b := 1)
f(a += 1)
x = (*a)
x = *a
x = [**a]
x = [*a or b]
x = [a, b for a in c]
x = [a for a in b, c]
x = [a for a in b if c else d]
x = [a for a b]
`),
  statements: cases(String.raw`
f() = 1
1 = a
None = 1
a + b = 1
a, (b, "c") = d
x = a == b = c
*a = b
*a, *b = c
a, b += 1
a, b: int = c
for f() in a: pass
for a b: pass
with a as f(): pass
with a, : pass
del f()
del *a
del
class = 1
f(from=1)
pass 1
assert a, b, c
global a,
type X
import
import a b
import a as b.c
import .a
import a from b
from a
from a import b,
from a import ()
from a import (*)
from a import b.c
`),
  signatures: cases(String.raw`
f(a=1, b)
f(**a, b)
f(**a, *b)
f(a=1, a=2)
f(a.b=1)
f(a=)
f(a for a in b, c)
f(k=a for a in b)
class A(a for a in b): pass
class: pass
def (): pass
def f: pass
def f(1): pass
def f(a b): pass
def f(a, a): pass
def f(lambda): pass
def f(a=1, b): pass
def f(*): pass
def f(*, **a): pass
def f(*a, *b): pass
def f(**a, b): pass
def f(*a=1): pass
def f(/, a): pass
def f(a, /, /): pass
def f(*, a, /): pass
def f[](): pass
def f[*T: int](): pass
`),
  patterns: cases(String.raw`
a + b
1 + 2
1j + 2j
-a
a[0]
*a
[*a, *b]
1 as _
f"a"
A(a=1, 2)
A(a=1, a=2)
{a: 1}
{**a, 1: b}
{**_}
{1}
1 |
`).map(inCase),
  futures: cases(String.raw`
from __future__ import anotations
from __future__ import braces
from __future__ import *
import a⏎from __future__ import division
"One."⏎"Two."⏎from __future__ import division
b"Text."; from __future__ import division
def f():⏎    from __future__ import division
from __future__ import barry_as_FLUFL⏎a != b
lazy from __future__ import division
lazy from m import *
def f(): lazy import m
try: lazy import m⏎finally: pass
class C: from m import *
`),
  names: cases(String.raw`
__debug__ = 0
a.__debug__ += 1
del __debug__
f(__debug__=1)
def f(*__debug__): pass
class __debug__: pass
import a as __debug__
for a, __debug__ in b: pass
__ｄebug__: int
def f(ﬁ, fi): pass
f(ﬁ=1, fi=2)
class C:⏎    def f(__a, _C__a): pass
def f[A, A](): pass
def f[A=int, B](): pass
class C[__classdict__]: pass
def f(a): global a
def f():⏎    a = 1⏎    global a
def f():⏎    print(a)⏎    global a
def f():⏎    global a⏎    a: int
def f(a):⏎    def g():⏎        global a⏎        nonlocal a
def f(): nonlocal a
def f[T]():⏎    def g(): nonlocal T
n = 0or 5
`),
  scopes: cases(String.raw`
[(yield n) for n in s]
{n: 1 for m in s for n in (yield)}
class C: yield
async def f(): yield from a
async def f():⏎    return 1⏎    yield
def f(): await a
def f():⏎    async for a in b: pass
def f(): [a async for a in b]
async def f(): lambda: await a
class C: return
while a:⏎    def f(): break
def f():⏎    for a in b: pass⏎    else: continue
try: pass⏎except* E: return
for a in b:⏎    try: pass⏎    except* E: break
[(n := 1) for n in s]
[[(n := 1) for m in t] for n in s]
[m for m in s if (n := 1) for n in t]
[n for n in (m := s)]
class C: [(m := n) for n in s]
type A = (b := int)
type A[T: (yield)] = int
def f(a: (b := 1)): pass
async def f(): a: await b
class C[T]((yield)): pass
from __future__ import annotations⏎return
break⏎from m import *
lazy import m⏎a = 1⏎def f(): nonlocal a
yield from a⏎await b
`),
  captures: [
    'match a:\n    case b: pass\n    case 1: pass',
    'match a:\n    case (_ as b): pass\n    case 1: pass',
    ...cases(String.raw`
[p, p]
[p, *p]
A(p, k=p)
{1: p, **p}
[1 as p] as p
[p] | [q]
p | 1
{"k": a, "k": b}
{"k": a, '\x6b' "": b}
{1: a, True: b}
{0x10: a, 16.0: b}
{0: a, -0j: b}
__debug__
A(__debug__=1)
`).map(inCase),
  ],
  python2: cases(String.raw`
print "a", b
print a,
exec "a" in b
raise E, "a"
x = ˋaˋ
x = a <> b
x = 10L
x = ur"a"
def f((a, b)): pass
`),
};
