import { AdminError, type Connection, type ProviderResource } from '@cch/core/admin';
import { findCredential, get, PROVIDERS, type Scope } from '@cch/db';
import type { Dependencies } from '../dependencies.ts';

/** A provider with its key unsealed. */
export async function savedConnection(
  { db, sealer }: Dependencies,
  scope: Scope,
  id: string,
): Promise<ProviderResource & Connection> {
  const credential = await findCredential(db, scope, id);
  const provider = await get(db, scope, PROVIDERS, id);
  const key = credential && sealer.open(credential.sealed, credential.id);
  if (key !== undefined) return { ...provider, key };
  throw new AdminError(
    409,
    "This provider's key was sealed with another ENCRYPTION_KEY. Restore that, or enter the key again.",
  );
}
