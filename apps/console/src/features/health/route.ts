import { IconHeartbeat } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const healthRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/provider-health',
  staticData: {
    page: {
      title: { en: 'Provider health', zh: '供应商状态' },
      keywords: { en: ['breakers'], zh: ['熔断'] },
      section: 'providers',
      icon: IconHeartbeat,
      permission: 'providers:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'HealthPage'),
});
