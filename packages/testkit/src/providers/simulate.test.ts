import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { CUT, fails, HANG, inTurn, says, simulateProvider } from './index.ts';

async function chatProvider(script) {
  const provider = await simulateProvider('chat', script);
  onTestFinished(provider.close);
  const post = (body = {}, path = '/v1/chat/completions') =>
    fetch(provider.url + path, {
      method: 'POST',
      headers: { authorization: `Bearer ${provider.key}` },
      body: JSON.stringify(body),
    });
  return { ...provider, post };
}

test('follows plans in turn, and repeats the last', async () => {
  const { post } = await chatProvider(inTurn(fails(429, 'Slow down'), says('Now')));
  const refused = await post();
  expect([refused.status, (await refused.json()).error.message]).toEqual([429, 'Slow down']);
  expect(await (await post()).text()).toContain('Now');
  expect(await (await post()).text()).toContain('Now');
});

test('streams no Chat usage unless asked', async () => {
  const { post } = await chatProvider();
  expect(await (await post({ stream: true })).text()).not.toContain('usage');
});

test('answers an unknown path with a 404, unless the script has a body for it', async () => {
  const compressed = { body: gzipSync('sound'), headers: { 'Content-Encoding': 'gzip' } };
  const { post } = await chatProvider(({ url }) => (url.pathname === '/v1/audio/speech' ? compressed : {}));
  expect((await post({}, '/v1/v1/chat/completions')).status).toBe(404);
  expect(await (await post({}, '/v1/audio/speech')).text()).toBe('sound');
});

test('drops the connection at a cut, which is not the caller leaving', async () => {
  const { post, requests } = await chatProvider({ steps: (frames) => [frames[0], CUT] });
  await expect((await post({ stream: true })).text()).rejects.toThrow('terminated');
  expect(requests[0].isAbandoned).toBe(false);
});

test('notices a caller that leaves a silent stream', async () => {
  const { post, requests } = await chatProvider({ steps: () => [HANG] });
  await (await post({ stream: true })).body.cancel();
  await expect.poll(() => requests[0].isAbandoned, { timeout: 5000 }).toBe(true);
});

test('reports a script that throws', async () => {
  const { post } = await chatProvider(() => Promise.reject(new Error('A typo')));
  expect(await (await post()).text()).toContain('A typo');
});
