import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { z } from 'zod';
import { rootRoute } from '../../frame/routes.ts';

/** A page of this console, so that a link cannot send the viewer elsewhere after signing in. */
const ownPage = z.string().regex(/^\/[a-z-]*(\?\S*)?$/);

export const signInRoute = createRoute({
  getParentRoute: () => rootRoute,
  path: '/login',
  validateSearch: z.object({ next: ownPage.optional().catch(undefined) }),
  component: lazyRouteComponent(() => import('./page.tsx'), 'SignInPage'),
});
