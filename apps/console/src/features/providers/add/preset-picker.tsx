import { PRESETS, type Preset } from '@cch/core/setup';
import { Button, Group, Radio, SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../../language/words.ts';
import { ChoiceCard } from '../../../ui/choice-card.tsx';
import { clientsOf, typeName } from '../api-names.ts';
import { isOwnServer, type PresetChoice } from './draft.ts';
import { addWords } from './words.ts';

const COLUMNS = 'repeat(auto-fill, minmax(9rem, 1fr))';

function choiceOf(preset: Preset | undefined): PresetChoice | undefined {
  return preset && { preset, endpoint: preset.endpoints[0] };
}

interface PresetPickerProps {
  initial: PresetChoice | undefined;
  onPick(choice: PresetChoice): void;
}

export function PresetPicker({ initial, onPick }: PresetPickerProps): ReactNode {
  const words = useWords(addWords);
  const [choice, setChoice] = useState(initial ?? choiceOf(PRESETS[0]));
  if (!choice) return null;
  const { preset, endpoint } = choice;
  const card = (option: Preset): ReactNode => {
    const { url } = option.endpoints[0];
    const note = !url
      ? words.otherNote
      : isOwnServer(option)
        ? words.ownMachine
        : new URL(url).host.split('.').slice(-2).join('.');
    return <ChoiceCard key={option.id} value={option.id} title={url ? option.name : words.other} note={note} />;
  };
  const chooseType = (type: string): void =>
    setChoice({ preset, endpoint: preset.endpoints.find(({ providerType }) => providerType === type) ?? endpoint });

  return (
    <Stack gap="lg">
      <Radio.Group
        name="preset"
        aria-label={words.provider}
        value={preset.id}
        onChange={(id) => setChoice(choiceOf(PRESETS.find((option) => option.id === id)))}
      >
        <SimpleGrid spacing="xs" style={{ gridTemplateColumns: COLUMNS }}>
          {PRESETS.map(card)}
        </SimpleGrid>
      </Radio.Group>
      {preset.endpoints.length > 1 ? (
        <Radio.Group
          name="endpoint"
          label={words.whichClient}
          description={words.whichClientHint}
          value={endpoint.providerType}
          onChange={chooseType}
        >
          <Stack gap="xs" mb="xs">
            {preset.endpoints.map(({ providerType }) => (
              <ChoiceCard
                key={providerType}
                value={providerType}
                title={words.list(clientsOf(providerType))}
                note={typeName(providerType)}
              />
            ))}
          </Stack>
        </Radio.Group>
      ) : (
        <Text c="dimmed">{words.serves(clientsOf(endpoint.providerType))}</Text>
      )}
      <Group justify="flex-end">
        <Button onClick={() => onPick(choice)}>{words.continue}</Button>
      </Group>
    </Stack>
  );
}
