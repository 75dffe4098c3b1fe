import { type CreatedKey, type KeyResource, type NewKey, newKeySchema } from '@cch/core/admin';
import { Anchor, TextInput } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useRef } from 'react';
import { api } from '../../api/client.ts';
import { changedFields } from '../../forms/changed-fields.ts';
import { Form } from '../../forms/form.tsx';
import { useApiForm } from '../../forms/use-api-form.ts';
import { useWords } from '../../language/words.ts';
import { RecordSelect } from '../../ui/record-select.tsx';
import { uiWords } from '../../ui/words.ts';
import { AccessFields, type AccessValues, accessBody, accessValues } from '../users/access.tsx';
import { userSource } from '../users/queries.ts';
import { keyWords } from './words.ts';

type Values = AccessValues & { userId: string; name: string; expiresAt: string };

/** As a datetime-local input holds it: the viewer's own time, to the minute. */
function toLocalTime(timestamp: string): string {
  const date = new Date(timestamp);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function toBody(values: Values): NewKey {
  return { ...values, ...accessBody(values), expiresAt: values.expiresAt ? new Date(values.expiresAt).toJSON() : null };
}

interface KeyFormProps {
  existing?: KeyResource | undefined;
  onSaved(key: KeyResource | CreatedKey): void;
  onCancel(): void;
}

export function KeyForm({ existing, onSaved, onCancel }: KeyFormProps): ReactNode {
  const words = useWords(keyWords);
  const ui = useWords(uiWords);
  const expiry = useRef<HTMLInputElement>(null);
  const initialValues: Values = {
    userId: existing?.userId ?? '',
    name: existing?.name ?? '',
    expiresAt: existing?.expiresAt ? toLocalTime(existing.expiresAt) : '',
    ...accessValues(existing),
  };
  const form = useApiForm({
    initialValues,
    schema: newKeySchema,
    toBody,
    check: ({ userId }) => ({
      ...(!userId && { userId: words.chooseUser }),
      // A half-typed date reads as empty, which would make a key that never expires.
      ...(expiry.current?.validity.valid === false && { expiresAt: words.badDate }),
    }),
    save: (body) =>
      existing
        ? api.updateKey({ id: existing.id, body: changedFields(toBody(initialValues), body) })
        : api.createKey({ body }),
    onSaved,
  });
  const { getInputProps } = form.fields;
  const userHint = (
    <>
      {words.userHint}{' '}
      <Anchor component={Link} to="/users">
        {words.addUser}
      </Anchor>
    </>
  );
  return (
    <Form form={form} submitLabel={existing ? ui.save : words.create} onCancel={onCancel}>
      <TextInput label={ui.name} description={words.nameHint} data-autofocus {...getInputProps('name')} />
      {!existing && (
        <RecordSelect source={userSource} label={words.user} description={userHint} {...getInputProps('userId')} />
      )}
      <TextInput
        ref={expiry}
        type="datetime-local"
        max="9999-12-30T23:59"
        label={words.expires}
        description={words.expiresHint}
        {...getInputProps('expiresAt')}
      />
      <AccessFields inputProps={getInputProps} />
    </Form>
  );
}
