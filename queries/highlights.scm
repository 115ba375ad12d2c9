; Patterns run from the general to the particular: on one node the last pattern
; wins, and of nested nodes the innermost. docs/queries.md has the rules that
; keep this true in every highlighter.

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

(try_statement (else_clause "else" @keyword.exception))

(with_except_statement (else_clause "else" @keyword.exception))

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

(format_specifier) @string.special

; Names, by their spelling

(identifier) @variable

((identifier) @type
  (#match? @type "^_*[A-Z].*[a-z]"))

((identifier) @constant
  (#match? @constant "^_*[A-Z][A-Z0-9_]*$"))

((identifier) @constant.builtin
  (#match? @constant.builtin "^(__.+__|Ellipsis|NotImplemented|copyright|credits|exit|license|quit)$"))

; Members. One that is spelt like a class or a constant stays one.

(attribute
  attribute: (identifier) @variable.member
  (#not-match? @variable.member "^_*[A-Z]"))

; Types in annotations. Queries cannot recurse, so plain expressions such as
; `a.b[c] | d` are followed to a fixed depth. Here and below, a list or tuple is
; known by its bracket: naming it would make this file twice as slow to compile.

(type (identifier) @type)

(generic_type (identifier) @type)

(member_type (identifier) @type)

(splat_type (identifier) @type)

(type (attribute attribute: (identifier) @type))

(type (_ . "[" (identifier) @type))

(type
  (subscript
    [
      (identifier) @type
      (attribute attribute: (identifier) @type)
    ]))

(type
  (binary_operator
    [
      (identifier) @type
      (attribute attribute: (identifier) @type)
      (subscript (identifier) @type)
      (binary_operator
        [
          (identifier) @type
          (attribute attribute: (identifier) @type)
          (binary_operator (identifier) @type)
        ])
    ]))

; Types in class headers, class patterns and both kinds of handler

(class_definition
  superclasses: (argument_list
    [
      (identifier) @type
      (attribute attribute: (identifier) @type)
      (subscript value: (identifier) @type)
    ]))

(class_pattern (dotted_name (identifier) @type .))

(except_clause
  value: [
    (identifier) @type
    (attribute attribute: (identifier) @type)
    (_ "(" [(identifier) @type (attribute attribute: (identifier) @type)])
    (as_pattern
      [
        (identifier) @type
        (attribute attribute: (identifier) @type)
        (_ "(" [(identifier) @type (attribute attribute: (identifier) @type)])
      ])
  ])

(inline_except_clause
  type: [
    (identifier) @type
    (attribute attribute: (identifier) @type)
    (_ "(" [(identifier) @type (attribute attribute: (identifier) @type)])
  ])

; Modules

(import_statement
  name: [
    (dotted_name (identifier) @module)
    (aliased_import [(dotted_name (identifier) @module) (identifier) @module])
  ])

(import_from_statement module_name: (dotted_name (identifier) @module))

(relative_import (dotted_name (identifier) @module))

"__future__" @module.builtin

; Parameters

(parameters
  [
    (identifier) @variable.parameter
    (list_splat_pattern (identifier) @variable.parameter)
    (dictionary_splat_pattern (identifier) @variable.parameter)
    (tuple_pattern (identifier) @variable.parameter)
  ])

(lambda_parameters
  [
    (identifier) @variable.parameter
    (list_splat_pattern (identifier) @variable.parameter)
    (dictionary_splat_pattern (identifier) @variable.parameter)
    (tuple_pattern (identifier) @variable.parameter)
  ])

(typed_parameter
  [
    (identifier) @variable.parameter
    (list_splat_pattern (identifier) @variable.parameter)
    (dictionary_splat_pattern (identifier) @variable.parameter)
  ])

(default_parameter name: (identifier) @variable.parameter)

(typed_default_parameter name: (identifier) @variable.parameter)

; Calls

(call function: (identifier) @function.call)

(call function: (attribute attribute: (identifier) @function.method.call))

(call
  function: (identifier) @function.builtin
  (#any-of? @function.builtin
    "__import__" "abs" "aiter" "all" "anext" "any" "ascii" "bin" "breakpoint" "callable" "chr"
    "classmethod" "compile" "delattr" "dir" "divmod" "enumerate" "eval" "exec" "filter" "format"
    "getattr" "globals" "hasattr" "hash" "help" "hex" "id" "input" "isinstance" "issubclass" "iter"
    "len" "locals" "map" "max" "min" "next" "oct" "open" "ord" "pow" "print" "property" "repr"
    "reversed" "round" "setattr" "sorted" "staticmethod" "sum" "super" "vars" "zip"))

(call
  function: (identifier) @function.builtin
  arguments: (argument_list . (_) . (identifier) @type)
  (#any-of? @function.builtin "isinstance" "issubclass"))

; Built-in types. `x.set` is a member, so only names in their own right count.

([
  (primary_expression/identifier) @type.builtin
  (generic_type (identifier) @type.builtin)
  (class_pattern (dotted_name . (identifier) @type.builtin .))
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

; Calls of types

(call
  function: (identifier) @function.builtin
  (#any-of? @function.builtin
    "bool" "bytearray" "bytes" "complex" "dict" "float" "frozendict" "frozenset" "int" "list"
    "memoryview" "object" "range" "set" "slice" "str" "tuple" "type"))

(call
  function: [
    (identifier) @constructor
    (attribute attribute: (identifier) @constructor)
  ]
  (#match? @constructor "^(_*[A-Z]|__init__$|__new__$)"))

; `self` and `cls`, unless they name a member or an argument

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "cls"))

(attribute
  attribute: (identifier) @variable.member
  (#any-of? @variable.member "self" "cls"))

(keyword_argument name: (identifier) @variable.parameter)

(keyword_pattern . (identifier) @variable.member)

; Definitions

(class_definition name: (identifier) @type)

(function_definition name: (identifier) @function)

(class_definition
  body: (block
    [
      (function_definition name: (identifier) @function.method)
      (decorated_definition (function_definition name: (identifier) @function.method))
    ]))

(function_definition
  name: (identifier) @constructor
  (#any-of? @constructor "__init__" "__new__"))

(class_definition
  body: (block
    (expression_statement
      (assignment
        left: [
          (identifier) @variable.member
          (pattern_list (identifier) @variable.member)
          (tuple_pattern (identifier) @variable.member)
        ])))
  (#not-match? @variable.member "^_*[A-Z]"))

(type_alias_statement
  left: (type
    [
      (identifier) @type.definition
      (generic_type (identifier) @type.definition)
    ]))

; Decorators

(decorator "@" @attribute)

(decorator
  [
    (identifier) @attribute
    (attribute attribute: (identifier) @attribute)
    (call function: [(identifier) @attribute (attribute attribute: (identifier) @attribute)])
  ])

(decorator
  (identifier) @attribute.builtin
  (#any-of? @attribute.builtin "classmethod" "property" "staticmethod"))

; Type variables, aliases and regular expressions, known by the name beside them

(assignment
  left: (identifier) @type.definition
  type: (type [(identifier) @type (attribute attribute: (identifier) @type)])
  (#eq? @type "TypeAlias"))

(assignment
  left: (identifier) @type.definition
  right: (call function: [(identifier) @constructor (attribute attribute: (identifier) @constructor)])
  (#any-of? @constructor "NewType" "ParamSpec" "TypeVar" "TypeVarTuple"))

(call
  function: (attribute
    object: (identifier) @module
    attribute: (identifier) @function.method.call)
  arguments: (argument_list
    .
    [(string) @string.regexp (concatenated_string (string)+ @string.regexp)])
  (#eq? @module "re")
  (#any-of? @function.method.call
    "compile" "findall" "finditer" "fullmatch" "match" "search" "split" "sub" "subn"))
