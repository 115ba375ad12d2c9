import type { Readable, Writable } from 'node:stream';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  Disposable,
  ExitNotification,
  type DataCallback,
  type Message,
  type MessageReader,
  type MessageWriter,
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

/**
 * Writes each message at once and in one piece, where the library's writer takes several turns of
 * the event loop. A write never fails: a reader that has gone is reported by `onClose`.
 */
export class DirectWriter extends AbstractMessageWriter implements MessageWriter {
  /** Settles when all that was written so far has left, or cannot. */
  flushed = Promise.resolve();

  constructor(private readonly output: Writable) {
    super();
    output.on('error', () => this.fireClose()).on('close', () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    const body = Buffer.from(JSON.stringify(message));
    const frame = Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), body]);
    return (this.flushed = new Promise((resolve) => this.output.write(frame, () => resolve())));
  }

  end(): void {
    this.output.end();
  }
}
