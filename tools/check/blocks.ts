import {
  addClause,
  finding,
  isClause,
  unfinished,
  type Finding,
  type Statement,
} from './clauses.js';
import { endOfFragments } from './fragments.js';
import type { Line } from './lines.js';
import type { CheckOptions } from './options.js';
import { additionWarning } from './problem.js';

/** CPython's limit. */
const MAX_INDENTATION = 99;

/**
 * An indented block. After a misindented `if`, its `else` would look wrong too. So after a mistake
 * the block's fields are set to `unknown`, and the rules that need them are skipped.
 */
interface Block {
  readonly column: number;
  readonly narrowColumn: number;
  holds: 'statements' | 'cases' | 'unknown';
  statement?: Statement | 'unknown';
  /** Whether the block's own indentation may be the mistake. If so, no dedent from it is reported. */
  inDoubt: boolean;
}

export interface CheckedBlocks {
  /** All that is wrong within lines, or in how they fit together. */
  readonly findings: Finding[];
  /** The lines of the top-level statements that have no broken or misplaced line. */
  readonly soundLines: Line[];
}

/** Checks how lines fit together. `reachesEnd` is false if the text goes on after them. */
export function checkBlocks(
  lines: readonly Line[],
  options: CheckOptions,
  reachesEnd: boolean,
): CheckedBlocks {
  return new BlockChecker(lines, options).check(reachesEnd);
}

class BlockChecker {
  private readonly findings: Finding[] = [];
  private block: Block = { column: 0, narrowColumn: 0, holds: 'statements', inDoubt: false };
  private readonly outer: Block[] = [];
  private readonly soundLines: Line[] = [];
  /** Where the current top-level statement starts in `soundLines`, unless it has had a fault. */
  private soundSince?: number;
  private index = 0;
  /** The previous line, if it ended with the colon that opens a block. */
  private opener?: Line;
  /** Whether the previous line was at fault, which leaves open how the next should be indented. */
  private afterFault = false;

  constructor(
    private readonly lines: readonly Line[],
    private readonly options: CheckOptions,
  ) {}

  check(reachesEnd: boolean): CheckedBlocks {
    for (let line; (line = this.lines[this.index]); this.index++) this.visit(line);
    if (reachesEnd) this.report(this.emptyBlock() ?? this.leaveBlocks(-1));
    return { findings: this.findings, soundLines: this.soundLines };
  }

  private report(found: Finding | undefined): void {
    if (found) this.findings.push(found);
  }

  private visit(written: Line): void {
    const baseColumn = this.opener ? written.column : Math.min(written.column, this.block.column);
    const misindented =
      written.column > this.block.column ? this.indent(written) : this.align(written);
    const line = this.interpret(written);
    const misplaced = line.broken || misindented ? undefined : this.place(line);
    const misfit = misindented ?? misplaced;

    if (misfit?.line === written && line.broken) {
      // A line that is both misindented and broken is most likely the tail of another: one mistake.
      this.report(line.hasStrayCloser ? { line, problem: line.problems[0]! } : misfit);
    } else {
      this.report(misfit);
      for (const problem of line.problems) this.report({ line, problem });
    }

    this.afterFault = line.broken || misfit !== undefined;
    this.opener = line.endsWithColon ? line : undefined;
    this.keepIfSound(line);
    if (!this.afterFault) return;
    this.block.statement = 'unknown';
    this.block.inDoubt ||= misfit !== undefined;
    // A clause of the enclosing statement may have been joined to this line.
    const parent = this.outer.at(-1);
    if (parent && line.role === 'simple' && line.endsWithColon) parent.statement = 'unknown';
    this.index = endOfFragments(this.lines, this.index, line, baseColumn);
  }

  private keepIfSound(line: Line): void {
    if (line.column === 0 && !isClause(line)) this.soundSince = this.soundLines.length;
    if (this.soundSince === undefined) return;
    this.soundLines.push(line);
    if (!this.afterFault) return;
    this.soundLines.length = this.soundSince;
    this.soundSince = undefined;
  }

  /** Decides whether a line that starts with the word `case` is a clause. */
  private interpret(line: Line): Line {
    const { asCase } = line;
    if (!asCase) return line;
    const isCase =
      this.block.holds === 'cases' || (line.broken && (!asCase.broken || line.endsWithColon));
    return isCase ? { ...line, ...asCase, role: 'case' } : line;
  }

  private enter({ column, narrowColumn }: Line, holds: Block['holds'], inDoubt: boolean): void {
    this.outer.push(this.block);
    const statement = holds === 'unknown' ? 'unknown' : undefined;
    this.block = { column, narrowColumn, holds, statement, inDoubt };
  }

  private indent(line: Line): Finding | undefined {
    const { opener, afterFault, block } = this;
    if (afterFault || !opener) {
      block.statement = 'unknown';
      this.enter(line, 'unknown', true);
      if (afterFault) return undefined;
      if (line.narrowColumn <= block.narrowColumn) return inconsistentTabs(line);
      return unexpectedIndent(line, this.index === 0);
    }
    this.enter(line, opener.role === 'match' ? 'cases' : 'statements', false);
    if (this.outer.length === MAX_INDENTATION + 1) {
      return finding(line, 'too-deep', `more than ${MAX_INDENTATION} blocks are nested`);
    }
    return line.narrowColumn > block.narrowColumn ? undefined : inconsistentTabs(line);
  }

  /** Handles a line that is indented no further than its block. */
  private align(line: Line): Finding | undefined {
    const empty = this.emptyBlock();
    if (line.column === this.block.column && !empty) return this.compareTabs(line);
    const excused = this.afterFault || this.leavesDoubt(line.column);
    const lacking = this.leaveBlocks(line.column);
    if (line.column === this.block.column) {
      const earlier = empty ?? lacking;
      return earlier ? this.blame(earlier, line) : this.compareTabs(line);
    }
    this.block.statement = 'unknown';
    this.enter(line, 'unknown', true);
    if (excused) return empty;
    const subject = isClause(line) ? `this \`${line.role}\`` : 'this line';
    return finding(
      line,
      'unmatched-dedent',
      `the indentation of ${subject} matches no outer block`,
    );
  }

  private compareTabs(line: Line): Finding | undefined {
    const { narrowColumn, inDoubt } = this.block;
    return line.narrowColumn === narrowColumn || inDoubt ? undefined : inconsistentTabs(line);
  }

  private leavesDoubt(column: number): boolean {
    const left = (block: Block): boolean => block.column > column && block.inDoubt;
    return left(this.block) || this.outer.some(left);
  }

  /** Ends the blocks that are indented past `column`, and gives the first thing that they lack. */
  private leaveBlocks(column: number): Finding | undefined {
    let lacking: Finding | undefined;
    while (this.block.column > column) {
      const { statement } = this.block;
      if (typeof statement === 'object') lacking ??= unfinished(statement);
      const outer = this.outer.pop();
      if (!outer) break;
      this.block = outer;
    }
    return lacking;
  }

  private emptyBlock(): Finding | undefined {
    const { opener } = this;
    if (!opener || this.afterFault) return undefined;
    return finding(opener, 'empty-block', `expected an indented block after \`${opener.role}\``);
  }

  /** If a statement is unfinished only because `line` is not indented, reports that line instead. */
  private blame(lacking: Finding, line: Line): Finding {
    const { code, message } = lacking.problem;
    const next = this.lines[this.index + 1];
    const goesOn = line.role === 'simple' && next && (next.column > line.column || isClause(next));
    const isBody = code === 'empty-block' && line.isAdjacent && !isClause(line);
    if (code === 'dangling-decorator' || !(goesOn || isBody)) return lacking;
    return finding(line, code, `${message}; this line may need to be indented`);
  }

  /** Adds a line to its block. */
  private place(line: Line): Finding | undefined {
    const { block } = this;
    const { statement, holds } = block;
    if (holds !== 'unknown' && (holds === 'cases') !== (line.role === 'case')) {
      block.holds = 'unknown';
      return holds === 'cases'
        ? finding(line, 'misplaced-statement', 'a `match` block can hold only `case` clauses')
        : finding(line, 'misplaced-clause', '`case` must stand directly in a `match` block');
    }
    if (isClause(line)) {
      if (statement === 'unknown') return undefined;
      const followsWith = statement?.latest.role === 'with';
      const misplaced = addClause(statement, line);
      if (followsWith && !misplaced && this.options.plainPython) {
        const addition = `\`${line.role}\` after \`with\``;
        this.report({ line, problem: additionWarning(line.firstToken, addition) });
      }
      return misplaced;
    }
    const lacking = typeof statement === 'object' ? unfinished(statement, line) : undefined;
    block.statement = line.role === 'simple' ? undefined : { header: line, latest: line };
    return lacking && this.blame(lacking, line);
  }
}

function inconsistentTabs(line: Line): Finding {
  const message = 'this indentation mixes tabs and spaces differently from the lines above';
  return finding(line, 'inconsistent-tabs', message);
}

function unexpectedIndent(line: Line, isFirst: boolean): Finding {
  let why = 'the line above opens no block';
  if (isFirst) why = 'the first statement cannot be indented';
  else if (isClause(line)) why = `this \`${line.role}\` lines up with no statement`;
  return finding(line, 'unexpected-indent', `unexpected indentation: ${why}`);
}
