import { IconDevices, IconFingerprint, IconTerminal2 } from '@tabler/icons-react';
import { createRoute, lazyRouteComponent } from '@tanstack/react-router';
import { z } from 'zod';
import { signedInRoute } from '../../frame/routes.ts';

const singleSignOnRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/single-sign-on',
  staticData: {
    page: {
      title: { en: 'Single sign-on', zh: '单点登录' },
      keywords: { en: ['SSO', 'OIDC'], zh: ['身份提供方'] },
      section: 'access',
      icon: IconFingerprint,
      permission: 'sign-in:read',
    },
  },
  component: lazyRouteComponent(() => import('./page.tsx'), 'SingleSignOnPage'),
});

const signInsRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/sign-ins',
  staticData: {
    page: { title: { en: 'Sign-ins', zh: '登录记录' }, section: 'access', icon: IconDevices, permission: 'session' },
  },
  component: lazyRouteComponent(() => import('./sign-ins.tsx'), 'SignInsPage'),
});

const terminalRoute = createRoute({
  getParentRoute: () => signedInRoute,
  path: '/terminal',
  validateSearch: z.object({ code: z.string().catch('') }),
  staticData: {
    page: {
      title: { en: 'Sign in a terminal', zh: '登录终端' },
      section: 'access',
      icon: IconTerminal2,
      permission: 'session',
      isUnlisted: true,
    },
  },
  component: lazyRouteComponent(() => import('./terminal.tsx'), 'TerminalPage'),
});

export const singleSignOnRoutes = [singleSignOnRoute, signInsRoute, terminalRoute] as const;
