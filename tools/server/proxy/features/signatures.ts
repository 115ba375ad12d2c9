import {
  SignatureHelpRequest,
  type Position,
  type SignatureHelp,
} from 'vscode-languageserver/node.js';
import type { Question } from '../peer.js';
import { at } from './shared.js';

export function signatureHelp(position: Position): Question<SignatureHelp, SignatureHelp> {
  return {
    method: SignatureHelpRequest.method,
    capability: 'signatureHelpProvider',
    params: at(position),
    answer(help, translator) {
      // In a handler's type, the innermost call is one that only the shadow has.
      if (help.signatures.some(({ label }) => translator.text(label) === undefined))
        return undefined;
      const signatures = help.signatures.map((signature) => ({
        ...signature,
        documentation: translator.documentation(signature.documentation),
      }));
      return { ...help, signatures };
    },
  };
}
