import { IconUsersGroup } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const teamsRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/teams',
  staticData: {
    page: {
      title: { en: 'Teams', zh: '团队' },
      keywords: { en: ['budgets', 'limits'], zh: ['预算', '限额'] },
      section: 'access',
      icon: IconUsersGroup,
      permission: 'teams:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'TeamsPage'),
});
