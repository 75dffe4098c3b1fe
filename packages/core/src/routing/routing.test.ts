import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, EMPTY_SNAPSHOT } from '../config/index.ts';
import { readProviderError } from '../dialects/index.ts';
import { clientOf, faultOf, matchesGlob, problemOf, route } from './index.ts';

const holder = (fields) => ({ providerGroup: null, allowedModels: [], blockedModels: [], ...fields });
const DEFAULTS = {
  providerType: 'claude',
  isEnabled: true,
  weight: 1,
  priority: 0,
  groupTag: null,
  allowedModels: [],
  modelRedirects: {},
  credentials: [{ id: 'c' }],
};

function routed(providers, { model = 'm', key, user, team, random = () => 0.5 } = {}) {
  const rows = Object.entries(providers).map(([id, fields]) => ({ ...DEFAULTS, id, ...fields }));
  const snapshot = applyChanges(EMPTY_SNAPSHOT, {
    providers: rows,
    teams: [],
    users: [],
    keys: [],
    prices: [],
    removedIds: [],
  });
  const caller = { key: holder(key), user: holder(user), team: team && holder(team) };
  return route({ caller, model, dialects: ['claude'] }, snapshot, random).candidates.map(
    (candidate) => `${candidate.provider.id}:${candidate.model}`,
  );
}

test('a glob matches as the regular expression made from it would', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[ab*]{0,6}$/), fc.stringMatching(/^[ab]{0,6}$/), (pattern, name) => {
      expect(matchesGlob(pattern, name)).toBe(new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name));
    }),
    { seed: 20_266, numRuns: 2000 },
  );
});

test('ranks by priority, with weight 0 last in its tier, and leaves out what is off or serves other models', () => {
  const providers = {
    late: { priority: 1, weight: 100 },
    spare: { weight: 0 },
    first: {},
    off: { isEnabled: false },
    other: { allowedModels: ['x*'] },
  };
  expect(routed(providers)).toEqual(['first:m', 'spare:m', 'late:m']);
});

test('a provider goes first as often as its share of the weights', () => {
  const draws = Array.from({ length: 50 }, (_, index) => (index + 0.5) / 50);
  const firsts = draws
    .flatMap((a) => draws.map((b) => [a, b]))
    .map((pair) => routed({ heavy: { weight: 3 }, light: {} }, { random: () => pair.pop() })[0]);
  expect(firsts.filter((first) => first === 'heavy:m').length / firsts.length).toBeCloseTo(0.75, 1);
});

test('an exact redirect wins over a glob, and a longer glob over a shorter', () => {
  const providers = {
    p: { allowedModels: ['own'], modelRedirects: { '*': 'any', 'small-*': 'small', 'small-1': 'exact' } },
  };
  expect(['small-1', 'small-2', 'constructor'].flatMap((model) => routed(providers, { model }))).toEqual([
    'p:exact',
    'p:small',
    'p:any',
  ]);
});

test("the group is the key's, else the user's, else the team's", () => {
  const providers = { none: {}, a: { groupTag: 'a' }, b: { groupTag: 'b' }, c: { groupTag: 'c' } };
  const [key, user, team] = ['a', 'b', 'c'].map((providerGroup) => ({ providerGroup }));
  expect([{ key, user, team }, { user, team }, { team }, {}].flatMap((caller) => routed(providers, caller))).toEqual([
    'a:m',
    'b:m',
    'c:m',
    'none:m',
  ]);
});

test.for(['key', 'user', 'team'])(
  "a %s's model lists bind, also behind a redirect and in another letter case",
  (who) => {
    const providers = { p: { modelRedirects: { alias: 'big-1' } } };
    expect(() => routed(providers, { [who]: { allowedModels: ['x'] } })).toThrow('may not use');
    for (const model of ['big-1', 'BIG-1', 'alias'])
      expect(() => routed(providers, { model, [who]: { blockedModels: ['big-*'] } })).toThrow('may not use');
  },
);

test('says so when only providers that lack the endpoint serve the model', () => {
  expect(() => routed({ p: { providerType: 'gemini' } })).toThrow('only over the Gemini API');
});

test.for([
  [400, 'prompt is too long', 'client'],
  [413, 'too large', 'client'],
  [400, 'Your credit balance is too low', 'credential'],
  [400, 'API key not valid.', 'credential'],
  [429, 'insufficient_quota', 'credential'],
  [401, 'no', 'credential'],
  [429, 'slow down', 'capacity'],
  [529, 'overloaded', 'capacity'],
  [404, 'no such model', 'unsuited'],
  [302, 'moved', 'provider'],
  [500, 'oops', 'provider'],
])('a %i saying "%s" is a %s fault', ([status, message, fault]) => {
  expect(faultOf(problemOf(readProviderError({ error: { message } }, status)))).toBe(fault);
});

test('names the client from a fixed list', () => {
  const agents = ['claude-cli/2.1.0 (external)', 'codex_cli_rs/0.1', 'GeminiCLI-vscode/1/m', 'made-up/1', undefined];
  expect(agents.map(clientOf)).toEqual(['claude-code', 'codex', 'gemini-cli', 'other', 'other']);
});
