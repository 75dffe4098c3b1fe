const decoder = new TextDecoder();
const encoder = new TextEncoder();
/** Of UTF-8, for one of a string's UTF-16 units. */
const MAX_BYTES_IN_A_UNIT = 3;

export function decodeText(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

export function encodeText(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Undefined where the text is not base64. Some SDKs write it in the URL-safe alphabet. */
export function decodeBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
    return bytes;
  } catch {
    return undefined;
  }
}

/** Text is encoded straight into the whole, since a buffer for each piece costs more than the encoding. */
export function joinBytes(pieces: readonly (Uint8Array | string)[]): Uint8Array {
  const [first = ''] = pieces;
  if (pieces.length <= 1) return typeof first === 'string' ? encodeText(first) : first;
  let room = 0;
  for (const piece of pieces) room += typeof piece === 'string' ? piece.length * MAX_BYTES_IN_A_UNIT : piece.length;
  const whole = new Uint8Array(room);
  let at = 0;
  for (const piece of pieces) {
    if (typeof piece === 'string') at += encoder.encodeInto(piece, whole.subarray(at)).written;
    else {
      whole.set(piece, at);
      at += piece.length;
    }
  }
  return at === room ? whole : whole.subarray(0, at);
}

/** Undefined where the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
