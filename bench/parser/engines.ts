// The parsers under comparison, behind one interface.
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { TreeFragment } from '@lezer/common';
import { parser as lezer } from '@lezer/python';
import type Native from 'tree-sitter';
import * as Wasm from 'web-tree-sitter';

const require = createRequire(import.meta.url);

export interface Insertion {
  /** The text with the character in it. */
  text: string;
  offset: number;
  position: Wasm.Point;
}

/** A tree, which each insertion replaces. */
export interface Parsed {
  insert(insertion: Insertion): void;
  free(): void;
}

export type Engine = (text: string) => Parsed;

interface Tree {
  edit(edit: Wasm.Edit): unknown;
  delete?(): void;
}

function treeSitter<T extends Tree>(parse: (text: string, old?: T) => T | null): Engine {
  return (text) => {
    let tree = parse(text)!;
    return {
      insert({ text: edited, offset, position }) {
        const old = tree;
        old.edit(
          new Wasm.Edit({
            startIndex: offset,
            oldEndIndex: offset,
            newEndIndex: offset + 1,
            startPosition: position,
            oldEndPosition: position,
            newEndPosition: { row: position.row, column: position.column + 1 },
          }),
        );
        tree = parse(edited, old)!;
        old.delete?.();
      },
      free: () => tree.delete?.(),
    };
  };
}

function native(module: string): Engine {
  const parser = new (require('tree-sitter') as typeof Native)();
  parser.setLanguage(require(module) as Native.Language);
  // The library copies a whole buffer of text whenever the lexer leaves the last one.
  const options = { bufferSize: 1024 };
  return treeSitter<Native.Tree>((text, old) =>
    parser.parse((offset) => text.slice(offset, offset + 1000), old, options),
  );
}

async function wasm(file: string): Promise<Engine> {
  await Wasm.Parser.init();
  const parser = new Wasm.Parser().setLanguage(await Wasm.Language.load(require.resolve(file)));
  return treeSitter<Wasm.Tree>((text, old) =>
    parser.parse((offset) => text.slice(offset, offset + 1000), old),
  );
}

const lezerEngine: Engine = (text) => {
  let fragments = TreeFragment.addTree(lezer.parse(text));
  return {
    insert({ text: edited, offset }) {
      const change = { fromA: offset, toA: offset, fromB: offset, toB: offset + 1 };
      fragments = TreeFragment.applyChanges(fragments, [change]);
      fragments = TreeFragment.addTree(lezer.parse(edited, fragments), fragments);
    },
    free: () => undefined,
  };
};

/** Frees unused native trees. That is left to finalizers, which wait for the event loop. */
export async function collect(): Promise<void> {
  globalThis.gc?.();
  await setImmediate();
}

export const WASM_FILES = {
  ours: require.resolve('../../tree-sitter-python_ideas.wasm'),
  upstream: require.resolve('tree-sitter-python/tree-sitter-python.wasm'),
};

export const ENGINES = {
  'ours, native': () => native('../../bindings/node/index.cjs'),
  'upstream, native': () => native('tree-sitter-python'),
  'ours, wasm': () => wasm(WASM_FILES.ours),
  'upstream, wasm': () => wasm(WASM_FILES.upstream),
  Lezer: () => lezerEngine,
} satisfies Record<string, () => Engine | Promise<Engine>>;

export type EngineName = keyof typeof ENGINES;
