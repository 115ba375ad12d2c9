// The functions that are added to a module where an except-expression cannot become a `try`.
import type { Span } from '../../../bindings/typescript/text/index.js';
import { emit, type Block, type HelperFunction } from './block.js';
import { py } from './code.js';

/** Runs an except-expression whose parts are lambdas. */
const EXCEPT = `(body, *handlers):
\ttry:
\t\treturn body()
\texcept:
\t\tfor get_type, get_value in handlers:
\t\t\tif get_type is None:
\t\t\t\treturn get_value(None)
\t\t\texpected = get_type()
\t\t\ttry:
\t\t\t\traise
\t\t\texcept expected as error:
\t\t\t\treturn get_value(error)
\t\t\texcept:
\t\t\t\tpass
\t\traise
`;

/**
 * Returns an object whose attributes are the variables of the caller, which a lambda cannot see if
 * they are a class's or were given to `eval`. From Python 3.14 on, the annotations of a class run
 * in a function, which has the class's namespace as `__classdict__`. Python 3.12 copies that
 * variable into the namespace when `f_locals` is read, so it is taken out again.
 */
const FROM = `():
\tfrom builtins import eval
\tfrom sys import _getframe
\tcode, outer, inner = _getframe(1).f_code, _getframe(1).f_globals, _getframe(1).f_locals
\tif code.co_name == "__annotate__":
\t\tinner = inner["__classdict__"]
\telif "__classdict__" in code.co_cellvars and "__classdict__" in inner:
\t\tdel inner["__classdict__"]
\tclass Variables:
\t\tdef __getattribute__(self, name):
\t\t\treturn eval(name, outer, inner)
\treturn Variables()
`;

const DEFINITIONS: Record<HelperFunction, string> = { except: EXCEPT, from: FROM };

/** The name of a helper function, which the module will now define. */
export function useHelper(helper: HelperFunction, { unit }: Block): string {
  unit.helperFunctions.add(helper);
  return unit.prefix + helper;
}

export function emitHelperFunctions(block: Block, origin: Span): void {
  for (const helper of block.unit.helperFunctions) {
    for (const line of `def ${block.unit.prefix}${helper}${DEFINITIONS[helper]}`.split('\n')) {
      emit(block, py(origin)`${line.replaceAll('\t', block.step)}`);
    }
  }
}
