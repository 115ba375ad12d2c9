const HEADER_END = '\r\n\r\n';
const CONTENT_LENGTH = /content-length:[ \t]*(\d+)[ \t]*(?:\r\n|$)/i;
const MAX_HEADER_BYTES = 8192;
/** Half of the longest string that JavaScript can hold. */
const MAX_BODY_BYTES = 2 ** 28;

/**
 * Cuts a stream into the bodies of its messages. The library's own reader never recovers from a
 * wrong header; this one skips whatever lies before the next `Content-Length`.
 */
export class FrameSplitter {
  private chunks: Buffer[] = [];
  private size = 0;
  /** The length of the body that is arriving. Undefined while a header is. */
  private bodyLength: number | undefined;

  /** Gives each body that `chunk` completes, and an error for each header that is of no use. */
  *push(chunk: Buffer): Generator<string | Error> {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < (this.bodyLength ?? 0)) return;

    let rest = Buffer.concat(this.chunks);
    while (rest.length >= (this.bodyLength ?? 0)) {
      if (this.bodyLength !== undefined) {
        yield rest.toString('utf8', 0, this.bodyLength);
        rest = rest.subarray(this.bodyLength);
        this.bodyLength = undefined;
      }
      const end = rest.indexOf(HEADER_END);
      if (end < 0) {
        rest = rest.subarray(-MAX_HEADER_BYTES);
        break;
      }
      const header = rest.toString('latin1', Math.max(end - MAX_HEADER_BYTES, 0), end);
      rest = rest.subarray(end + HEADER_END.length);
      const length = Number(CONTENT_LENGTH.exec(header)?.[1]);
      if (length <= MAX_BODY_BYTES) this.bodyLength = length;
      else yield new Error(`a header needs a Content-Length of at most ${MAX_BODY_BYTES}`);
    }
    // A copy, so that a large message is not kept alive by what follows it.
    this.chunks = [Buffer.from(rest)];
    this.size = rest.length;
  }
}
