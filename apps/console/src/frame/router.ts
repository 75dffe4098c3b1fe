import { createRouter } from '@tanstack/react-router';
import { guideRoute } from '../features/guide/route.ts';
import { keysRoute } from '../features/keys/route.ts';
import { overviewRoute } from '../features/overview/route.ts';
import { playgroundRoute } from '../features/playground/route.ts';
import { pricesRoute } from '../features/prices/route.ts';
import { providersRoute } from '../features/providers/route.ts';
import { requestsRoute } from '../features/requests/route.ts';
import { signInRoute } from '../features/sign-in/route.ts';
import { usersRoute } from '../features/users/route.ts';
import { NotFound, PageFailed, PageLoading } from './page-states.tsx';
import { rootRoute, signedInRoute } from './routes.ts';

/** In the order of the navigation. */
const pages = [
  overviewRoute,
  requestsRoute,
  providersRoute,
  usersRoute,
  keysRoute,
  pricesRoute,
  playgroundRoute,
  guideRoute,
];

export const router = createRouter({
  routeTree: rootRoute.addChildren([signInRoute, signedInRoute.addChildren(pages)]),
  defaultPreload: 'intent',
  defaultPendingComponent: PageLoading,
  defaultErrorComponent: PageFailed,
  defaultNotFoundComponent: NotFound,
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}
