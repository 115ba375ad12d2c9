type Symbols = GrammarSymbols<string>;

/** Rules that replace or join upstream's. Each is given the rule that it replaces. */
type Rules = Record<string, ($: Symbols, inherited: Rule) => RuleOrLiteral>;

declare module 'tree-sitter-python/grammar.js' {
  type Level =
    | 'conditional'
    | 'bitwise_or'
    | 'bitwise_and'
    | 'xor'
    | 'shift'
    | 'plus'
    | 'times'
    | 'power'
    | 'call';

  const Python: GrammarSchema<string> & {
    grammar: { rules: Record<string, Rule> };
    PREC: Record<Level, number>;
  };
  export default Python;
}
