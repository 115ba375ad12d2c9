import { chmodSync } from 'node:fs';
import { Home } from './home.js';

/** Stands in for a C compiler, so that tests of what setup does with files need not wait for one. */
export class FakeCompiler {
  private readonly folder = new Home();
  readonly program: string;

  /** By default the "library" is a checksum of the scanner's headers and the C files. */
  constructor(script = 'cat "$sources"/*.c "$sources"/*/*.h | cksum > "$output"') {
    this.folder.write('builds', '');
    this.program = this.folder.write(
      'cc',
      `#!/bin/sh
[ "$1" = --version ] && exit 0
for output; do case $output in -I*) sources=\${output#-I};; esac; done
printf . >> "${this.folder.path('builds')}"
${script}
`,
    );
    chmodSync(this.program, 0o755);
  }

  get builds(): number {
    return this.folder.read('builds').length;
  }

  remove(): void {
    this.folder.remove();
  }
}
