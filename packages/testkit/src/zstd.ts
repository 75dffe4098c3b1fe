const FRAME_HEADER = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x00, 0x58]);
const BLOCK_BYTES = 128 * 1024;

/** A valid zstd frame, which Node 20 cannot make. Only a block of one repeated byte gets smaller. */
export function zstdOf(bytes: Buffer): Buffer {
  const parts: Buffer[] = [FRAME_HEADER];
  for (let at = 0; at === 0 || at < bytes.length; at += BLOCK_BYTES) {
    const block = bytes.subarray(at, at + BLOCK_BYTES);
    const isRun = block.length > 1 && block.subarray(1).equals(block.subarray(0, -1));
    const header = Buffer.alloc(3);
    header.writeUIntLE((block.length << 3) | (Number(isRun) << 1) | Number(at + BLOCK_BYTES >= bytes.length), 0, 3);
    parts.push(header, isRun ? block.subarray(0, 1) : block);
  }
  return Buffer.concat(parts);
}
