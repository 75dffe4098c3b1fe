import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SensitiveWord } from '@cch/core/config';
import { Refusal } from '@cch/core/dialects';
import { userTexts } from '@cch/core/guards';
import type { ScannedObject } from '@cch/core/json';
import type { Matcher } from '@cch/core/patterns';
import type { ClientRequest } from '../client/request.ts';
import type { Exchange } from '../exchange.ts';
import type { Identity } from './auth.ts';

const MAX_HINT_LENGTH = 3;
/** A longer text is searched in pieces, each with the end of the last, so that other requests can run in between. */
const PIECE_LENGTH = 512 * 1024;
const OVERLAP = 4096;
const LONGEST_TURN_MS = 5;

/** Enough for its writer to find it. The word may itself be a secret, and this goes into the ledger. */
function hintAt({ word, matchType }: SensitiveWord): string {
  const letters = [...word];
  const shown = letters.slice(0, Math.min(MAX_HINT_LENGTH, Math.floor(letters.length / 2))).join('');
  return matchType === 'regex' || shown === '' ? 'text' : `a word that starts with "${shown}", and`;
}

function* piecesOf(texts: Iterable<string>): Generator<string> {
  for (const text of texts) {
    for (let at = 0; at === 0 || at + OVERLAP < text.length; at += PIECE_LENGTH)
      yield text.slice(at, at + PIECE_LENGTH + OVERLAP);
  }
}

async function search(json: ScannedObject, findSensitiveWord: Matcher<SensitiveWord>): Promise<undefined> {
  let turnBegan = performance.now();
  for (const text of piecesOf(userTexts(json))) {
    if (performance.now() - turnBegan > LONGEST_TURN_MS) turnBegan = await nextTurn().then(() => performance.now());
    const found = findSensitiveWord(text);
    if (!found) continue;
    const cure = 'Remove it from the conversation, earlier turns included, or ask an admin of the hub.';
    throw new Refusal(400, `The request holds ${hintAt(found)} that this hub blocks (entry ${found.id}). ${cure}`, {
      code: 'sensitive_word',
    });
  }
}

export function checkWords(
  _exchange: Exchange,
  { body }: ClientRequest,
  { snapshot: { findSensitiveWord } }: Identity,
): Promise<undefined> | undefined {
  return findSensitiveWord && body?.json && search(body.json, findSensitiveWord);
}
