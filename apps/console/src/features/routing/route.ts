import { IconRoute } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const routingRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/routing',
  staticData: {
    page: {
      title: { en: 'Routing', zh: '路由' },
      keywords: { en: ['scenarios', 'aliases', 'fallbacks'], zh: ['场景', '别名', '回退'] },
      section: 'providers',
      icon: IconRoute,
      permission: 'providers:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'RoutingPage'),
});
