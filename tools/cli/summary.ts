import type { Diagnostic } from '../check/index.js';

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;

/** The totals of a run, for its last line. */
export class Summary {
  files = 0;
  errors = 0;
  warnings = 0;
  fixed = 0;
  /** Whether a file or a tool failed, so that there may be errors that nobody saw. */
  hasFailures = false;
  private fixable = 0;

  add({ diagnostics, fixed }: { diagnostics: readonly Diagnostic[]; fixed: number }): void {
    this.files++;
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    this.errors += errors;
    this.warnings += diagnostics.length - errors;
    this.fixed += fixed;
    this.fixable += diagnostics.filter(({ fix }) => fix?.certain).length;
  }

  describe(isPreview: boolean): string {
    const warnings = this.warnings > 0 ? `, ${count(this.warnings, 'warning')}` : '';
    return `Checked ${count(this.files, 'file')}: ${this.describeErrors(isPreview)}${warnings}.`;
  }

  private describeErrors(isPreview: boolean): string {
    if (this.fixed > 0) {
      return `${isPreview ? 'would fix' : 'fixed'} ${count(this.fixed, 'error')}, ${this.errors} left`;
    }
    if (this.errors === 0) return this.hasFailures ? 'incomplete' : 'no errors';
    const advice = this.fixable > 0 ? `, ${this.fixable} fixable with --fix` : '';
    return count(this.errors, 'error') + advice;
  }
}
