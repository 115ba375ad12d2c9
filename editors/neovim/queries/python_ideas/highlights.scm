; Generated from queries/highlights.scm by `npm run queries`. Do not edit.

(format_specifier) @string.special

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["." "," ";" ":"] @punctuation.delimiter

(line_continuation) @punctuation.special

[
  "+" "-" "*" "/" "//" "%" "**" "@" "&" "|" "^" "~" "<<" ">>"
  "+=" "-=" "*=" "/=" "//=" "%=" "**=" "@=" "&=" "|=" "^=" "<<=" ">>="
  "==" "!=" "<>" "<" "<=" ">" ">="
  "=" ":=" "->"
] @operator

["with" "as" "assert" "pass" "global" "nonlocal" "print" "exec"] @keyword

["not" "and" "or" "is" "is not" "in" "not in" "del"] @keyword.operator

["def" "lambda"] @keyword.function

["class" "type"] @keyword.type

["async" "await"] @keyword.coroutine

["import" "from" "lazy"] @keyword.import

["if" "elif" "else" "match" "case"] @keyword.conditional

["for" "while" "continue" "break"] @keyword.repeat

["return" "yield"] @keyword.return

["try" "except" "finally" "raise"] @keyword.exception

(aliased_import "as" @keyword.import)

(conditional_expression ["if" "else"] @keyword.conditional.ternary)

(for_statement "in" @keyword.repeat)

(for_in_clause "in" @keyword.repeat)

(yield "from" @keyword.return)

(raise_statement "from" @keyword.exception)

(except_clause "*" @keyword.exception)

(try_statement (_ . "else" @keyword.exception))

(with_except_statement (_ . "else" @keyword.exception))

"_" @character.special

(wildcard_import "*" @character.special)

[(true) (false)] @boolean

[(none) (ellipsis)] @constant.builtin

(integer) @number

(float) @number.float

(comment) @comment @spell

(module . (comment) @keyword.directive @nospell
  (#lua-match? @keyword.directive "^#!"))

(string) @string

(ERROR (string_start)) @string

([
  (expression_statement . (string) @string.documentation @spell .)
  (expression_statement . (concatenated_string (string) @string.documentation @spell) .)
]
  (#lua-match? @string.documentation "^[rRuU]?[\"']"))

[(escape_sequence) (escape_interpolation)] @string.escape

[(interpolation) (format_expression)] @none @nospell

(interpolation ["{" "}"] @punctuation.special)

(format_expression ["{" "}"] @punctuation.special)

[(type_conversion) (debug_conversion)] @function.macro

(identifier) @variable

((identifier) @type
  (#lua-match? @type "^_*[A-Z].*[a-z]"))

((identifier) @constant
  (#lua-match? @constant "^_*[A-Z][A-Z0-9_]*$"))

((identifier) @constant.builtin
  (#match? @constant.builtin "^(__.+__|Ellipsis|NotImplemented|copyright|credits|exit|license|quit)$"))

attribute: ((identifier) @variable.member
  (#not-lua-match? @variable.member "^_*[A-Z]"))

(type
  [(identifier) @type (_ !function
   [(identifier) @type (_ !function
    [(identifier) @type (_ !function
     [(identifier) @type (_ !function
      [(identifier) @type (_ !function
       [(identifier) @type (_ !function
        [(identifier) @type (_ !function
         [(identifier) @type (_ !function
          [(identifier) @type (_ !function
           [(identifier) @type])])])])])])])])])])

(type
  [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
   [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
    [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
     [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
      [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
       [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
        [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
         [(_ object: [(identifier) @module (_ attribute: (identifier) @module)]) (_ !function
          [(_ object: [(identifier) @module (_ attribute: (identifier) @module)])])])])])])])])])]
  (#not-lua-match? @module "^_*[A-Z]"))

superclasses: (_
  [(identifier) @type (_ attribute: (identifier) @type) (_ . value: (identifier) @type)])

(class_pattern . (_ (identifier) @type .))

(except_clause
  value: [
    (identifier) @type
    (_ . "(" (identifier) @type)
    (as_pattern . [(identifier) @type (_ . "(" (identifier) @type)])
  ])

(inline_except_clause type: [(identifier) @type (_ . "(" (identifier) @type)])

(except_clause
  value: [
    (_ attribute: (identifier) @type)
    (_ . "(" (_ attribute: (identifier) @type))
    (as_pattern . [(_ attribute: (identifier) @type) (_ . "(" (_ attribute: (identifier) @type))])
  ]
  (#match? @type "(error|^timeout)$"))

(inline_except_clause
  type: [(_ attribute: (identifier) @type) (_ . "(" (_ attribute: (identifier) @type))]
  (#match? @type "(error|^timeout)$"))

(import_statement name: (_ [(identifier) @module (_ (identifier) @module)]))

module_name: (_ [(identifier) @module (_ (identifier) @module)])

"__future__" @module.builtin

[
  (parameter/identifier) @variable.parameter
  (parameter/list_splat_pattern (identifier) @variable.parameter)
  (parameter/tuple_pattern (identifier) @variable.parameter)
  (dictionary_splat_pattern (identifier) @variable.parameter)
  (typed_parameter . [(identifier) @variable.parameter (_ (identifier) @variable.parameter)])
  (default_parameter name: (identifier) @variable.parameter)
  (typed_default_parameter name: (identifier) @variable.parameter)
]

function: (identifier) @function.call

function: ((identifier) @constructor
  (#lua-match? @constructor "^_*[A-Z]"))

function: ((identifier) @function.builtin
  (#any-of? @function.builtin
    "__import__" "abs" "aiter" "all" "anext" "any" "ascii" "bin" "breakpoint" "callable" "chr"
    "classmethod" "compile" "delattr" "dir" "divmod" "enumerate" "eval" "exec" "filter" "format"
    "getattr" "globals" "hasattr" "hash" "help" "hex" "id" "input" "isinstance" "issubclass" "iter"
    "len" "locals" "map" "max" "min" "next" "oct" "open" "ord" "pow" "print" "property" "repr"
    "reversed" "round" "setattr" "sorted" "staticmethod" "sum" "super" "vars" "zip"))

(call
  function: (identifier) @function.builtin
  arguments: (_ "," (identifier) @type)
  (#any-of? @function.builtin "isinstance" "issubclass"))

([
  (primary_expression/identifier) @type.builtin
  (generic_type (identifier) @type.builtin)
  (class_pattern . (_ . (identifier) @type.builtin .))
]
  (#any-of? @type.builtin
    "bool" "bytearray" "bytes" "complex" "dict" "float" "frozendict" "frozenset" "int" "list"
    "memoryview" "object" "range" "set" "slice" "str" "tuple" "type"
    "ArithmeticError" "AssertionError" "AttributeError" "BaseException" "BaseExceptionGroup"
    "BlockingIOError" "BrokenPipeError" "BufferError" "BytesWarning" "ChildProcessError"
    "ConnectionAbortedError" "ConnectionError" "ConnectionRefusedError" "ConnectionResetError"
    "DeprecationWarning" "EOFError" "EncodingWarning" "EnvironmentError" "Exception"
    "ExceptionGroup" "FileExistsError" "FileNotFoundError" "FloatingPointError" "FutureWarning"
    "GeneratorExit" "IOError" "ImportError" "ImportWarning" "IndentationError" "IndexError"
    "InterruptedError" "IsADirectoryError" "KeyError" "KeyboardInterrupt" "LookupError"
    "MemoryError" "ModuleNotFoundError" "NameError" "NotADirectoryError" "NotImplementedError"
    "OSError" "OverflowError" "PendingDeprecationWarning" "PermissionError" "ProcessLookupError"
    "PythonFinalizationError" "RecursionError" "ReferenceError" "ResourceWarning" "RuntimeError"
    "RuntimeWarning" "StopAsyncIteration" "StopIteration" "SyntaxError" "SyntaxWarning"
    "SystemError" "SystemExit" "TabError" "TimeoutError" "TypeError" "UnboundLocalError"
    "UnicodeDecodeError" "UnicodeEncodeError" "UnicodeError" "UnicodeTranslateError"
    "UnicodeWarning" "UserWarning" "ValueError" "Warning" "WindowsError" "ZeroDivisionError"))

function: ((identifier) @function.builtin
  (#any-of? @function.builtin
    "bytearray" "complex" "memoryview" "object" "range" "slice" "type"))

function: ((identifier) @function.builtin
  (#any-of? @function.builtin
    "bool" "bytes" "dict" "float" "frozendict" "frozenset" "int" "list" "set" "str" "tuple"))

function: ((identifier) @constructor
  (#lua-match? @constructor "^[A-Z]"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "cls"))

attribute: ((identifier) @variable.member
  (#any-of? @variable.member "self" "cls"))

(keyword_argument name: (identifier) @variable.parameter)

(keyword_pattern . (identifier) @variable.member)

(attribute
  object: [(identifier) @variable.builtin (_ object: (identifier) @variable.builtin)]
  attribute: (identifier) @variable.member
  (#any-of? @variable.builtin "self" "cls")
  (#not-lua-match? @variable.member "^_*[A-Z]"))

function: (_ attribute: (identifier) @function.method.call)

function: (_ attribute: (identifier) @constructor
  (#match? @constructor "^(_*[A-Z]|__init__$|__new__$)"))

(class_definition name: (identifier) @type)

(function_definition name: (identifier) @function)

(class_definition
  body: (_
    [
      (function_definition name: (identifier) @function.method)
      (_ definition: (function_definition name: (identifier) @function.method))
    ]))

(function_definition
  name: (identifier) @constructor
  (#any-of? @constructor "__init__" "__new__"))

(class_definition
  body: (_
    (expression_statement
      (assignment
        left: [
          (identifier) @variable.member
          (_ !attribute !subscript (identifier) @variable.member)
        ])))
  (#not-lua-match? @variable.member "^_*[A-Z]"))

(type_alias_statement
  left: (_ [(identifier) @type.definition (generic_type (identifier) @type.definition)]))

(decorator "@" @attribute)

(decorator
  [
    (identifier) @attribute
    (_ attribute: (identifier) @attribute)
    (_ function: [(identifier) @attribute (_ attribute: (identifier) @attribute)])
  ])

(decorator
  (identifier) @attribute.builtin
  (#any-of? @attribute.builtin "classmethod" "property" "staticmethod"))

(assignment
  left: (identifier) @type.definition
  type: (_ . [(identifier) @type (_ attribute: (identifier) @type)])
  (#eq? @type "TypeAlias"))

(assignment
  left: (identifier) @type.definition
  right: (_ . function: [(identifier) @constructor (_ attribute: (identifier) @constructor)])
  (#any-of? @constructor "NewType" "ParamSpec" "TypeVar" "TypeVarTuple"))

(call
  function: (_ object: (identifier) @module attribute: (identifier) @function.method.call)
  arguments: [
    (argument_list .
      [(string) @string.regexp (concatenated_string ((string) @string.regexp (comment)*)+)])
    (argument_list . (comment)+ .
      [(string) @string.regexp (concatenated_string ((string) @string.regexp (comment)*)+)])
  ]
  (#eq? @module "re")
  (#any-of? @function.method.call
    "compile" "findall" "finditer" "fullmatch" "match" "search" "split" "sub" "subn"))
