import type { ProviderResource } from '@cch/core/admin';
import { providerTypeSchema } from '@cch/core/config';
import { NativeSelect, NumberInput, PasswordInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../../api/client.ts';
import { changedFields } from '../../../forms/changed-fields.ts';
import { Fold, Form } from '../../../forms/form.tsx';
import { ModelsInput } from '../../../forms/models-input.tsx';
import { useApiForm } from '../../../forms/use-api-form.ts';
import { useWords } from '../../../language/words.ts';
import { uiWords } from '../../../ui/words.ts';
import { typeName } from '../api-names.ts';
import { ProfileSelect } from '../profile-select.tsx';
import { providerWords } from '../words.ts';
import { KnownModels } from './known-models.tsx';
import { RedirectsInput } from './redirects-input.tsx';
import { editSchema, hasRepeats, toBody, toValues } from './values.ts';

const TYPES = providerTypeSchema.options.map((value) => ({ value, label: typeName(value) }));
const PAIR = { base: 1, xs: 2 };

export function EditForm({ provider, onClose }: { provider: ProviderResource; onClose(): void }): ReactNode {
  const words = useWords(providerWords);
  const initialValues = toValues(provider);
  const form = useApiForm({
    initialValues,
    schema: editSchema,
    toBody,
    check: ({ url, key, modelRedirects }) => ({
      ...(url.trim() !== provider.url && !key.trim() && { key: words.keyAgain }),
      ...(hasRepeats(modelRedirects) && { modelRedirects: words.repeated }),
    }),
    save: (body) => api.updateProvider({ id: provider.id, body: changedFields(toBody(initialValues), body) }),
    onSaved: onClose,
  });
  const { getInputProps } = form.fields;
  return (
    <Form form={form} onCancel={onClose}>
      <SimpleGrid cols={PAIR}>
        <TextInput label={useWords(uiWords).name} data-autofocus {...getInputProps('name')} />
        <NativeSelect label={words.type} data={TYPES} {...getInputProps('providerType')} />
      </SimpleGrid>
      <TextInput label={words.url} description={words.urlHint} inputMode="url" {...getInputProps('url')} />
      <PasswordInput
        label={words.key}
        description={words.keepKey}
        autoComplete="new-password"
        {...getInputProps('key')}
      />
      <Fold title={words.models}>
        <ModelsInput label={words.allowed} description={words.allowedHint} {...getInputProps('allowedModels')} />
        <KnownModels provider={provider} fields={form.fields} />
        <RedirectsInput {...getInputProps('modelRedirects')} />
      </Fold>
      <Fold title={words.routing}>
        <SimpleGrid cols={PAIR}>
          <NumberInput label={words.priority} description={words.priorityHint} {...getInputProps('priority')} />
          <NumberInput label={words.weight} description={words.weightHint} {...getInputProps('weight')} />
          <TextInput label={words.group} description={words.groupHint} {...getInputProps('groupTag')} />
          <NumberInput
            label={words.multiplier}
            description={words.multiplierHint}
            step={0.1}
            {...getInputProps('costMultiplier')}
          />
        </SimpleGrid>
      </Fold>
      <Fold title={words.compatibility}>
        <ProfileSelect {...getInputProps('profile')} />
        {form.fields.values.providerType === 'codex' && (
          <Textarea
            label={words.instructions}
            description={words.instructionsHint}
            rows={5}
            resize="vertical"
            {...getInputProps('instructions')}
          />
        )}
      </Fold>
      <Fold title={words.timeouts}>
        <SimpleGrid cols={PAIR}>
          <NumberInput label={words.firstByte} step={1000} {...getInputProps('firstByteTimeoutMs')} />
          <NumberInput label={words.idle} step={1000} {...getInputProps('idleTimeoutMs')} />
        </SimpleGrid>
      </Fold>
    </Form>
  );
}
