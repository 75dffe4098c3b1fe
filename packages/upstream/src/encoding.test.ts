import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { zstdOf } from '@cch/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collect, decode, TooLargeError, UnknownEncodingError } from './encoding.ts';

const ENCODERS = [
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['deflate', deflateRawSync],
  ['BR', brotliCompressSync],
  ['zstd', zstdOf],
  ['gzip, br', (bytes) => brotliCompressSync(gzipSync(bytes))],
];
const inflate = async (chunks, encoding, limit = 1_000_000) => collect(decode(chunks, encoding, limit), limit);

test.for(ENCODERS)('undoes %s, wherever the bytes are split', async ([encoding, encode]) => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 300 }), fc.nat(), async (bytes, place) => {
      const encoded = encode(Buffer.from(bytes));
      const cut = 1 + (place % encoded.length);
      expect(await inflate([encoded.subarray(0, cut), encoded.subarray(cut)], encoding)).toEqual(Buffer.from(bytes));
    }),
    { seed: 20_267, numRuns: 30 },
  );
});

test.for(ENCODERS)('stops %s at the limit, and refuses it cut short', async ([encoding, encode]) => {
  const encoded = encode(Buffer.alloc(300_001, 'x'));
  await expect(inflate([encoded], encoding, 300_000)).rejects.toThrow(TooLargeError);
  expect((await inflate([encoded], encoding, 300_001)).length).toBe(300_001);
  await expect(inflate([encoded.subarray(0, -3)], encoding)).rejects.not.toBeInstanceOf(TooLargeError);
});

test("reads the zstd program's own output, which has compressed blocks, a checksum and no stated size", async () => {
  const frame = Buffer.from('KLUv/QRYTQEABAJUaGUgaHViIHJlYWRzIHdoYXQgQ29kZXggc2VuZHMuIAEA6DIq9QR/3pZM', 'base64');
  const text = 'The hub reads what Codex sends. '.repeat(20);
  expect(String(await inflate([frame, frame], 'zstd'))).toBe(text + text);
  frame[12] ^= 0xff;
  await expect(inflate([frame], 'zstd')).rejects.toThrow('Not valid zstd');
});

test.for(['compress', 'constructor', 'gzip, gzip, gzip'])('refuses the encoding "%s"', async (encoding) => {
  await expect(inflate([Buffer.from('x')], encoding)).rejects.toThrow(UnknownEncodingError);
});
