import { LSPErrorCodes, ResponseError } from 'vscode-languageserver/node.js';

/** An answer that cannot be given. The message is meant for the user. */
export class Refusal extends ResponseError {
  constructor(reason: string) {
    super(LSPErrorCodes.RequestFailed, reason);
    // The library's constructor sets its own prototype.
    Object.setPrototypeOf(this, Refusal.prototype);
  }
}

export function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'the request was cancelled');
}

export function outdated(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, 'the text has changed');
}
