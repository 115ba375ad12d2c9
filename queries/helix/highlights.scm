; Where Helix's own Python draws finer lines than the shared names, themes expect its names.

["async" "global" "nonlocal" "print" "exec"] @keyword

; Whatever is imported, unless it is spelt like a class or a constant

([
  (import_from_statement name: (_ [(identifier) @namespace (_ (identifier) @namespace)]))
  (future_import_statement name: (_ [(identifier) @namespace (_ (identifier) @namespace)]))
]
  (#not-match? @namespace "^_*[A-Z]"))
