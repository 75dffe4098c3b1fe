import { Badge, Button, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { useViewer } from '../../api/viewer.ts';
import { useWords } from '../../language/words.ts';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, Panel } from '../../ui/page.tsx';
import { ClientTabs } from '../client-setup/client-setup.tsx';
import { offersWithin } from '../client-setup/queries.ts';
import { OwnLimits } from '../limits/own-limits.tsx';
import { useOverview } from '../overview/queries.ts';
import { TotalCards } from '../overview/total-cards.tsx';
import { inViewersZone } from '../statistics/address.ts';
import { OwnKeys } from './own-keys.tsx';
import { Warnings } from './warnings.tsx';
import { selfWords } from './words.ts';

const REFRESH_MS = 5000;
const MODELS_SHOWN = 60;
const PLACEHOLDER = 'YOUR_KEY';

function Models({ models }: { models: string[] }): ReactNode {
  const words = useWords(selfWords);
  return (
    <Panel title={words.models}>
      <Group gap={6}>
        {models.length === 0 && <Text c="dimmed">{words.noModels}</Text>}
        {models.slice(0, MODELS_SHOWN).map((model) => (
          <Badge key={model} color="gray" size="lg" tt="none" title={model}>
            {model}
          </Badge>
        ))}
        {models.length > MODELS_SHOWN && <Text c="dimmed">{words.more(models.length - MODELS_SHOWN)}</Text>}
      </Group>
    </Panel>
  );
}

export function SelfServicePage(): ReactNode {
  const words = useWords(selfWords);
  const { session, can } = useViewer();
  const userId = session.userId ?? undefined;
  const self = useQuery({ queryKey: ['self'], queryFn: () => api.getSelf(), refetchInterval: REFRESH_MS });
  const overview = useOverview({ ...inViewersZone({}), userId, days: 30 });
  const links = (
    <Group gap="xs">
      <Button variant="default" renderRoot={(props) => <Link to="/requests" search={{ userId }} {...props} />}>
        {words.requests}
      </Button>
      <Button variant="default" component={Link} to="/sessions">
        {words.sessions}
      </Button>
    </Group>
  );
  return (
    <Page description={words.description} actions={links}>
      <Loaded query={self}>
        {({ warnings, limits, keys, signInDueAt, reach }) => (
          <>
            <Warnings warnings={warnings} />
            <Loaded query={overview}>{(data) => <TotalCards overview={data} isOwn />}</Loaded>
            <OwnLimits gauges={limits} />
            <OwnKeys keys={keys} signInDueAt={signInDueAt} />
            <Models models={reach.models} />
            {can('own-keys:write') && (
              <Panel title={words.terminal}>
                <CodeBlock caption={words.terminalHint} code={`cch login ${location.origin}\ncch setup claude`} />
              </Panel>
            )}
            <Panel title={words.setup} note={words.setupHint(PLACEHOLDER)}>
              <ClientTabs {...offersWithin(reach)} secret={PLACEHOLDER} />
            </Panel>
          </>
        )}
      </Loaded>
    </Page>
  );
}
