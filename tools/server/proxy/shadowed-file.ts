import { fileURLToPath } from 'node:url';
import { ShadowBuilder, type Shadow, type ShadowOptions } from '../../shadow/index.js';
import type { OpenFile } from '../open-file.js';

export type Purpose = NonNullable<ShadowOptions['purpose']>;

/** The path that a URI names, if it names a file on this machine. */
export function pathOf(uri: unknown): string | undefined {
  try {
    return fileURLToPath(uri as string);
  } catch {
    return undefined;
  }
}

/** An open file that has a path, with the plain Python that other servers see in its place. */
export class ShadowedFile {
  private readonly builder = new ShadowBuilder();
  private readonly shadows: Partial<Record<Purpose, Shadow>> = {};

  constructor(
    readonly open: OpenFile,
    readonly path: string,
  ) {}

  get text(): string {
    return this.open.document.text;
  }

  /** The shadow of the current text. It is made only when a server needs it. */
  shadow(purpose: Purpose): Shadow {
    const known = this.shadows[purpose];
    if (known?.source === this.text) return known;
    return (this.shadows[purpose] = this.builder.build(this.text, { purpose }));
  }
}
