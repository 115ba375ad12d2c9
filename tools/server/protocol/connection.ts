import type { Readable, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import {
  createConnection,
  ErrorCodes,
  ExitNotification,
  InitializeRequest,
  Message,
  ResponseError,
  ShutdownRequest,
  type Connection,
  type RequestMessage,
  type ResponseMessage,
} from 'vscode-languageserver/node.js';
import { isObject } from './params.js';
import { DirectWriter, TolerantReader } from './transport.js';

type Phase = 'starting' | 'serving' | 'shut down';

function objection(phase: Phase, { method, params }: RequestMessage): ResponseError | undefined {
  if (phase === 'shut down') {
    return new ResponseError(ErrorCodes.InvalidRequest, 'the server has shut down');
  }
  if (phase === 'starting' && method !== InitializeRequest.method) {
    return new ResponseError(ErrorCodes.ServerNotInitialized, '`initialize` must come first');
  }
  if (phase === 'serving' && method === InitializeRequest.method) {
    return new ResponseError(ErrorCodes.InvalidRequest, 'the server is initialized already');
  }
  // The library reads these before any handler can check them.
  if (method === InitializeRequest.method && !(isObject(params) && isObject(params.capabilities))) {
    return new ResponseError(ErrorCodes.InvalidParams, 'capabilities must be an object');
  }
  if (params === null && method.startsWith('textDocument/')) {
    return new ResponseError(ErrorCodes.InvalidParams, 'params must be an object');
  }
  return undefined;
}

function idOf(message: unknown): ResponseMessage['id'] {
  const id = isObject(message) ? message.id : undefined;
  return typeof id === 'number' || typeof id === 'string' ? id : null;
}

/**
 * A connection that also answers what the library leaves unanswered: messages that cannot be read,
 * and requests outside the server's lifetime. Before it exits it waits for `idle`.
 */
export function connect(
  input: Readable,
  output: Writable,
  idle: () => Promise<unknown>,
): Connection {
  const [reader, writer] = [new TolerantReader(input), new DirectWriter(output)];
  let phase: Phase = 'starting';

  const refuse = (id: ResponseMessage['id'], error: ResponseError): void => {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: error.toJson() };
    void writer.write(response);
  };
  reader.onError(({ message }) => {
    refuse(null, new ResponseError(ErrorCodes.ParseError, `unreadable message: ${message}`));
  });

  const finish = async (): Promise<void> => {
    await idle();
    // The library sends a handler's result a few promises later.
    await setImmediate();
    await writer.flushed;
  };

  const handleMessage = (message: Message, next: (message: Message) => void): void => {
    if (Message.isRequest(message)) {
      const error = objection(phase, message);
      if (error) return refuse(message.id, error);
      next(message);
      phase = message.method === ShutdownRequest.method ? 'shut down' : 'serving';
    } else if (Message.isNotification(message)) {
      if (message.method === ExitNotification.method) void finish().then(() => next(message));
      else if (phase === 'serving') next(message);
    } else if (Message.isResponse(message)) {
      next(message);
    } else {
      const reason = 'the message is no request, notification or response';
      refuse(idOf(message), new ResponseError(ErrorCodes.InvalidRequest, reason));
    }
  };
  return createConnection(reader, writer, { messageStrategy: { handleMessage } });
}
