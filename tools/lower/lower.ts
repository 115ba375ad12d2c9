import { Document } from '../../bindings/typescript/index.js';
import { span } from '../../bindings/typescript/text/index.js';
import { diagnose, type Parsed, type Diagnostic } from '../check/index.js';
import {
  ADDITIONS,
  findAll,
  isCompound,
  lineStart,
  statementsOf,
  parts,
  SourceMap,
  type SyntaxNode,
} from '../syntax/index.js';
import { lowerHoisting, lowerInto, rewriteSite } from './expressions/dispatch.js';
import type { Block, Unit } from './output/block.js';
import { insertAt, withScope } from './output/declarations.js';
import { emitHelperFunctions } from './output/helper-functions.js';
import { Printer } from './output/print.js';
import { freePrefix, Temporaries } from './output/temporaries.js';
import { Refusal } from './refusal.js';
import { lowerCompound } from './statements/compound.js';
import { emitLead, lowerStatement, lowerSuite } from './statements/suite.js';
import { Survey } from './survey.js';

/** Plain Python, or the reasons why there is none. */
export type Lowered = { ok: true; text: string } | { ok: false; diagnostics: Diagnostic[] };

/** Plain Python, with what it takes to trace it back to its source. */
export interface Translation {
  readonly ok: true;
  readonly text: string;
  readonly map: SourceMap;
  /** What the helper names start with. */
  readonly prefix: string;
}

export type Failure = Lowered & { ok: false };

function refused({ span: place, message }: Refusal, parsed: Parsed): Failure {
  const range = {
    start: parsed.positionAt(place.startIndex),
    end: parsed.positionAt(place.endIndex),
  };
  return { ok: false, diagnostics: [{ range, code: 'cannot-lower', severity: 'error', message }] };
}

/** Sets up the output for `root`, which is the module or a statement, and lets `lower` fill it. */
function lowerUnit(
  known: Pick<Unit, 'source' | 'survey' | 'prefix' | 'moduleHelpers'>,
  root: SyntaxNode,
  lower: (block: Block) => void,
): Unit {
  const unit: Unit = {
    ...known,
    dispatch: { lowerHoisting, lowerInto, rewriteSite, lowerCompound },
    lines: [],
    declarations: new Map(),
    helperFunctions: new Set(),
    hasModuleTemporaries: false,
    recursion: 0,
  };
  const top: Block = {
    unit,
    indent: '',
    step: /:\r?\n?\t/.test(unit.source) ? '\t' : '    ',
    level: 0,
    nestedBlocks: 0,
    scope: unit.survey.scopes.around(root),
    preamble: {},
    temporaries: new Temporaries(unit.prefix),
    aliases: new Map(),
  };
  withScope(top, top.scope, (body) => {
    lower(body);
    insertAt(unit, body.preamble.index ?? 0, () => emitHelperFunctions(body, root));
  });
  return unit;
}

function translate(
  parsed: Parsed,
  root: SyntaxNode,
  lower: (block: Block) => void,
): Translation | Failure {
  const { text: source, tree } = parsed;
  try {
    const survey = new Survey(source, tree.rootNode, root);
    const known = { source, survey, prefix: freePrefix(source) };
    let unit = lowerUnit(known, root, lower);
    // A `globals()` anywhere in the file has to leave out the module's helper names. Whether there
    // are any is known only after a first pass, so such a file takes two.
    const isLasting = unit.helperFunctions.size > 0;
    if ((isLasting || unit.hasModuleTemporaries) && survey.listings.anyWithin(root)) {
      unit = lowerUnit({ ...known, moduleHelpers: isLasting ? 'always' : 'at times' }, root, lower);
    }
    const { text, mappings } = new Printer(source, survey.strings).print(unit.lines);
    return { ok: true, text, map: new SourceMap(mappings), prefix: known.prefix };
  } catch (error) {
    if (error instanceof Refusal) return refused(error, parsed);
    throw error;
  }
}

function hasAdditions(node: SyntaxNode): boolean {
  return findAll(node, ADDITIONS).length > 0;
}

function withoutMappings(result: Translation | Failure): Lowered {
  return result.ok ? { ok: true, text: result.text } : result;
}

/** `lowerDocument`, along with the map back to the source. */
export function translateDocument(parsed: Parsed): Translation | Failure {
  const { text, tree } = parsed;
  const diagnostics = diagnose(parsed);
  if (diagnostics.some(({ severity }) => severity === 'error')) return { ok: false, diagnostics };
  const module = tree.rootNode;
  if (!hasAdditions(module))
    return { ok: true, text, map: SourceMap.identity(text.length), prefix: '' };
  return translate(parsed, module, (block) => {
    const statements = statementsOf(text, parts(module), 0);
    lowerSuite(statements, block);
    emitLead({ lead: span(statements.at(-1)!.tail.endIndex, text.length), indent: '' }, block);
  });
}

/** Plain Python for a whole text. */
export function lowerDocument(parsed: Parsed): Lowered {
  return withoutMappings(translateDocument(parsed));
}

/** `lower`, along with the map back to the source. */
export async function translateText(text: string): Promise<Translation | Failure> {
  const document = await Document.open(text);
  try {
    return translateDocument(document);
  } finally {
    document.dispose();
  }
}

/** Plain Python for a text. */
export async function lower(text: string): Promise<Lowered> {
  return withoutMappings(await translateText(text));
}

function statementAt(module: SyntaxNode, offset: number): SyntaxNode | undefined {
  // An empty range could land on a hidden token that ends where the statement starts.
  for (let node = module.descendantForIndex(offset, offset + 1); node?.parent; node = node.parent) {
    const isInSuite = node.parent.type === 'block' || node.parent.id === module.id;
    if (isInSuite && node.isNamed && !node.isExtra && node.type !== 'case_clause') return node;
  }
  return undefined;
}

/**
 * Plain Python, unindented, for the innermost statement at `offset`, along with its body. Nothing
 * if that statement has no addition or is broken. Errors elsewhere in the text do not matter.
 */
export function lowerStatementAt(parsed: Parsed, offset: number): Lowered | undefined {
  const { text, tree } = parsed;
  const node = statementAt(tree.rootNode, offset);
  if (!node || node.hasError || !hasAdditions(node)) return undefined;
  const from = isCompound(node) ? lineStart(text, node.startIndex) : node.startIndex;
  const [statement] = statementsOf(text, [node], from);
  const result = translate(parsed, node, (block) => lowerStatement(statement!, block));
  return result.ok ? { ok: true, text: result.text.trimEnd() } : result;
}
