import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { execute, folderWith } from '../support/command.js';

const EDITOR = pathToFileURL('dist/bindings/typescript/index.js').href;

/** Runs `job` for ever in a worker, and `stop` in the main thread once the job is under way. */
function stopWorker(job: string, stop: string) {
  const folder = folderWith({
    'worker.mjs': `
      import { parentPort } from 'node:worker_threads';
      import { Document } from '${EDITOR}';
      const text = 'x = [f(a, b.c) except E: 0]\\n'.repeat(2000);
      const document = await Document.open(text);
      for (let round = 0; ; round++) {
        if (round === 1) parentPort.postMessage('busy');
        ${job};
      }`,
    'main.mjs': `
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      const worker = new Worker(new URL('worker.mjs', import.meta.url));
      await once(worker, 'message');
      // The worker must be inside the job, not still sending the message.
      await new Promise((resolve) => setTimeout(resolve, 20));
      ${stop};`,
  });
  return execute(process.execPath, [join(folder, 'main.mjs')]);
}

const PARSE = '(await Document.open(text)).dispose()';

test.each([
  ['parses', PARSE],
  ['runs a query', "document.query('(_) @node').matches(document.tree.rootNode)"],
  ['reads nodes', "document.tree.rootNode.descendantsOfType('identifier')"],
])('a worker that is terminated while it %s ends, and the process lives on', (_, job) => {
  const outcome = stopWorker(job, 'console.log(await worker.terminate())');
  expect(outcome).toEqual({ status: 0, stdout: '1\n', stderr: '' });
});

test('a process can exit while one of its workers parses', () => {
  expect(stopWorker(PARSE, 'process.exit(7)')).toEqual({ status: 7, stdout: '', stderr: '' });
});
