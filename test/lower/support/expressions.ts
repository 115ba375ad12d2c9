import type { Random } from '../../support/random.js';

/** An expression as source text, and as a tree for reference.py. Every value is a number. */
export interface Expression {
  text: string;
  tree: unknown[];
}

/** What may stand at a place. */
export interface Place {
  depth: number;
  /** The variables that can be read there, and the aliases among them. */
  variables: string[];
  aliases: string[];
  canAssign: boolean;
  canYield: boolean;
  /** The quotes that strings around it have not used up, as Python 3.9 demands. */
  quotes: string[];
}

const ERRORS = ['KeyError', 'ValueError', 'IndexError'];
const TYPES = [...ERRORS, 'LookupError', 'Exception'];

/** Makes random expressions whose parts log when they run, and often raise. */
export class Expressions {
  private count = 0;

  constructor(private readonly random: Random) {}

  next(place: Place): Expression {
    if (place.depth <= 0 || this.random.chance(0.1)) return this.leaf(place);
    const inner = { ...place, depth: place.depth - 1 };
    if (this.random.chance(0.35)) return this.guarded(inner);
    const forms = [
      () => this.operation(inner),
      () => this.operation(inner),
      () => this.call(inner),
      () => this.closure(inner),
      () => this.comprehension(inner),
      () => this.string(inner),
      () => this.effect(inner),
    ];
    return this.random.pick(forms)();
  }

  guarded(place: Place): Expression {
    const body = this.next(place);
    const count = this.random.chance(0.3) ? 2 : 1;
    const handlers = Array.from({ length: count }, (_, index) => {
      const isBare = index === count - 1 && this.random.chance(0.2);
      const type = isBare ? undefined : this.type(place);
      const alias = type && this.random.chance(0.5) ? this.random.pick(['e', 'f']) : undefined;
      const value = this.next(alias ? { ...place, aliases: [...place.aliases, alias] } : place);
      return {
        text: ` except${type ? ` ${type.text}` : ''}${alias ? ` as ${alias}` : ''}: ${value.text}`,
        tree: [type?.tree ?? null, alias ?? null, value.tree],
      };
    });
    return {
      text: `(${body.text}${handlers.map(({ text }) => text).join('')})`,
      tree: ['except', body.tree, ...handlers.map(({ tree }) => tree)],
    };
  }

  private type(place: Place): Expression {
    const name = this.random.pick(TYPES);
    if (this.random.chance(0.7)) return { text: name, tree: ['name', name] };
    const { text, tree } = this.next(place);
    return { text: `kind(${name}, ${text})`, tree: ['call', 'kind', ['name', name], tree] };
  }

  private leaf({ variables, aliases }: Place): Expression {
    const apply = (name: string, ...args: (string | number)[]): Expression => ({
      text: `${name}(${args.join(', ')})`,
      tree: [
        'call',
        name,
        ...args.map((arg) => [typeof arg === 'number' ? 'number' : 'name', arg]),
      ],
    });
    const id = ++this.count;
    if (aliases.length > 0 && this.random.chance(0.4))
      return apply('see', this.random.pick(aliases));
    if (this.random.chance(0.2)) return apply('fail', id, this.random.pick(ERRORS));
    if (this.random.chance(0.7)) return apply('log', id, this.random.below(3));
    const name = this.random.pick(variables);
    return { text: name, tree: ['name', name] };
  }

  private several(place: Place, count: number): { texts: string[]; trees: unknown[] } {
    const all = Array.from({ length: count }, () => this.next(place));
    return { texts: all.map(({ text }) => text), trees: all.map(({ tree }) => tree) };
  }

  private operation(place: Place): Expression {
    const operator = this.random.pick(['and', 'or', '<=', '+', 'if', 'not']);
    const count = { if: 3, not: 1, '+': 2 }[operator] ?? 2 + this.random.below(3);
    const { texts, trees } = this.several(place, count);
    const forms: Record<string, string> = {
      if: `${texts[0]} if ${texts[1]} else ${texts[2]}`,
      not: `not ${texts[0]}`,
    };
    return {
      text: `(${forms[operator] ?? texts.join(` ${operator} `)})`,
      tree: [operator, ...trees],
    };
  }

  private call(place: Place): Expression {
    const { texts, trees } = this.several(place, 3);
    if (this.random.chance(0.5)) {
      return {
        text: `total(${texts[0]}, k=${texts[2]}, *items(${texts[1]}))`,
        tree: ['spread', ...trees],
      };
    }
    return {
      text: `total({${texts[0]}: [${texts[1]}, ${texts[2]}]})`,
      tree: ['display', ...trees],
    };
  }

  /** A lambda that is called at once, or after the whole statement. */
  private closure(place: Place): Expression {
    const given = this.next(place);
    const variables = [...place.variables, 'p'];
    const body = this.next({ ...place, variables, canAssign: false, canYield: false });
    const name = this.random.pick(['now', 'defer']);
    return {
      text: `${name}(lambda p=${given.text}: ${body.text})`,
      tree: ['call', name, ['lambda', given.tree, body.tree]],
    };
  }

  private comprehension(place: Place): Expression {
    const name = `i${++this.count}`;
    const source = this.next({ ...place, canAssign: false });
    const inner = { ...place, variables: [...place.variables, name], canYield: false };
    const { texts, trees } = this.several(inner, 2);
    const clauses = `${texts[0]} for ${name} in items(${source.text}) if ${texts[1]}`;
    const form = this.random.pick(['list', 'generator', 'deferred']);
    const generator = ['generator', name, source.tree, ...trees];
    if (form === 'list')
      return { text: `total([${clauses}])`, tree: ['call', 'total', ['list', generator]] };
    const consumer = form === 'generator' ? 'drain' : 'defer';
    return { text: `${consumer}(${clauses})`, tree: ['call', consumer, generator] };
  }

  private string(place: Place): Expression {
    const [quote, ...quotes] = place.quotes;
    if (!quote) return this.leaf(place);
    const { texts, trees } = this.several({ ...place, quotes }, 3);
    const debug = this.random.chance(0.5);
    return {
      text: `total(f${quote}{${texts[0]}} {${texts[1]}${debug ? '!d' : '!r'}:>{${texts[2]} % 9 + 1}}${quote})`,
      tree: ['call', 'total', ['string', debug ? `${texts[1]}=` : '', ...trees]],
    };
  }

  private effect(place: Place): Expression {
    const { text, tree } = this.next(place);
    if (place.canYield && this.random.chance(0.5))
      return { text: `(yield ${text})`, tree: ['yield', tree] };
    return place.canAssign ? { text: `(x := ${text})`, tree: [':=', tree] } : { text, tree };
  }
}
