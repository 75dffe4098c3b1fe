import { IconKey } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const keysRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/keys',
  staticData: {
    page: {
      title: { en: 'Keys', zh: '密钥' },
      keywords: { en: ['budgets', 'limits'], zh: ['预算', '限额'] },
      section: 'access',
      icon: IconKey,
      permission: 'keys:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'KeysPage'),
});
