import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { suiteNeeding } from '../suite-needing.ts';
import { freePorts, startPostgres, startRedis } from './index.ts';
import { runLocalServer } from './local-server.ts';

const newFolder = () => mkdtempSync(join(tmpdir(), 'cch-keeper-'));

async function query(dsn, sql) {
  const client = new pg.Client(dsn);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

test('free ports differ', async () => {
  expect(new Set(await freePorts(20)).size).toBe(20);
});

test('a server that cannot start says why', async () => {
  const args = ['-e', 'console.error("No room")'];
  const server = { command: process.execPath, args, folder: newFolder(), stopSignal: 'SIGKILL', readyLine: /ready/ };
  await expect(runLocalServer(server)).rejects.toThrow('No room');
});

test('a server ends, and its folder goes, when the process that started it is killed', async () => {
  const folder = newFolder();
  const args = ['-e', 'console.log(process.pid + ""); setInterval(() => {}, 1000)'];
  const keeper = [
    fileURLToPath(new URL('./keeper.mjs', import.meta.url)),
    JSON.stringify({ command: process.execPath, args, folder, stopSignal: 'SIGKILL' }),
  ];
  const options = JSON.stringify({ detached: true, stdio: ['pipe', 'inherit', 'inherit'] });
  const script = `require('child_process').spawn(process.execPath, ${JSON.stringify(keeper)}, ${options})`;
  const owner = spawn(process.execPath, ['-e', script]);
  const [serverPid] = await once(owner.stdout, 'data');

  owner.kill('SIGKILL');

  await expect.poll(() => existsSync(folder), { timeout: 20_000 }).toBe(false);
  expect(() => process.kill(Number(serverPid), 0)).toThrow('ESRCH');
});

suiteNeeding(['postgres'], 'a throw-away PostgreSQL', () => {
  test('gives databases that share nothing', async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.close);
    const [first, second] = await Promise.all([postgres.createDatabase(), postgres.createDatabase()]);
    await query(first, 'CREATE TABLE notes (id int)');

    const find = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'";
    expect([await query(first, find), await query(second, find)]).toEqual([[{ tablename: 'notes' }], []]);
  });
});

suiteNeeding(['redis'], 'a throw-away Redis', () => {
  test('answers until it is closed', async () => {
    const redis = await startRedis();
    const { hostname, port } = new URL(redis.url);
    const socket = connect(Number(port), hostname);
    socket.write('PING\r\n');
    expect(String(await once(socket, 'data'))).toBe('+PONG\r\n');
    socket.destroy();

    await redis.close();
    await expect(once(connect(Number(port), hostname), 'connect')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  });
});
