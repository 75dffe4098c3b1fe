import { Avatar, Box, Group, Stack, Text } from '@mantine/core';
import { IconBook2, IconLogout } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { Link, useRouter } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api } from '../api/client.ts';
import { useViewer } from '../api/viewer.ts';
import { useLanguage } from '../language/language.ts';
import { useWords } from '../language/words.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { notifyFailure } from '../ui/notify.tsx';
import { uiWords } from '../ui/words.ts';
import { Preferences } from './preferences.tsx';
import classes from './shell.module.css';
import { frameWords } from './words.ts';

function Account(): ReactNode {
  const words = useWords(frameWords);
  const { session } = useViewer();
  const name = session.userId ? session.name : words.adminToken;
  const signOut = useMutation({
    mutationFn: () => api.logout(),
    // A whole new page, so that nothing of this viewer's stays in memory.
    onSuccess: () => location.assign('/login'),
    onError: notifyFailure,
  });
  return (
    <Group className={classes.account} gap={10} wrap="nowrap">
      <Avatar size={32} color="brand" aria-hidden>
        {[...name][0]?.toUpperCase()}
      </Avatar>
      <Box flex={1} miw={0}>
        <Text fw={560} lh={1.3} truncate>
          {name}
        </Text>
        <Text size="xs" c="dimmed">
          {useWords(uiWords).roles[session.role]}
        </Text>
      </Box>
      <IconButton icon={IconLogout} label={words.signOut} onClick={() => signOut.mutate()} />
    </Group>
  );
}

export function Navigation({ onNavigate }: { onNavigate(): void }): ReactNode {
  const words = useWords(frameWords);
  const language = useLanguage();
  const { can, hub } = useViewer();
  const links = Object.values(useRouter().routesById).flatMap(({ fullPath, options }) => {
    const page = options.staticData?.page;
    return page && can(page.permission) ? [{ to: fullPath, ...page }] : [];
  });
  return (
    <>
      <Stack component="nav" aria-label={words.pages} gap={2} flex={1}>
        {links.map(({ to, title, icon: Icon }) => (
          <Link key={to} to={to} className={classes.link} activeOptions={{ includeSearch: false }} onClick={onNavigate}>
            <Icon size={18} stroke={1.8} aria-hidden />
            {title[language]}
          </Link>
        ))}
        <Box component="a" mt="auto" className={classes.link} href="/api/docs" target="_blank">
          <IconBook2 size={18} stroke={1.8} aria-hidden />
          {words.apiReference}
        </Box>
      </Stack>
      <Group justify="space-between" pl={10} py={6}>
        <Text size="xs" c="dimmed">
          v{hub.version}
        </Text>
        <Preferences />
      </Group>
      <Account />
    </>
  );
}
