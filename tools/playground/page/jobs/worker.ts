import { openDocument } from '../documents.js';
import { messageOf } from '../format.js';
import { JOBS, type Reply, type Request } from './jobs.js';

const opening = openDocument();

async function answer({ job, code, query }: Request): Promise<Reply> {
  try {
    const document = await opening;
    document.edit([{ text: code }]);
    return { value: JOBS[job](document, query) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  void answer(data).then((reply) => postMessage(reply));
});
