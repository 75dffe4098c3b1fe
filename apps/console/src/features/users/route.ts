import { IconUsers } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const usersRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/users',
  staticData: {
    page: {
      title: { en: 'Users', zh: '用户' },
      keywords: { en: ['budgets', 'limits', 'roles'], zh: ['预算', '限额', '角色'] },
      section: 'access',
      icon: IconUsers,
      permission: 'users:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'UsersPage'),
});
