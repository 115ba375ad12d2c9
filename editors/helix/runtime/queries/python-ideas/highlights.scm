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

["with" "as" "assert" "pass" "global" "nonlocal" "print" "exec"] @keyword.control

["not" "and" "or" "is" "is not" "in" "not in" "del"] @keyword.operator

["def" "lambda"] @keyword.function

["class" "type"] @keyword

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

(try_statement (_ . "else" @keyword.control.exception))

(with_except_statement (_ . "else" @keyword.control.exception))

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

(identifier) @variable

((identifier) @type
  (#match? @type "^_*[A-Z].*[a-z]"))

((identifier) @constant
  (#match? @constant "^_*[A-Z][A-Z0-9_]*$"))

((identifier) @constant.builtin
  (#match? @constant.builtin "^(__.+__|Ellipsis|NotImplemented|copyright|credits|exit|license|quit)$"))

attribute: ((identifier) @variable.other.member
  (#not-match? @variable.other.member "^_*[A-Z]"))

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
  [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
   [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
    [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
     [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
      [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
       [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
        [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
         [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)]) (_ !function
          [(_ object: [(identifier) @namespace (_ attribute: (identifier) @namespace)])])])])])])])])])]
  (#not-match? @namespace "^_*[A-Z]"))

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

(import_statement name: (_ [(identifier) @namespace (_ (identifier) @namespace)]))

module_name: (_ [(identifier) @namespace (_ (identifier) @namespace)])

"__future__" @namespace

[
  (parameter/identifier) @variable.parameter
  (parameter/list_splat_pattern (identifier) @variable.parameter)
  (parameter/tuple_pattern (identifier) @variable.parameter)
  (dictionary_splat_pattern (identifier) @variable.parameter)
  (typed_parameter . [(identifier) @variable.parameter (_ (identifier) @variable.parameter)])
  (default_parameter name: (identifier) @variable.parameter)
  (typed_default_parameter name: (identifier) @variable.parameter)
]

function: (identifier) @function

function: ((identifier) @constructor
  (#match? @constructor "^_*[A-Z]"))

function: ((identifier) @function.builtin
  (#match? @function.builtin "^(?:__import__|abs|aiter|all|anext|any|ascii|bin|breakpoint|callable|chr|classmethod|compile|delattr|dir|divmod|enumerate|eval|exec|filter|format|getattr|globals|hasattr|hash|help|hex|id|input|isinstance|issubclass|iter|len|locals|map|max|min|next|oct|open|ord|pow|print|property|repr|reversed|round|setattr|sorted|staticmethod|sum|super|vars|zip)$"))

(call
  function: (identifier) @function.builtin
  arguments: (_ "," (identifier) @type)
  (#match? @function.builtin "^(?:isinstance|issubclass)$"))

([
  (primary_expression/identifier) @type.builtin
  (generic_type (identifier) @type.builtin)
  (class_pattern . (_ . (identifier) @type.builtin .))
]
  (#match? @type.builtin "^(?:bool|bytearray|bytes|complex|dict|float|frozendict|frozenset|int|list|memoryview|object|range|set|slice|str|tuple|type|ArithmeticError|AssertionError|AttributeError|BaseException|BaseExceptionGroup|BlockingIOError|BrokenPipeError|BufferError|BytesWarning|ChildProcessError|ConnectionAbortedError|ConnectionError|ConnectionRefusedError|ConnectionResetError|DeprecationWarning|EOFError|EncodingWarning|EnvironmentError|Exception|ExceptionGroup|FileExistsError|FileNotFoundError|FloatingPointError|FutureWarning|GeneratorExit|IOError|ImportError|ImportWarning|IndentationError|IndexError|InterruptedError|IsADirectoryError|KeyError|KeyboardInterrupt|LookupError|MemoryError|ModuleNotFoundError|NameError|NotADirectoryError|NotImplementedError|OSError|OverflowError|PendingDeprecationWarning|PermissionError|ProcessLookupError|PythonFinalizationError|RecursionError|ReferenceError|ResourceWarning|RuntimeError|RuntimeWarning|StopAsyncIteration|StopIteration|SyntaxError|SyntaxWarning|SystemError|SystemExit|TabError|TimeoutError|TypeError|UnboundLocalError|UnicodeDecodeError|UnicodeEncodeError|UnicodeError|UnicodeTranslateError|UnicodeWarning|UserWarning|ValueError|Warning|WindowsError|ZeroDivisionError)$"))

function: ((identifier) @function.builtin
  (#match? @function.builtin "^(?:bytearray|complex|memoryview|object|range|slice|type)$"))

((identifier) @variable.builtin
  (#match? @variable.builtin "^(?:self|cls)$"))

attribute: ((identifier) @variable.other.member
  (#match? @variable.other.member "^(?:self|cls)$"))

(keyword_argument name: (identifier) @variable.parameter)

(keyword_pattern . (identifier) @variable.other.member)

(attribute
  object: [(identifier) @variable.builtin (_ object: (identifier) @variable.builtin)]
  attribute: (identifier) @variable.other.member
  (#match? @variable.builtin "^(?:self|cls)$")
  (#not-match? @variable.other.member "^_*[A-Z]"))

function: (_ attribute: (identifier) @function.method)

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
  (#match? @constructor "^(?:__init__|__new__)$"))

(class_definition
  body: (_
    (expression_statement
      (assignment
        left: [
          (identifier) @variable.other.member
          (_ !attribute !subscript (identifier) @variable.other.member)
        ])))
  (#not-match? @variable.other.member "^_*[A-Z]"))

(type_alias_statement
  left: (_ [(identifier) @type.definition (generic_type (identifier) @type.definition)]))

(decorator "@" @function)

(decorator
  [
    (identifier) @function
    (_ attribute: (identifier) @function)
    (_ function: [(identifier) @function (_ attribute: (identifier) @function)])
  ])

(decorator
  (identifier) @function.builtin
  (#match? @function.builtin "^(?:classmethod|property|staticmethod)$"))

(assignment
  left: (identifier) @type.definition
  type: (_ . [(identifier) @type (_ attribute: (identifier) @type)])
  (#match? @type "^(?:TypeAlias)$"))

(assignment
  left: (identifier) @type.definition
  right: (_ . function: [(identifier) @constructor (_ attribute: (identifier) @constructor)])
  (#match? @constructor "^(?:NewType|ParamSpec|TypeVar|TypeVarTuple)$"))

(call
  function: (_ object: (identifier) @namespace attribute: (identifier) @function.method)
  arguments: [
    (argument_list .
      [(string) @string.regexp (concatenated_string ((string) @string.regexp (comment)*)+)])
    (argument_list . (comment)+ .
      [(string) @string.regexp (concatenated_string ((string) @string.regexp (comment)*)+)])
  ]
  (#match? @namespace "^(?:re)$")
  (#match? @function.method "^(?:compile|findall|finditer|fullmatch|match|search|split|sub|subn)$"))

; Generated from queries/helix/highlights.scm by `npm run queries`. Do not edit.

["async" "global" "nonlocal" "print" "exec"] @keyword

([
  (import_from_statement name: (_ [(identifier) @namespace (_ (identifier) @namespace)]))
  (future_import_statement name: (_ [(identifier) @namespace (_ (identifier) @namespace)]))
]
  (#not-match? @namespace "^_*[A-Z]"))
