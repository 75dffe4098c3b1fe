import { ZSTDDecoder } from 'zstddec';

const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
const MAX_BLOCK_BYTES = 128 * 1024;
const RLE_BLOCK = 1;
const COMPRESSED_BLOCK = 2;

/** The most that the frames can inflate to, from their block headers (RFC 8878). Throws where they are cut short. */
function inflatedBound(bytes: Buffer): number {
  let bound = 0;
  let at = 0;
  while (at < bytes.length) {
    const magic = bytes.readUInt32LE(at);
    if (magic >>> 4 === SKIPPABLE_MAGIC) {
      at += 8 + bytes.readUInt32LE(at + 4);
      continue;
    }
    if (magic !== FRAME_MAGIC) throw new Error('Not a zstd frame');
    const flags = bytes.readUInt8(at + 4);
    const isSingleSegment = (flags & 0x20) !== 0;
    const dictionaryBytes = (1 << (flags & 3)) >> 1;
    const sizeBytes = flags >> 6 === 0 ? Number(isSingleSegment) : 1 << (flags >> 6);
    at += 5 + Number(!isSingleSegment) + dictionaryBytes + sizeBytes;
    for (let isLast = false; !isLast; ) {
      const header = bytes.readUIntLE(at, 3);
      const type = (header >> 1) & 3;
      isLast = (header & 1) === 1;
      bound += type === COMPRESSED_BLOCK ? MAX_BLOCK_BYTES : header >> 3;
      at += 3 + (type === RLE_BLOCK ? 1 : header >> 3);
    }
    if (flags & 4) at += 4;
  }
  if (at > bytes.length) throw new Error('A zstd frame is cut short');
  return bound;
}

/** Node 20's zlib has no zstd. Resolves to undefined where the result would be over `limit`. */
export async function inflateZstd(bytes: Buffer, limit: number): Promise<Buffer | undefined> {
  const bound = inflatedBound(bytes);
  if (bound === 0) return Buffer.alloc(0);
  const decoder = new ZSTDDecoder();
  await decoder.init();
  // The decoder gives nothing both for bad input and for too little room; the bound tells which.
  const inflated = decoder.decode(bytes, Math.min(bound, limit));
  if (inflated.length > 0) return Buffer.from(inflated.buffer, inflated.byteOffset, inflated.length);
  if (bound > limit) return undefined;
  throw new Error('Not valid zstd');
}
