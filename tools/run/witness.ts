import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/**
 * A small shell in this process's group. Node does not say whom a signal was for; one that the shell
 * got too was for the whole group.
 */
export interface Witness {
  /** The signals that it has got since the last call. Calls must not overlap. */
  report(): Promise<string[]>;
  dismiss(): void;
}

// It prints each signal's name, and answers a line with an empty one. A signal interrupts `read`,
// as does the end of the input, which means that this process was killed: the program must follow.
const SCRIPT = `program=$1; shift
for name; do trap "echo $name; signalled=1" "\${name#SIG}"; done
while signalled=; do
  if read -r _; then echo; elif [ -z "$signalled" ]; then break; fi
done
kill -KILL "$program"`;

function startShell(programId: number, signals: readonly NodeJS.Signals[]) {
  const child = spawn('/bin/sh', ['-c', SCRIPT, 'sh', String(programId), ...signals], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  for (const emitter of [child, child.stdin]) emitter.on('error', () => undefined);
  return {
    child,
    lines: createInterface(child.stdout)[Symbol.asyncIterator](),
    endedBy: new Promise<string | null>((resolve) => child.on('close', (_, by) => resolve(by))),
  };
}

export function startWitness(programId: number, signals: readonly NodeJS.Signals[]): Witness {
  let shell = startShell(programId, signals);
  let dismissed = false;
  return {
    async report() {
      const names: string[] = [];
      shell.child.stdin.write('\n');
      let line = await shell.lines.next();
      for (; !line.done && line.value; line = await shell.lines.next()) names.push(line.value);
      // A signal that comes before the traps are set ends the shell.
      const fatal = line.done ? await shell.endedBy : null;
      if (fatal && !dismissed) shell = startShell(programId, signals);
      return fatal ? [...names, fatal] : names;
    },
    dismiss() {
      dismissed = true;
      shell.child.kill('SIGKILL');
    },
  };
}
