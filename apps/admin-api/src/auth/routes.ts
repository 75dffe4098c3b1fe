import { AdminError } from '@cch/core/admin';
import type { Dependencies } from '../dependencies.ts';
import type { Handlers } from '../handlers.ts';
import { findPrincipal } from './principal.ts';
import { endSession, startSession } from './session-cookie.ts';

export function authHandlers(dependencies: Dependencies): Pick<Handlers, 'login' | 'logout' | 'getSession' | 'getHub'> {
  return {
    async login({ body, reply }) {
      const principal = await findPrincipal(body.token, dependencies);
      if (!principal)
        throw new AdminError(401, 'This is neither the admin token nor a key that works. Check it, and try again.');
      await startSession(reply, principal, dependencies);
      return principal;
    },
    logout: ({ reply }) => endSession(reply, dependencies),
    getSession: async ({ principal }) => principal,
    getHub: async () => dependencies.hub,
  };
}
