import { randomBytes } from 'node:crypto';
import { closeSession, findKeyHolder, findSession, openSession } from '@cch/db';
import { sha256 } from '@cch/runtime';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Dependencies } from '../dependencies.ts';
import { type Principal, principalOf, TOKEN_HOLDER } from './principal.ts';

export const SESSION_COOKIE = 'cch_session';
const LIFETIME_MS = 30 * 24 * 3_600_000;

/** The admin token is part of it, so that changing that token ends every session. */
function hashOf(token: string, { adminToken }: Dependencies): string {
  return sha256(`${adminToken}:${token}`);
}

export async function startSession(
  reply: FastifyReply,
  { keyId }: Principal,
  dependencies: Dependencies,
): Promise<void> {
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + LIFETIME_MS);
  await openSession(dependencies.db, { tokenHash: hashOf(token, dependencies), keyId, expiresAt });
  const secure = reply.request.headers.origin?.startsWith('https:') ?? dependencies.adminUrl.startsWith('https:');
  reply.setCookie(SESSION_COOKIE, token, { path: '/', httpOnly: true, sameSite: 'strict', secure, expires: expiresAt });
}

export async function endSession(reply: FastifyReply, dependencies: Dependencies): Promise<void> {
  const token = reply.request.cookies[SESSION_COOKIE];
  if (token) await closeSession(dependencies.db, hashOf(token, dependencies));
  reply.clearCookie(SESSION_COOKIE, { path: '/' });
}

/** A session lasts only while the key that began it works. */
export async function resumeSession(
  request: FastifyRequest,
  dependencies: Dependencies,
): Promise<Principal | undefined> {
  const token = request.cookies[SESSION_COOKIE];
  const session = token && (await findSession(dependencies.db, hashOf(token, dependencies)));
  if (!session) return undefined;
  if (session.keyId === null) return TOKEN_HOLDER;
  const holder = await findKeyHolder(dependencies.db, 'id', session.keyId);
  return holder && principalOf(holder);
}
