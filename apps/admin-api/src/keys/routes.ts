import { randomBytes } from 'node:crypto';
import { createKey, deleteKey, get, KEYS, listKeys, updateKey } from '@cch/db';
import { sha256 } from '@cch/runtime';
import type { Dependencies } from '../dependencies.ts';
import type { Handlers } from '../handlers.ts';

const PREVIEW_LENGTH = 8;

export function keyHandlers({ db }: Dependencies): Pick<Handlers, keyof Handlers & `${string}Key${string}`> {
  return {
    listKeys: ({ scope, query }) => listKeys(db, scope, query),
    async createKey({ actor, body }) {
      const key = `cch_${randomBytes(32).toString('hex')}`;
      return {
        ...(await createKey(db, actor, body, { hash: sha256(key), preview: key.slice(0, PREVIEW_LENGTH) })),
        key,
      };
    },
    getKey: ({ scope, id }) => get(db, scope, KEYS, id),
    updateKey: ({ actor, id, body }) => updateKey(db, actor, id, body),
    deleteKey: ({ actor, id }) => deleteKey(db, actor, id),
  };
}
