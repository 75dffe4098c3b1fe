import type { UserResource } from '@cch/core/admin';
import { Text, TextInput } from '@mantine/core';
import type { GetInputPropsReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { Fold } from '../../forms/form.tsx';
import { ModelsInput } from '../../forms/models-input.tsx';
import { useWords } from '../../language/words.ts';
import { accessWords } from './words.ts';

/** The rules that users and keys both have. */
export type Access = Pick<UserResource, 'providerGroup' | 'allowedModels' | 'blockedModels'>;
export type AccessValues = Access & { providerGroup: string };

export function accessValues(access: Access | undefined): AccessValues {
  return {
    providerGroup: access?.providerGroup ?? '',
    allowedModels: access?.allowedModels ?? [],
    blockedModels: access?.blockedModels ?? [],
  };
}

export function accessBody({ providerGroup, allowedModels, blockedModels }: AccessValues): Access {
  return { providerGroup: providerGroup.trim() || null, allowedModels, blockedModels };
}

export function AccessFields({ inputProps }: { inputProps(field: keyof Access): GetInputPropsReturnType }): ReactNode {
  const words = useWords(accessWords);
  return (
    <Fold title={words.fold}>
      <TextInput label={words.group} description={words.groupHint} {...inputProps('providerGroup')} />
      <ModelsInput label={words.allowed} description={words.allowedHint} {...inputProps('allowedModels')} />
      <ModelsInput label={words.blocked} description={words.blockedHint} {...inputProps('blockedModels')} />
    </Fold>
  );
}

export function AccessSummary({ providerGroup, allowedModels, blockedModels }: Access): ReactNode {
  const words = useWords(accessWords);
  const rules = [
    providerGroup && words.inGroup(providerGroup),
    allowedModels.length > 0 && words.only(allowedModels.join(', ')),
    blockedModels.length > 0 && words.except(blockedModels.join(', ')),
  ];
  const summary = rules.filter(Boolean).join(' · ');
  return (
    <Text c={summary ? undefined : 'dimmed'} title={summary} truncate>
      {summary || words.unrestricted}
    </Text>
  );
}
