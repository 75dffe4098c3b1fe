import type { Key, Team, User } from './changes.ts';
import type { Snapshot } from './snapshot.ts';

/** Who sent a request. */
export interface Caller {
  key: Key;
  user: User;
  team: Team | undefined;
}

export function findCaller(snapshot: Snapshot, keyHash: string): Caller | undefined {
  const key = snapshot.keysByHash.get(keyHash);
  const user = key && snapshot.users.get(key.userId);
  if (!key || !user) return undefined;
  return { key, user, team: user.teamId === null ? undefined : snapshot.teams.get(user.teamId) };
}

/** Why the caller's key does not work now, if it does not. */
export function whyBarred({ key, user, team }: Caller, now: number): string | undefined {
  if (!key.isEnabled) return 'This key is disabled. Ask an admin of the hub to enable it.';
  if (key.expiresAt !== null && key.expiresAt <= now)
    return 'This key has expired. Ask an admin of the hub for a new one.';
  if (!user.isEnabled) return "This key's user is disabled. Ask an admin of the hub to enable them.";
  if (team && !team.isEnabled) return "This key's team is disabled. Ask an admin of the hub to enable it.";
  return undefined;
}
