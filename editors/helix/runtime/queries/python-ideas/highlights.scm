; Generated from queries/highlights.scm by `npm run queries`. Do not edit.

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

["class" "type"] @keyword.storage.type

["async" "await"] @keyword.control

["import" "from" "lazy"] @keyword.control.import

["if" "elif" "else" "match" "case"] @keyword.control.conditional

["for" "while" "continue" "break"] @keyword.control.repeat

["return" "yield"] @keyword.control.return

["try" "except" "finally" "raise"] @keyword.control.exception

(aliased_import "as" @keyword.control.import)

(for_statement "in" @keyword.control.repeat)

(for_in_clause "in" @keyword.control.repeat)

(yield "from" @keyword.control.return)

(raise_statement "from" @keyword.control.exception)

(except_clause "*" @keyword.control.exception)

(try_statement (else_clause "else" @keyword.control.exception))

(with_except_statement (else_clause "else" @keyword.control.exception))

"_" @variable.builtin

(wildcard_import "*" @variable.builtin)

[(true) (false)] @constant.builtin.boolean

[(none) (ellipsis)] @constant.builtin

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(comment) @comment

(module . (comment) @keyword.directive
  (#match? @keyword.directive "^#!"))

(string) @string

(ERROR (string_start)) @string

[(escape_sequence) (escape_interpolation)] @constant.character.escape

(interpolation ["{" "}"] @punctuation.special)

(format_expression ["{" "}"] @punctuation.special)

[(type_conversion) (debug_conversion)] @function.macro

(format_specifier) @string.special

(identifier) @variable

((identifier) @type
  (#match? @type "^_*[A-Z].*[a-z]"))

((identifier) @constant
  (#match? @constant "^_*[A-Z][A-Z0-9_]*$"))

((identifier) @constant.builtin
  (#match? @constant.builtin "^(__.+__|Ellipsis|NotImplemented|copyright|credits|exit|license|quit)$"))

(attribute
  attribute: (identifier) @variable.other.member
  (#not-match? @variable.other.member "^_*[A-Z]"))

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

(import_statement
  name: [
    (dotted_name (identifier) @namespace)
    (aliased_import [(dotted_name (identifier) @namespace) (identifier) @namespace])
  ])

(import_from_statement module_name: (dotted_name (identifier) @namespace))

(relative_import (dotted_name (identifier) @namespace))

"__future__" @namespace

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

(call function: (identifier) @function)

(call function: (attribute attribute: (identifier) @function.method))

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

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "cls"))

(attribute
  attribute: (identifier) @variable.other.member
  (#any-of? @variable.other.member "self" "cls"))

(keyword_argument name: (identifier) @variable.parameter)

(keyword_pattern . (identifier) @variable.other.member)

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
          (identifier) @variable.other.member
          (pattern_list (identifier) @variable.other.member)
          (tuple_pattern (identifier) @variable.other.member)
        ])))
  (#not-match? @variable.other.member "^_*[A-Z]"))

(type_alias_statement
  left: (type
    [
      (identifier) @type.definition
      (generic_type (identifier) @type.definition)
    ]))

(decorator "@" @attribute)

(decorator
  [
    (identifier) @attribute
    (attribute attribute: (identifier) @attribute)
    (call function: [(identifier) @attribute (attribute attribute: (identifier) @attribute)])
  ])

(decorator
  (identifier) @attribute
  (#any-of? @attribute "classmethod" "property" "staticmethod"))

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
    object: (identifier) @namespace
    attribute: (identifier) @function.method)
  arguments: (argument_list
    .
    [(string) @string.regexp (concatenated_string (string)+ @string.regexp)])
  (#eq? @namespace "re")
  (#any-of? @function.method
    "compile" "findall" "finditer" "fullmatch" "match" "search" "split" "sub" "subn"))
