import { IconBell } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const notificationsRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/notifications',
  staticData: {
    page: {
      title: { en: 'Notifications', zh: '通知' },
      keywords: { en: ['alerts', 'webhooks'], zh: ['告警'] },
      section: 'monitoring',
      icon: IconBell,
      permission: 'notifications:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'NotificationsPage'),
});
