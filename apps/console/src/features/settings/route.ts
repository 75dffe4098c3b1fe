import { IconSettings } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { signedInRoute } from '../../frame/routes.ts';

export const settingsRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/settings',
  staticData: {
    page: {
      title: { en: 'Settings', zh: '设置' },
      keywords: { en: ['currency', 'time zone', 'retention'], zh: ['货币', '时区', '保留'] },
      section: 'hub',
      icon: IconSettings,
      permission: 'settings:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'SettingsPage'),
});
