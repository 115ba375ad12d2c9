import type { Readable } from 'node:stream';
import {
  AbstractMessageReader,
  Disposable,
  ExitNotification,
  StreamMessageWriter,
  type DataCallback,
  type Message,
  type MessageReader,
} from 'vscode-languageserver/node.js';
import { FrameSplitter } from './frames.js';

/** Reads messages, and reports each that is not JSON as an error. The end of input means `exit`. */
export class TolerantReader extends AbstractMessageReader implements MessageReader {
  constructor(private readonly input: Readable) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    const frames = new FrameSplitter();
    const receive = (chunk: Buffer): void => {
      for (const frame of frames.push(chunk)) {
        try {
          if (frame instanceof Error) throw frame;
          deliver(JSON.parse(frame) as Message);
        } catch (error) {
          this.fireError(error);
        }
      }
    };
    const exit = (): void =>
      deliver({ jsonrpc: '2.0', method: ExitNotification.method } as Message);
    this.input.on('data', receive).once('end', exit).once('error', exit);
    return Disposable.create(() => this.input.off('data', receive));
  }
}

/** Writes messages, and can tell when they have all left. */
export class FlushingWriter extends StreamMessageWriter {
  /** Settles when all that was written so far has left, or cannot. */
  flushed: Promise<unknown> = Promise.resolve();

  override write(message: Message): Promise<void> {
    const written = super.write(message);
    this.flushed = written.catch(() => undefined);
    return written;
  }
}
