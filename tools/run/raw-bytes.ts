// Arguments and variables are bytes, such as the Latin-1 name `caf\xe9.txt`. Node reads them as
// UTF-8 and writes them so, which loses what is not. Here a string carries such a byte as Python's
// strings do: as the lone surrogate U+DC00 plus the byte.
import { isUtf8 } from 'node:buffer';
import { readFileSync, writeFileSync } from 'node:fs';

export interface Command {
  program: string;
  args: string[];
  env: NodeJS.ProcessEnv;
}

const ESCAPED_BYTE = /[\udc80-\udcff]/u;

/** Replaces itself with the command that its file describes. */
const EXEC = `import json, os, sys
raw = lambda text: text.encode("utf-8", "surrogateescape")
with open(sys.argv[1], encoding="utf-8") as file: command = json.load(file)
env = {raw(name): raw(value) for name, value in command["env"].items()}
os.execvpe(command["program"], [raw(word) for word in [command["program"], *command["args"]]], env)`;

/** The strings of a file of Linux's /proc/self, if Node has read any of them wrongly. */
function misreadStrings(name: 'cmdline' | 'environ'): string[] | undefined {
  let bytes;
  try {
    bytes = readFileSync(`/proc/self/${name}`);
  } catch {
    return undefined;
  }
  if (isUtf8(bytes)) return undefined;
  const escape = (byte: string): string => String.fromCharCode(0xdc00 + byte.charCodeAt(0));
  return bytes
    .toString('latin1')
    .split('\0')
    .slice(0, -1)
    .map((item) => {
      const raw = Buffer.from(item, 'latin1');
      return isUtf8(raw) ? raw.toString() : item.replace(/[\x80-\xff]/g, escape);
    });
}

/** `args`, the last of this process's arguments, as they were given. */
export function exactArguments(args: string[]): string[] {
  if (!args.some((arg) => arg.includes('\ufffd'))) return args;
  return misreadStrings('cmdline')?.slice(-args.length) ?? args;
}

/** The variables that this process was started with, as they were given. */
export function exactEnvironment(): NodeJS.ProcessEnv {
  const entries = misreadStrings('environ')?.map((entry) => entry.split(/=(.*)/s, 2));
  return entries ? (Object.fromEntries(entries) as NodeJS.ProcessEnv) : process.env;
}

/** A command that Node can start and that becomes `python`, with every byte. It may write `file`. */
export function withExactBytes(python: Command, file: string): Command {
  const words = [...python.args, ...Object.entries(python.env).flat()];
  if (process.platform === 'win32' || !words.some((word) => ESCAPED_BYTE.test(word ?? ''))) {
    return python;
  }
  writeFileSync(file, JSON.stringify(python));
  return { ...python, args: ['-I', '-S', '-c', EXEC, file] };
}
