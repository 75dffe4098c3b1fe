import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ensureSecrets, readSettings, secretsPath } from './index.ts';

test('needs nothing, and takes an empty or padded variable as it was meant', () => {
  expect(
    readSettings({
      DSN: '',
      PORT: ' 8080\r',
      LOG_LEVEL: 'WARN',
      HOST: '0.0.0.0',
      CORS_ORIGINS: 'https://A.example/, http://b.example:1,',
    }),
  ).toMatchObject({
    dsn: undefined,
    publicUrl: 'http://127.0.0.1:8080',
    adminPort: 3001,
    logLevel: 'warn',
    corsOrigins: ['https://a.example', 'http://b.example:1'],
  });
});

test('DSN wins over DATABASE_URL, which another program may have set', () => {
  expect(readSettings({ DSN: 'postgres://a/x', DATABASE_URL: 'mysql://b/y' }).dsn).toBe('postgres://a/x');
  expect(readSettings({ DATABASE_URL: 'postgresql://b/y' }).dsn).toBe('postgresql://b/y');
});

test.for([
  ['PORT', 'eighty'],
  ['ADMIN_PORT', '70000'],
  ['ENCRYPTION_KEY', 'a-secret-of-the-wrong-kind'],
  ['DSN', 'mysql://me:secret@host'],
  ['REDIS_URL', 'somehost:6379'],
  ['PUBLIC_URL', 'my.hub.test'],
  ['CORS_ORIGINS', 'https://a.example/page'],
  ['LOG_LEVEL', 'loud'],
])('names a bad %s in one line, without its value', ([name, value]) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be [^\\n]+$`));
  expect(() => readSettings({ [name]: value })).not.toThrow(value);
});

test('makes secrets once, for this user alone, and reads them again after an editor has saved them', () => {
  const CCH_DATA_DIR = mkdtempSync(join(tmpdir(), 'cch-test-'));
  onTestFinished(() => rmSync(CCH_DATA_DIR, { recursive: true }));
  const path = secretsPath(CCH_DATA_DIR);
  const made = ensureSecrets(readSettings({ CCH_DATA_DIR }));
  if (process.platform !== 'win32') expect(statSync(path).mode & 0o077).toBe(0);

  writeFileSync(path, `\uFEFF${readFileSync(path, 'utf8').replaceAll('\n', '\r\n')}`);
  expect(ensureSecrets(readSettings({ CCH_DATA_DIR, ADMIN_TOKEN: 'mine' }))).toEqual({ ...made, adminToken: 'mine' });

  writeFileSync(path, '{');
  expect(() => ensureSecrets(readSettings({ CCH_DATA_DIR }))).toThrow('Mend it');
  expect(readFileSync(path, 'utf8')).toBe('{');
});
