import { Button, Center, EmptyState, Loader } from '@mantine/core';
import { IconLock, IconMapOff } from '@tabler/icons-react';
import { type ErrorComponentProps, Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useWords } from '../language/words.ts';
import { LoadFailed } from '../ui/loaded.tsx';
import { frameWords } from './words.ts';

export function PageLoading(): ReactNode {
  return (
    <Center h="60vh">
      <Loader size="sm" />
    </Center>
  );
}

// A reload also mends the usual cause: an upgrade has replaced the files that this page asks for.
export function PageFailed({ error }: ErrorComponentProps): ReactNode {
  return <LoadFailed error={error} onRetry={() => location.reload()} />;
}

function DeadEnd({ icon, title }: { icon: ReactNode; title: string }): ReactNode {
  return (
    <EmptyState py={120} variant="light" icon={icon} title={title}>
      <EmptyState.Actions>
        <Button component={Link} to="/" variant="default">
          {useWords(frameWords).home}
        </Button>
      </EmptyState.Actions>
    </EmptyState>
  );
}

export function NotFound(): ReactNode {
  return <DeadEnd icon={<IconMapOff />} title={useWords(frameWords).notFound} />;
}

export function NotAllowed(): ReactNode {
  return <DeadEnd icon={<IconLock />} title={useWords(frameWords).notAllowed} />;
}
