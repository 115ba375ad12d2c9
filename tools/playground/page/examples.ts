import type { Shared } from './link.js';

export interface Example extends Shared {
  title: string;
}

const ADDITIONS_QUERY = `(except_expression) @expression
(with_except_statement (except_clause) @handler)
(debug_conversion) @debug
`;

const OVERVIEW = `# An except-expression: a value, or another if it raises.
port = (int("http") except ValueError: 8080)

# \`with\` takes the clauses of \`try\`.
with open("motd.txt") as file:
    greeting = file.read()
except OSError:
    greeting = "Hello"

# \`!d\` shows an expression with its value.
print(f"{greeting!d}, {port + 1!d}")
`;

const EXCEPT_EXPRESSIONS = `from math import inf

# The value of the left side, or of the right if that raises.
port = (int("http") except ValueError: 8080)


# Handlers are tried in order, and all guard the first expression alone.
def ratio(a, b):
    return a / b except ZeroDivisionError: inf except TypeError as error: str(error)


# It stands wherever a conditional expression may.
numbers = [float(word) except ValueError: None for word in "1 two 3".split()]

print(port, ratio(1, 0), ratio(1, None), numbers)
`;

const WITH_HANDLERS = `import json


# The clauses cover opening, the block and closing, as a \`try\` around it would.
def load(path):
    with open(path, encoding="utf-8") as file:
        data = json.load(file)
    except (OSError, ValueError) as error:
        print("cannot read", path, error)
        data = {}
    else:
        print("read", path)
    finally:
        print("done")
    return data


load("missing.json")
`;

const DEBUG_CONVERSION = `width, name = 12, "box"

# The text of the expression, "=", and the repr of its value.
print(f"{width!d}, {name!d}")  # width=12, name='box'
print(f"{width * 2!d}")  # width * 2=24

# A format specifier applies to all of it. Python's own \`=\` pads only the value.
print(f"[{width!d:^14}]")  # [   width=12   ]
print(f"[{width=:^14}]")  # [width=      12      ]
`;

const MISTAKES = `# Each mistake has a fix below, and none harms the lines around it.
settings = {"port": "http"}

port = int(settings["port"]) except ValueError -> 8080
host = settings["host"] except "localhost" if KeyError
user = settings["user"] except None

if port > 1024
    print(f"{host!d} {port!d} {user!d}")
`;

const PEP_463 = `# The final text of PEP 463 wants parentheses, one handler, a type and no \`as\`.
stock = {"tea": 3}

tea = (stock["tea"] except KeyError: 0)
print(stock["milk"] except KeyError: 0)

# These pass once "PEP 463 only" is off.
milk = stock["milk"] except KeyError: 0
rice = (stock["rice"] except KeyError as error: str(error))
`;

function longProgram(lines: number): string {
  const heading = `"""Type anywhere, and watch below the editor how little is parsed again."""

import json


`;
  const loader = (number: number): string => `def load_${number}(path, limit=${number}):
    with open(path) as file:
        record = json.load(file)
    except OSError as error:
        print(f"{path!d} {error!d}")
        return None
    size = int(record["size"]) except (KeyError, ValueError): 0
    return min(size, limit)


`;
  const count = Math.ceil(lines / (loader(0).split('\n').length - 1));
  return heading + Array.from({ length: count }, (_, index) => loader(index + 1)).join('');
}

function example(title: string, code: string, query = ADDITIONS_QUERY, pep463 = false): Example {
  return { title, code, query, pep463 };
}

/** The page starts with the first. */
export const EXAMPLES: readonly Example[] = [
  example('All three additions', OVERVIEW),
  example(
    'Except-expressions',
    EXCEPT_EXPRESSIONS,
    '(except_expression body: (_) @guarded)\n(inline_except_clause type: (_) @type value: (_) @fallback)\n',
  ),
  example(
    'with and except',
    WITH_HANDLERS,
    '(with_item) @context\n(with_except_statement (except_clause value: (_) @caught))\n',
  ),
  example(
    'The !d conversion',
    DEBUG_CONVERSION,
    '(interpolation\n  expression: (_) @shown\n  type_conversion: (debug_conversion) @debug)\n',
  ),
  example('Mistakes and their fixes', MISTAKES, '(ERROR) @error\n(MISSING) @missing\n'),
  example('PEP 463 only', PEP_463, '(except_expression) @expression\n', true),
  example('5,000 lines', longProgram(5000)),
];
