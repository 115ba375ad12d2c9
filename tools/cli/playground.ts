import { InvalidArgumentError, Option, type Command } from 'commander';
import { printableLine } from '../source/index.js';
import { print } from './output.js';

interface Flags {
  port?: number;
  out?: string;
}

function parsePort(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65535) return Number(value);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

async function playground({ port, out }: Flags): Promise<void> {
  if (out !== undefined) {
    const { writeSite } = await import('../playground/index.js');
    await writeSite(out);
    return print(`Wrote the playground to ${printableLine(out)}. Any web server can host it.\n`);
  }
  const { serveSite, urlOf } = await import('../playground/index.js');
  await print(`The playground is at ${urlOf(await serveSite(port))}\nPress Ctrl+C to stop.\n`);
}

export function register(program: Command): void {
  program
    .command('playground')
    .description('try the language in a browser')
    .addOption(
      new Option('-p, --port <number>', 'the port on 127.0.0.1; 0 for any (default: 8463 if free)')
        .argParser(parsePort)
        .conflicts('out'),
    )
    .option('-o, --out <dir>', 'write the page to this folder as a static site, and exit')
    .action(playground);
}
