import { BINARY_OPERATORS, COMPARISONS, type Token } from '../lexer/tokens.js';
import { certainly, replace } from '../problem.js';
import { callArguments } from './arguments.js';
import { braces, brackets, parentheses, subscript } from './displays.js';
import { expected, expectName, failMissingExpression, gap } from './expect.js';
import type { Expression } from './expression.js';
import { exceptExpression } from './handlers.js';
import { lambdaBody } from './inner-scopes.js';
import { LineParser } from './line-parser.js';
import { hasElse } from './operands.js';
import { lambdaParameters } from './parameters.js';
import { strings } from './strings.js';

/**
 * Reads expressions, with a method for each level of precedence, loosest first. No tree is built,
 * so levels that accept the same text, such as those of `+` and `*`, share one method.
 */
export class PrecedenceParser extends LineParser {
  expression(): Expression {
    const body = this.conditional();
    return this.at('except') ? exceptExpression(this, body) : body;
  }

  conditional(optionalElse = false): Expression {
    if (this.at('lambda')) return this.lambda();
    const first = this.disjunction();
    let result = first;
    while (this.at('if') && (!optionalElse || hasElse(this))) {
      this.next();
      this.condition('as the condition of a conditional expression');
      if (!this.accept('else')) {
        const message = `${expected(this, '`else`')}; a conditional expression needs both branches`;
        this.fail('missing-token', gap(this), message);
      }
      if (this.at('lambda')) this.lambda();
      else this.disjunction();
      result = this.finish('a conditional expression', first);
    }
    return result;
  }

  condition(place: string): void {
    const body = this.disjunction();
    if (this.at('except')) exceptExpression(this, body, place);
  }

  private lambda(): Expression {
    const keyword = this.next();
    this.nested(() => {
      lambdaParameters(this);
      lambdaBody(this);
    });
    return this.finish('a lambda', keyword);
  }

  private disjunction(): Expression {
    const first = this.token;
    let result: Expression;
    let isBoolean = false;
    for (;;) {
      while (this.accept('not')) isBoolean = true;
      result = this.comparison();
      if (!this.accept('and') && !this.accept('or')) break;
      isBoolean = true;
    }
    return isBoolean ? this.finish('a boolean operation', first) : result;
  }

  private comparison(): Expression {
    let result = this.arithmetic();
    while (COMPARISONS.has(this.token.kind) || (this.at('not') && this.peek(1).kind === 'in')) {
      const operator = this.next();
      if (operator.kind === 'not') this.next();
      else if (operator.kind === 'is') this.accept('not');
      else if (operator.kind === '<>' || operator.kind === '!=') this.checkInequality(operator);
      this.arithmetic();
      result = this.finish('a comparison', result);
    }
    return result;
  }

  private checkInequality(operator: Token): void {
    if (this.options.barryAsFlufl) {
      if (operator.kind === '<>') return;
      this.report('unexpected-token', operator, 'after importing `barry_as_FLUFL`, write `<>`');
    } else if (operator.kind === '<>') {
      const repair = certainly('Write `!=`', replace(operator, '!='));
      this.report('python-2', operator, '`<>` is Python 2; write `!=`', repair);
    }
  }

  arithmetic(): Expression {
    const first = this.token;
    let isOperation = false;
    for (;;) {
      while (this.accept('-') ?? this.accept('+') ?? this.accept('~')) isOperation = true;
      const awaited = this.accept('await');
      if (awaited) this.note('await', awaited);
      const operand = this.primary();
      if (!BINARY_OPERATORS.has(this.token.kind)) {
        if (isOperation) return this.finish('an operation', first);
        return awaited ? this.finish('an `await` expression', first) : operand;
      }
      this.next();
      isOperation = true;
    }
  }

  private primary(): Expression {
    let result = this.atom();
    for (;;) {
      if (this.accept('.')) {
        expectName(this, "an attribute's name");
        result = this.finish('an attribute', result);
      } else if (this.at('(')) {
        callArguments(this);
        result = this.finish('a call', result);
      } else if (this.at('[')) {
        subscript(this);
        result = this.finish('a subscript', result);
      } else {
        return result;
      }
    }
  }

  atom(): Expression {
    switch (this.token.kind) {
      case 'name':
        this.note('read', this.token);
        return this.finish('a name', this.next());
      case 'number':
      case 'None':
      case 'True':
      case 'False':
      case '...':
        return this.finish('a literal', this.next());
      case 'string':
      case 'string-start':
        return strings(this);
      case '(':
        return parentheses(this);
      case '[':
        return brackets(this);
      case '{':
        return braces(this);
      default:
        return failMissingExpression(this);
    }
  }
}
