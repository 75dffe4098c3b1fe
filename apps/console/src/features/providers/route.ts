import { IconPlugConnected } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const providersRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/providers',
  staticData: {
    page: {
      title: { en: 'Providers', zh: '供应商' },
      keywords: { en: ['models', 'accounts', 'proxy'], zh: ['模型', '账号', '代理'] },
      section: 'providers',
      icon: IconPlugConnected,
      permission: 'providers:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'ProvidersPage'),
});
