import { code, TITLES } from './support.js';

/** Two spellings of a program. Each defines or prints enough to show what it means. */
export interface Case {
  name: string;
  title: string;
  before: string;
  after: string;
  /** The title of the refactoring that gives `before` back, if one does so exactly. */
  undo?: string;
}

const bothWays = { title: TITLES.toExpression, undo: TITLES.toTry };
const toExpression = { title: TITLES.toExpression };
const toTry = { title: TITLES.toTry };
const withBothWays = { title: TITLES.toWith, undo: TITLES.toTryWith };

export const CASES: Case[] = [
  {
    name: 'an assignment',
    ...bothWays,
    before: code`
      for text in ["80", "http"]:
          try:
              port = int(text)
          except ValueError:
              port = 8080
          print(port)
    `,
    after: code`
      for text in ["80", "http"]:
          port = (int(text) except ValueError: 8080)
          print(port)
    `,
  },
  {
    name: 'a return with several handlers, an alias and a bare handler',
    ...bothWays,
    before: code`
      def ratio(a, b):
          try:
              return a / b
          except (ZeroDivisionError, OverflowError):
              return float("inf")
          except TypeError as e:
              return [str(e) for _ in e.args]
          except:
              return None
      print(ratio(1, 2), ratio(1, 0), ratio(1, ""))
    `,
    after: code`
      def ratio(a, b):
          return (
              a / b
              except (ZeroDivisionError, OverflowError): float("inf")
              except TypeError as e: [str(e) for _ in e.args]
              except: None
          )
      print(ratio(1, 2), ratio(1, 0), ratio(1, ""))
    `,
  },
  {
    name: 'a comment in every place',
    ...bothWays,
    before: code`
      try:  # 1
          # 2
          x = int(  # 3
              "#"
          )  # 4
      # 5
      except KeyError:  # 6
          # 7
          x = 0  # 8
      except ValueError:
          x = 1  # 9
          # 10
      # 11
      print(x)
    `,
    after: code`
      x = (  # 1
          # 2
          int(  # 3
              "#"
          )  # 4
          # 5
          except KeyError:  # 6
              # 7
              0  # 8
          except ValueError: 1  # 9
          # 10
      )
      # 11
      print(x)
    `,
  },
  {
    name: 'a comment at the end, chained names and tabs',
    ...bothWays,
    before:
      'if 1:\n\ttry:\n\t\ta = b = [][0]\n\texcept IndexError:\n\t\ta = b = 2  # why\nprint(a, b)\n',
    after: 'if 1:\n\ta = b = ([][0] except IndexError: 2)  # why\nprint(a, b)\n',
  },
  {
    name: 'multi-line strings, which do not move',
    ...bothWays,
    before: code`
      try:
          x = int("""a
          b""")
      except ValueError:
          x = repr(
              f"""c {1 + 1!d}
          d"""
          )
      print(x)
    `,
    after: code`
      x = (
          int("""a
          b""")
          except ValueError:
              repr(
                  f"""c {1 + 1!d}
          d"""
              )
      )
      print(x)
    `,
  },
  {
    name: 'an alias that other handlers and functions also bind',
    ...bothWays,
    before: code`
      def name(e, *, f=lambda e: e):
          return type(f(e)).__name__
      try:
          x = 1 / 0
      except ArithmeticError as e:
          x = name(e)
      try:
          print(x, x.e, name(e=1))
      except AttributeError as e:
          print(x, e)
    `,
    after: code`
      def name(e, *, f=lambda e: e):
          return type(f(e)).__name__
      x = (1 / 0 except ArithmeticError as e: name(e))
      try:
          print(x, x.e, name(e=1))
      except AttributeError as e:
          print(x, e)
    `,
  },
  {
    name: 'a class body',
    ...bothWays,
    before: code`
      class C:
        fallback = 3
        try:
          size = int("")
        except ValueError as e:
          size = fallback + len(e.args)
      print(C.size, [name for name in vars(C) if name[:2] != "__"])
    `,
    after: code`
      class C:
        fallback = 3
        size = (int("") except ValueError as e: fallback + len(e.args))
      print(C.size, [name for name in vars(C) if name[:2] != "__"])
    `,
  },
  {
    name: 'await, and an annotation in a function',
    ...bothWays,
    before: code`
      import asyncio
      async def f():
          try:
              x: Unevaluated = await asyncio.sleep(0, 1) / 0
          except ZeroDivisionError:
              x = await asyncio.sleep(0, 2)
          return x
      print(asyncio.run(f()))
    `,
    after: code`
      import asyncio
      async def f():
          x: Unevaluated = (
              await asyncio.sleep(0, 1) / 0
              except ZeroDivisionError: await asyncio.sleep(0, 2)
          )
          return x
      print(asyncio.run(f()))
    `,
  },
  {
    name: 'yield',
    ...toExpression,
    before: code`
      def f():
          try: x = yield 1
          except KeyError: x = yield from [2]
          yield x
      g = f()
      print(next(g), g.throw(KeyError()), next(g))
    `,
    after: code`
      def f():
          x = ((yield 1) except KeyError: (yield from [2]))
          yield x
      g = f()
      print(next(g), g.throw(KeyError()), next(g))
    `,
  },
  {
    name: 'tuples, and a bare return',
    ...toExpression,
    before: code`
      def f(a):
          try:
              return *a, 1 / len(a)
          except TypeError:
              return 0,
          except ZeroDivisionError:
              return
      print(f([1]), f(1), f([]))
    `,
    after: code`
      def f(a):
          return ((*a, 1 / len(a)) except TypeError: (0,) except ZeroDivisionError: None)
      print(f([1]), f(1), f([]))
    `,
  },
  {
    name: 'lambdas, which would take the next handler',
    ...toExpression,
    before: code`
      try:
          f = 1 if {}[0] else lambda: 2
      except KeyError:
          f = lambda: 3
      except:
          f = 4
      print(f())
    `,
    after: code`
      f = ((1 if {}[0] else lambda: 2) except KeyError: (lambda: 3) except: 4)
      print(f())
    `,
  },
  {
    name: 'an except-expression inside, whose handler the outer one also guards',
    ...toExpression,
    before: code`
      try:
          x = {}[0] except KeyError: 1 / 0
      except ZeroDivisionError:
          x = 2;
      print(x)
    `,
    after: code`
      x = (({}[0] except KeyError: 1 / 0) except ZeroDivisionError: 2)
      print(x)
    `,
  },
  {
    name: 'line breaks that lean on the parentheses',
    ...toTry,
    before: code`
      x = ("a"
           "b" + 1  # 1
           except KeyError if 0
           else TypeError: 2 +  # 2
           3)  # 3
      print(x)
    `,
    after: code`
      try:
          x = ("a"
               "b" + 1)  # 1
      except (KeyError if 0
      else TypeError):
          x = (2 +  # 2
          3)  # 3
      print(x)
    `,
  },
  {
    name: 'backslashes',
    ...toTry,
    before: code`
      x = 1 / \
          0 \
          except ZeroDivisionError: 2
      print(x)
    `,
    after: code`
      try:
          x = 1 / \
              0
      except ZeroDivisionError:
          x = 2
      print(x)
    `,
  },
  {
    name: 'a one-line body',
    ...toTry,
    before: code`
      def f(d,
            key): return d[key] except KeyError: 0  # why
      print(f({}, 1))
    `,
    after: code`
      def f(d,
            key):
          try:
              return d[key]
          except KeyError:
              return 0  # why
      print(f({}, 1))
    `,
  },
  {
    name: 'a with, all clauses, comments and a multi-line string',
    ...withBothWays,
    before: code`
      import io
      for text in ["1", "x"]:
          try:
              with (
                  io.StringIO(text) as file,  # 1
              ):
                  print(repr("""a
                  b
      c"""))

                  print(int(file.read()))
                  # 2
          # 3
          except ValueError as error:
              print(error, file.closed)
          else:
              print("else")
          finally:
              print("finally")
    `,
    after: code`
      import io
      for text in ["1", "x"]:
          with (
              io.StringIO(text) as file,  # 1
          ):
              print(repr("""a
                  b
      c"""))

              print(int(file.read()))
              # 2
          # 3
          except ValueError as error:
              print(error, file.closed)
          else:
              print("else")
          finally:
              print("finally")
    `,
  },
  {
    name: 'an async with on one line, except* and a bare raise',
    ...withBothWays,
    before: code`
      import asyncio
      async def f():
        try:
          async with asyncio.TaskGroup(): 1 / 0
        except* ZeroDivisionError:
          print("caught")
          raise
      try: asyncio.run(f())
      except ExceptionGroup as group: print(group.exceptions)
    `,
    after: code`
      import asyncio
      async def f():
        async with asyncio.TaskGroup(): 1 / 0
        except* ZeroDivisionError:
          print("caught")
          raise
      try: asyncio.run(f())
      except ExceptionGroup as group: print(group.exceptions)
    `,
  },
  {
    name: 'comments above the with, and a with that ends its block',
    title: TITLES.toWith,
    before: code`
      import io
      try:  # 1
          # 2
          with open(""):
              with io.StringIO():
                  pass
      except OSError:
          print("caught")
    `,
    after: code`
      import io
      # 1
      # 2
      with open(""):
          with io.StringIO():
              pass
      except OSError:
          print("caught")
    `,
  },
];

const assignment = (target: string, rest = ''): string =>
  `try:\n    ${target} = f()\nexcept E:\n    ${target} = 0\n${rest}`;
const aliased = (value: string): string => `try:\n    x = f()\nexcept E as e:\n    x = ${value}\n`;
const inside = (header: string, body: string): string =>
  `${header}\n${body.replace(/^(?=.)/gm, '    ')}`;

/** The harmless forms of the refused programs. They show that a refusal is for its own reason. */
export const CONTROLS = [
  assignment('x'),
  aliased('e'),
  aliased('[e for _ in y]'),
  inside('def g():', aliased('0')),
  inside('class C:', aliased('0')),
  inside('try: pass\nexcept F as other:', aliased('0')),
];

/** Programs for which the refactoring of that title would be wrong. */
export const REFUSED: Record<string, Record<string, string>> = {
  [TITLES.toExpression]: {
    'an attribute, whose setter can raise': assignment('self.x'),
    'an item': assignment('d[key]'),
    unpacking: assignment('a, b'),
    'a chain that ends in an attribute': assignment('a = b.c'),
    'an annotation that is evaluated': assignment('x: T'),
    'a member of an enumeration': inside('class C(Enum):', assignment('X')),
    'an else': assignment('x', 'else:\n    x = 1\n'),
    'a finally': assignment('x', 'finally:\n    x = 1\n'),
    'except*': 'try:\n    x = f()\nexcept* E:\n    x = 0\n',
    'different targets': 'try:\n    x = f()\nexcept E:\n    y = 0\n',
    'different annotations': 'def g():\n  try: x: A = f()\n  except E: x: B = 0\n',
    'an assignment and a return': 'def g():\n  try: x = f()\n  except E: return 0\n',
    'an augmented assignment': 'try:\n    x += f()\nexcept E:\n    x += 0\n',
    'a bare annotation': 'def g():\n  try: x = f()\n  except E: x: int\n',
    'a bare return as the body': 'def g():\n  try: return\n  except E: return 0\n',
    'a bare raise': assignment('x', 'except F:\n    raise\n'),
    'a handler that passes': 'try:\n    x = f()\nexcept E:\n    pass\n',
    'two statements': 'try:\n    x = f()\n    g()\nexcept E:\n    x = 0\n',
    'two statements on a line': 'try:\n    x = f(); g()\nexcept E:\n    x = 0\n',
    'no handler': 'try:\n    x = f()\n',
    'an empty handler': 'try:\n    x = f()\nexcept E:\n',
    'a half-typed value': 'try:\n    x = f(\nexcept E:\n    x = 0\n',
    'a bare handler that is not last': 'try: x = f()\nexcept: x = 0\nexcept E: x = 1\n',
    'an alias that deletes a variable': `e = 1\n${aliased('0')}`,
    'an alias that is read later': `${aliased('0')}print(e)\n`,
    'an alias that is the target': aliased('0').replace('as e', 'as x'),
    'an alias that is a parameter': inside('def g(e):', aliased('0')),
    'an alias that is global': inside('def g():', `global e\n${aliased('0')}`),
    'an alias that hides an outer name': inside('def g():', aliased('0').replace('f()', 'f(e)')),
    'an alias that a function reads': `def g(): return e\n${aliased('g()')}`,
    'an alias that a default reads': `def g(e=e): pass\n${aliased('0')}`,
    'an alias that an annotation reads': `def g(a: e): pass\n${aliased('0')}`,
    'an alias that a method reads': `class C:\n  e = 1\n  def m(): e\n${aliased('C.m()')}`,
    'an alias that a function assigns': `def g():\n  global e\n  e = 1\n${aliased('0')}`,
    'an alias that an f-string reads': `${aliased('0')}f"{e}"\n`,
    'an alias in another spelling': `ｅ = 1\n${aliased('0')}`,
    'an alias that a lambda keeps': aliased('lambda: e'),
    'an alias that a generator keeps': aliased('(e for _ in y)'),
    'an alias that a comprehension in a class cannot see': inside(
      'class C:',
      aliased('[e for _ in y]'),
    ),
    'an alias that another handler reads': `${aliased('0')}except F:\n    x = e\n`,
    'an alias that a handler around it binds': inside(
      'try: pass\nexcept F as e:',
      `${aliased('0')}print(e)\n`,
    ),
    'an alias that locals() sees': aliased('locals()'),
    'an alias that import * may bind': `from math import *\n${aliased('0')}`,
    'an alias that a broken line may use': `${aliased('0')}print(e,\n`,
  },
  [TITLES.toTry]: {
    'an attribute, whose setter would be guarded': 'self.x = f() except E: 0\n',
    'an item, whose key would be guarded': 'd[g()] = f() except E: 0\n',
    unpacking: 'a, b = f() except E: 0\n',
    'an augmented assignment': 'x += f() except E: 0\n',
    'an annotation that is evaluated': 'x: T = f() except E: 0\n',
    'a part of the value': 'x = 1 + (f() except E: 0)\n',
    'an item of a tuple': 'x = 1, f() except E: 0\n',
    'the body of a lambda': 'x = lambda: f() except E: 0\n',
    'a statement after it on the line': 'x = f() except E: 0; g()\n',
    'a statement before it on the line': 'g(); x = f() except E: 0\n',
    'a statement before it and a backslash': 'g(); \\\nx = f() except E: 0\n',
    'a bare handler that is not last': 'x = f() except: 0 except E: 1\n',
    'an alias that would clobber a variable': 'e = 1\nx = f() except E as e: e\n',
    'an alias that would be deleted from a closure': 'x = f() except E as e: lambda: e\n',
    'an alias that would hide a global': 'def g():\n    return e except E as e: 0\n',
    'an alias that would delete a member': 'class C:\n    e = 1\n    x = f() except E as e: 0\n',
    'an alias that is the target': 'e = f() except E as e: e\n',
  },
  [TITLES.toWith]: {
    'a statement after the with': 'try:\n    with a: b\n    c\nexcept E: d\n',
    'a statement before the with': 'try:\n    c\n    with a: b\nexcept E: d\n',
    'a with that has handlers': 'try:\n    with a: b\n    except F: c\nexcept E: d\n',
    'no handler': 'try:\n    with a: b\n',
    'an empty with': 'try:\n    with a:\nexcept E: d\n',
    'tabs mixed with spaces': 'try:\n\twith a:\n\t    b\nexcept E: d\n',
  },
  [TITLES.toTryWith]: {
    'a plain with': 'with a:\n    b\n',
    'the clause of a try around it': 'try:\n    with a:\n        b\nexcept E:\n    d\n',
    'a form feed in the indentation': 'with a:\n    b\n\f    c\nexcept E: d\n',
  },
};
