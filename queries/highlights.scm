; Patterns run from the general to the particular: on one node the last pattern
; wins, and of nested nodes the innermost. docs/queries.md has the rules that
; keep this true in every highlighter.
;
; Each named node with children costs an editor up to two milliseconds at every
; start. So where a field says enough, it stands alone or in a wildcard:
; `function: (_ attribute: (identifier))` is the name in a method's call.

; This comes before the colon that it starts with, since Neovim may draw two nodes
; that start together in the order of their patterns.

(format_specifier) @string.special

; Punctuation and operators

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["." "," ";" ":"] @punctuation.delimiter

(line_continuation) @punctuation.special

[
  "+" "-" "*" "/" "//" "%" "**" "@" "&" "|" "^" "~" "<<" ">>"
  "+=" "-=" "*=" "/=" "//=" "%=" "**=" "@=" "&=" "|=" "^=" "<<=" ">>="
  "==" "!=" "<>" "<" "<=" ">" ">="
  "=" ":=" "->"
] @operator

; Keywords. A soft keyword that is used as a name is an identifier, not one of these.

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

; Keywords that take their meaning from the construct around them

(aliased_import "as" @keyword.import)

(conditional_expression ["if" "else"] @keyword.conditional.ternary)

(for_statement "in" @keyword.repeat)

(for_in_clause "in" @keyword.repeat)

(yield "from" @keyword.return)

(raise_statement "from" @keyword.exception)

(except_clause "*" @keyword.exception)

(try_statement (_ . "else" @keyword.exception))

(with_except_statement (_ . "else" @keyword.exception))

; Wildcards

"_" @character.special

(wildcard_import "*" @character.special)

; Literals and comments

[(true) (false)] @boolean

[(none) (ellipsis)] @constant.builtin

(integer) @number

(float) @number.float

(comment) @comment

(module . (comment) @keyword.directive
  (#match? @keyword.directive "^#!"))

; Strings

(string) @string

; A string that is still open may have no node. Its text is then all that the
; other patterns leave of the error around it.
(ERROR (string_start)) @string

; Text that stands alone as a statement documents a module, a definition or the
; attribute above it. Bytes, f-strings and t-strings never do.
([
  (expression_statement . (string) @string.documentation .)
  (expression_statement . (concatenated_string (string) @string.documentation) .)
]
  (#match? @string.documentation "^[rRuU]?[\"']"))

[(escape_sequence) (escape_interpolation)] @string.escape

[(interpolation) (format_expression)] @embedded

(interpolation ["{" "}"] @punctuation.special)

(format_expression ["{" "}"] @punctuation.special)

[(type_conversion) (debug_conversion)] @function.macro

; Names, by their spelling

(identifier) @variable

((identifier) @type
  (#match? @type "^_*[A-Z].*[a-z]"))

((identifier) @constant
  (#match? @constant "^_*[A-Z][A-Z0-9_]*$"))

((identifier) @constant.builtin
  (#match? @constant.builtin "^(__.+__|Ellipsis|NotImplemented|copyright|credits|exit|license|quit)$"))

; Members. One that is spelt like a class or a constant stays one.

attribute: ((identifier) @variable.member
  (#not-match? @variable.member "^_*[A-Z]"))

; In an annotation, a name outside a call is a type, and what stands before a dot
; is a module. Queries cannot recurse, so `a.b[c | d]` is followed to a fixed depth.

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
  (#not-match? @module "^_*[A-Z]"))

; Types in class headers, class patterns and both kinds of handler. A node that
; starts with "(" is a tuple.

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

; In `except options.retry_on:` the member only holds types. It is one itself if it
; is named like `struct.error` or `socket.timeout`.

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

; Modules

(import_statement name: (_ [(identifier) @module (_ (identifier) @module)]))

module_name: (_ [(identifier) @module (_ (identifier) @module)])

"__future__" @module.builtin

; Parameters

[
  (parameter/identifier) @variable.parameter
  (parameter/list_splat_pattern (identifier) @variable.parameter)
  (parameter/tuple_pattern (identifier) @variable.parameter)
  (dictionary_splat_pattern (identifier) @variable.parameter)
  (typed_parameter . [(identifier) @variable.parameter (_ (identifier) @variable.parameter)])
  (default_parameter name: (identifier) @variable.parameter)
  (typed_default_parameter name: (identifier) @variable.parameter)
]

; Calls of functions and classes

function: (identifier) @function.call

function: ((identifier) @constructor
  (#match? @constructor "^_*[A-Z]"))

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

; Built-in types. `x.set` is a member, so only names in their own right count.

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

; Calls of built-in types. Helix's own Python leaves the commonest of them, and
; the exceptions, in the colour of a built-in type.

function: ((identifier) @function.builtin
  (#any-of? @function.builtin
    "bytearray" "complex" "memoryview" "object" "range" "slice" "type"))

function: ((identifier) @function.builtin
  (#any-of? @function.builtin
    "bool" "bytes" "dict" "float" "frozendict" "frozenset" "int" "list" "set" "str" "tuple")
  (#set! omit.in helix))

function: ((identifier) @constructor
  (#match? @constructor "^[A-Z]")
  (#set! omit.in helix))

; `self` and `cls`, unless they name a member or an argument

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "cls"))

attribute: ((identifier) @variable.member
  (#any-of? @variable.member "self" "cls"))

(keyword_argument name: (identifier) @variable.parameter)

(keyword_pattern . (identifier) @variable.member)

; A member of `self` stays one where a type is expected, as in `class A(self.base):`.

(attribute
  object: [(identifier) @variable.builtin (_ object: (identifier) @variable.builtin)]
  attribute: (identifier) @variable.member
  (#any-of? @variable.builtin "self" "cls")
  (#not-match? @variable.member "^_*[A-Z]"))

; Calls of members

function: (_ attribute: (identifier) @function.method.call)

function: (_ attribute: (identifier) @constructor
  (#match? @constructor "^(_*[A-Z]|__init__$|__new__$)"))

; Definitions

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
  (#not-match? @variable.member "^_*[A-Z]"))

(type_alias_statement
  left: (_ [(identifier) @type.definition (generic_type (identifier) @type.definition)]))

; Decorators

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

; Type variables, aliases and regular expressions, known by the name beside them.
; Versions of tree-sitter disagree on `. (comment)* .`, so both cases are spelt out.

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
