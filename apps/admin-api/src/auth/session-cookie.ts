import { randomBytes } from 'node:crypto';
import { DAY_MS } from '@cch/core/time';
import {
  type ConsoleSession,
  closeSession,
  dropSession,
  findKeyHolder,
  findKeylessHolder,
  findSession,
  noteSessionSeen,
  openSession,
} from '@cch/db';
import { sha256 } from '@cch/runtime';
import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Dependencies } from '../dependencies.ts';
import { actorOf, type Principal, principalOf, TOKEN_HOLDER } from './principal.ts';

export const SESSION_COOKIE = 'cch_session';
const MAX_USER_AGENT = 300;

/** The admin token is part of it, so that changing that token ends every session. */
function hashOf(token: string, { adminToken }: Dependencies): string {
  return sha256(`${adminToken}:${token}`);
}

export function sessionHashOf(request: FastifyRequest, dependencies: Dependencies): string | undefined {
  const token = request.cookies[SESSION_COOKIE];
  return token ? hashOf(token, dependencies) : undefined;
}

/** The browser's origin says whether there is TLS, wherever that ends. */
export function guardedCookie(
  { headers, protocol }: FastifyRequest,
  { adminUrl }: Dependencies,
): CookieSerializeOptions {
  return {
    httpOnly: true,
    sameSite: 'strict',
    secure: protocol === 'https' || (headers.origin ?? adminUrl).startsWith('https:'),
  };
}

async function sessionOf(request: FastifyRequest, dependencies: Dependencies): Promise<ConsoleSession | undefined> {
  const hash = sessionHashOf(request, dependencies);
  return hash ? findSession(dependencies.db, hash) : undefined;
}

/** A session lasts only while its user, and any key that began it, work. */
async function principalIn(
  { id, userId, keyId }: ConsoleSession,
  { db }: Dependencies,
): Promise<Principal | undefined> {
  if (userId === null) return TOKEN_HOLDER;
  const holder = await (keyId === null ? findKeylessHolder(db, userId) : findKeyHolder(db, 'id', keyId));
  if (!holder) await dropSession(db, id);
  return holder && principalOf(holder);
}

export async function startSession(
  reply: FastifyReply,
  principal: Principal,
  dependencies: Dependencies,
): Promise<void> {
  const { db, config } = dependencies;
  const { request } = reply;
  const replaced = await sessionOf(request, dependencies);
  if (replaced) await dropSession(db, replaced.id);
  const token = randomBytes(32).toString('base64url');
  const expiresAt = new Date(Date.now() + (await config()).settings.consoleSessionDays * DAY_MS);
  await openSession(db, actorOf(principal, request.ip), {
    tokenHash: hashOf(token, dependencies),
    userId: principal.userId,
    keyId: principal.keyId,
    address: request.ip,
    userAgent: request.headers['user-agent']?.slice(0, MAX_USER_AGENT) ?? '',
    expiresAt,
  });
  reply.setCookie(SESSION_COOKIE, token, { path: '/', ...guardedCookie(request, dependencies), expires: expiresAt });
}

export async function endSession(reply: FastifyReply, dependencies: Dependencies): Promise<void> {
  const session = await sessionOf(reply.request, dependencies);
  const principal = session && (await principalIn(session, dependencies));
  if (principal) await closeSession(dependencies.db, actorOf(principal, reply.request.ip), session.id, 'sign-out');
  reply.clearCookie(SESSION_COOKIE, { path: '/' });
}

export async function resumeSession(
  request: FastifyRequest,
  dependencies: Dependencies,
): Promise<Principal | undefined> {
  const session = await sessionOf(request, dependencies);
  if (!session) return undefined;
  await noteSessionSeen(dependencies.db, session);
  return principalIn(session, dependencies);
}
