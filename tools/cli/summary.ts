import type { FixResult } from '../check/index.js';

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

/** The totals of a run, for its last line. */
export class Summary {
  files = 0;
  errors = 0;
  fixed = 0;
  private fixable = 0;

  add({ diagnostics, fixed }: FixResult): void {
    this.files++;
    this.errors += diagnostics.length;
    this.fixed += fixed;
    this.fixable += diagnostics.filter(({ fix }) => fix?.certain).length;
  }

  describe(isPreview: boolean): string {
    const checked = `Checked ${count(this.files, 'file')}`;
    if (this.fixed > 0) {
      return `${checked}: ${isPreview ? 'would fix' : 'fixed'} ${count(this.fixed, 'error')}, ${this.errors} left.`;
    }
    if (this.errors === 0) return `${checked}: no errors.`;
    const advice = this.fixable > 0 ? `, ${this.fixable} fixable with --fix` : '';
    return `${checked}: ${count(this.errors, 'error')}${advice}.`;
  }
}
