import { IconDatabaseExport } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

const operationsRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/operations',
  staticData: {
    page: {
      title: { en: 'Operations', zh: '运维' },
      keywords: { en: ['backups', 'doctor'], zh: ['备份', '诊断'] },
      section: 'monitoring',
      icon: IconDatabaseExport,
      permission: 'doctor:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'OperationsPage'),
});

export const operationsRoutes = [operationsRoute] as const;
