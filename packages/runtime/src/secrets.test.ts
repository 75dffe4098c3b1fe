import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readStoredSecrets, secretsPath } from './secrets.ts';

const adminToken = 'hush//hush/*,}';
const encryptionKey = 'ab'.repeat(32);
const fields = `"ADMIN_TOKEN": "${adminToken}",\n"ENCRYPTION_KEY": "${encryptionKey}"`;

function read(text) {
  const folder = mkdtempSync(join(tmpdir(), 'cch-secrets-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(secretsPath(folder), text);
  return readStoredSecrets(folder);
}

test.for([
  ['a byte order mark and CRLF', `\ufeff{\n${fields}\n}\n`.replaceAll('\n', '\r\n')],
  ['comments', `// Changed in May\n{ /* keep */ ${fields} }`],
  ['a trailing comma', `{${fields},\n}`],
])('reads a file with %s', ([, text]) => {
  expect(read(text)).toEqual({ adminToken, encryptionKey });
});

test.for([
  ['', 'is not a JSON object'],
  ['{"ADMIN_TOKEN": hush}', 'is not a JSON object'],
  ['{"ADMIN_TOKEN": "hush"}', 'has no ENCRYPTION_KEY'],
  ['{"ADMIN_TOKEN": "hush now"}', 'has an ADMIN_TOKEN that must be ASCII characters with no spaces'],
  ['{"ADMIN_TOKEN": "a", "ENCRYPTION_KEY": "hush"}', 'has an ENCRYPTION_KEY that must be 64 hex digits'],
])('says what is wrong with %j, and quotes no secret', ([text, fault]) => {
  expect(() => read(text)).toThrow(fault);
  expect(() => read(text)).not.toThrow('hush');
});
