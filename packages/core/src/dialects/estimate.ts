/** Roughly true of English and code, and of Chinese too, whose characters take three bytes. */
const BYTES_IN_A_TOKEN = 4;
/** About what one image or page costs; the length of its base64 says little. */
const ATTACHMENT_TOKENS = 1500;
const BLOCK_BYTES = 1024;
const BASE64 = new Uint8Array(256).map((_, byte) => Number(/[\w+/\\-]/.test(String.fromCharCode(byte))));

/** A rough count, with a fraction so that the pieces of a stream add up. */
export function estimateText(text: string): number {
  let bytes = text.length;
  if (/[^\0-\x7f]/.test(text)) for (const character of text) if (character > '\x7f') bytes += 2;
  return bytes / BYTES_IN_A_TOKEN;
}

function isBase64Block(bytes: Uint8Array, start: number): boolean {
  for (let at = start; at < start + BLOCK_BYTES; at++) if (BASE64[bytes[at] ?? 0] === 0) return false;
  return true;
}

/** The same for a request's body in any dialect. It reads a few bytes in each block of text, so it is cheap. */
export function estimatePrompt(body: Uint8Array): number {
  let textBytes = body.length;
  let attachments = 0;
  let wasBase64 = false;
  for (let start = 0; start + BLOCK_BYTES <= body.length; start += BLOCK_BYTES) {
    const isBase64 = isBase64Block(body, start);
    if (isBase64) textBytes -= BLOCK_BYTES;
    if (isBase64 && !wasBase64) attachments++;
    wasBase64 = isBase64;
  }
  return Math.ceil(textBytes / BYTES_IN_A_TOKEN) + attachments * ATTACHMENT_TOKENS;
}
