/** A start for helper names that no name in `source` has, not even one inside a string. */
export function freePrefix(source: string): string {
  const taken = new Set(source.normalize('NFKC').match(/\b_ex\d*_/g));
  let prefix = '_ex_';
  for (let number = 2; taken.has(prefix); number++) prefix = `_ex${number}_`;
  return prefix;
}

export interface Temporary {
  readonly name: string;
  /** Whether every path that does not raise assigns it. */
  readonly certain: boolean;
}

/** The helper names of one statement. They differ from those of the statements around it. */
export class Temporaries {
  /** All that the statement has to delete. */
  readonly all: Temporary[] = [];
  /** Whether the statement has any helper name so far. */
  used = false;
  private readonly counts: Map<string, number>;
  private taken = 0;

  constructor(
    private readonly prefix: string,
    outer?: Temporaries,
  ) {
    this.counts = new Map(outer?.counts);
  }

  /** A new name. The caller sees to it that the name is deleted, or that its frame ends. */
  name(role: string): string {
    const word = role.replace(/\W/g, '').replace(/^_+|\d+$/g, '');
    // The temporary for a variable such as `_from` must not take the name of a helper function.
    const stem = /^(|except|from)$/.test(word) ? 'value' : word;
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    this.used = true;
    return `${this.prefix}${stem}${count > 1 ? count : ''}`;
  }

  /** The temporaries since the last call, which the caller is now to delete. */
  take(): Temporary[] {
    const fresh = this.all.slice(this.taken);
    this.taken = this.all.length;
    return fresh;
  }
}
