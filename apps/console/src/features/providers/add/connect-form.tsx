import { type NewProvider, newProviderSchema, type ProviderResource, testOptionsSchema } from '@cch/core/admin';
import { Anchor, Button, PasswordInput, Text, TextInput } from '@mantine/core';
import { type ReactNode, type SyntheticEvent, useEffect, useEffectEvent } from 'react';
import { schemaErrors } from '../../../forms/field-errors.tsx';
import { Fold, Form } from '../../../forms/form.tsx';
import { ModelInput } from '../../../forms/models-input.tsx';
import { type ApiForm, useApiForm } from '../../../forms/use-api-form.ts';
import { useWords } from '../../../language/words.ts';
import { uiWords } from '../../../ui/words.ts';
import { Diagnosis } from '../diagnosis/diagnosis.tsx';
import { providerWords } from '../words.ts';
import { isOwnServer, modelsFor, type PresetChoice, suggestName } from './draft.ts';
import { useFreeName } from './use-free-name.ts';
import { useProbe } from './use-probe.ts';
import { addWords } from './words.ts';

const valuesSchema = newProviderSchema.pick({ name: true, url: true, key: true }).extend(testOptionsSchema.shape);

type Values = { name: string; url: string; key: string; model: string };

function toBody({ model, ...values }: Values): unknown {
  return { ...values, model: model.trim() || undefined };
}

interface ConnectFormProps {
  choice: PresetChoice;
  save(provider: NewProvider): Promise<ProviderResource>;
  onSaved(provider: ProviderResource): void;
  onBack(): void;
}

/** Takes the key, tests it, and only then offers to save. */
export function ConnectForm({ choice, save, onSaved, onBack }: ConnectFormProps): ReactNode {
  const words = { ...useWords(uiWords), ...useWords(providerWords), ...useWords(addWords) };
  const { preset, endpoint } = choice;
  const { providerType } = endpoint;
  const isOwn = isOwnServer(preset);
  const usualName = suggestName(choice);
  const freeName = useFreeName(usualName);
  const form: ApiForm<Values> = useApiForm({
    initialValues: {
      name: usualName,
      url: endpoint.url,
      key: preset.defaultKey ?? '',
      model: isOwn ? '' : preset.smallModel,
    },
    schema: valuesSchema,
    toBody,
    save: ({ model, ...values }) => save({ ...values, providerType, ...modelsFor(preset, probe.models, model) }),
    onSaved,
  });
  const { getInputProps, values } = form.fields;
  const offerName = useEffectEvent((name: string) => {
    if (values.name === usualName) form.fields.setFieldValue('name', name);
  });
  useEffect(() => offerName(freeName), [freeName]);
  const model = values.model.trim() || undefined;
  const probe = useProbe({ connection: { providerType, url: values.url, key: values.key }, model });
  const { result } = probe;
  const offered = modelsFor(preset, probe.models, undefined).knownModels;

  const test = (event?: SyntheticEvent): void => {
    event?.preventDefault();
    if (!probe.isRunning && !form.reject(schemaErrors(valuesSchema, toBody(values)))) probe.run();
  };
  const testing = { submit: test, isSaving: probe.isRunning, failure: probe.error ?? form.failure };
  const saveAnyway = result?.ok === false && (
    <Button variant="default" loading={form.isSaving} onClick={form.submit}>
      {words.saveAnyway}
    </Button>
  );
  const keyHint = preset.keyUrl ? (
    <>
      {words.keyHint}{' '}
      <Anchor href={preset.keyUrl} target="_blank" rel="noreferrer">
        {words.getKey(preset.name)}
      </Anchor>
    </>
  ) : (
    words.noKeyHint
  );
  const details = (
    <>
      <TextInput label={words.url} description={words.urlHint} inputMode="url" {...getInputProps('url')} />
      <ModelInput
        label={words.testModel}
        description={words.testModelHint}
        models={offered}
        {...getInputProps('model')}
      />
    </>
  );

  return (
    <Form
      form={result?.ok ? form : testing}
      submitLabel={result?.ok ? words.save : result ? words.testAgain : words.test}
      cancelLabel={words.back}
      onCancel={onBack}
      actions={saveAnyway}
    >
      <TextInput label={words.name} {...getInputProps('name')} />
      <PasswordInput label={words.key} description={keyHint} autoComplete="new-password" {...getInputProps('key')} />
      {isOwn ? details : <Fold title={words.more}>{details}</Fold>}
      {result && <Diagnosis result={result}>{probe.models.length > 0 && words.found(probe.models.length)}</Diagnosis>}
      {result && offered.length === 0 && !model && <Text c="dimmed">{words.takesAnyModel}</Text>}
    </Form>
  );
}
