// Steps over the tokens of ISO 10303-21 text. Each function takes an offset and returns the offset after the token.

export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const DOUBLE_QUOTE = 0x22;
export const HASH = 0x23;
export const DOLLAR = 0x24;
export const QUOTE = 0x27;
export const OPEN = 0x28;
export const CLOSE = 0x29;
export const STAR = 0x2a;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const NINE = 0x39;
const SEMICOLON = 0x3b;
export const EQUALS = 0x3d;
const BACKSLASH = 0x5c;

/** 1 for the bytes of a keyword. `!` starts a user-defined one, and `-` stands in `ISO-10303-21`. */
export const KEYWORD_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => +/[\w!-]/.test(String.fromCharCode(byte)));

function skipComment(bytes: Buffer, start: number): number {
  const end = bytes.indexOf('*/', start + 2, 'latin1');
  return end < 0 ? bytes.length : end + 2;
}

/** Skips white space, control characters and comments. */
export function skipBlank(bytes: Buffer, start: number): number {
  let at = start;
  while (at < bytes.length) {
    const byte = bytes[at];
    if (byte <= SPACE) at++;
    else if (byte === SLASH && bytes[at + 1] === STAR) at = skipComment(bytes, at);
    else break;
  }
  return at;
}

function closesString(bytes: Buffer, quote: number): boolean {
  const next = skipBlank(bytes, quote + 1);
  return next >= bytes.length || bytes[next] === COMMA || bytes[next] === CLOSE || bytes[next] === SEMICOLON;
}

/** In `\S\'` the apostrophe stands alone, for the section sign. */
function isShifted(bytes: Buffer, quote: number): boolean {
  return bytes[quote - 1] === BACKSLASH && bytes[quote - 2] === 0x53 && bytes[quote - 3] === BACKSLASH;
}

/** Some exporters forget to double apostrophes, so one closes the string only if a delimiter follows it. */
export function skipString(bytes: Buffer, start: number): number {
  for (let at = start + 1; at < bytes.length; at++) {
    if (bytes[at] !== QUOTE) continue;
    let next = at + 1;
    if (bytes[next] === COMMA) return next;
    while (bytes[next] === CR || bytes[next] === LF) next++;
    if (bytes[next] === QUOTE) {
      if (!(isShifted(bytes, at) && closesString(bytes, next))) at = next;
    } else if (closesString(bytes, at)) return at + 1;
  }
  return bytes.length;
}

/** The offset of the semicolon that ends the statement, or the length of the file if there is none. */
export function findStatementEnd(bytes: Buffer, start: number): number {
  const length = bytes.length;
  let at = start;
  while (at < length) {
    const byte = bytes[at];
    if (byte === SEMICOLON) return at;
    if (byte === QUOTE) at = skipString(bytes, at);
    else if (byte === SLASH && bytes[at + 1] === STAR) at = skipComment(bytes, at);
    else at++;
  }
  return length;
}

/** Skips a bracketed list, with all that is nested in it. Stops at the end of the statement if it is never closed. */
export function skipList(bytes: Buffer, start: number): number {
  let depth = 0;
  let at = start;
  while (at < bytes.length && bytes[at] !== SEMICOLON) {
    const byte = bytes[at];
    if (byte === QUOTE) at = skipString(bytes, at);
    else if (byte === SLASH && bytes[at + 1] === STAR) at = skipComment(bytes, at);
    else {
      at++;
      if (byte === OPEN) depth++;
      else if (byte === CLOSE && --depth === 0) break;
    }
  }
  return at;
}
