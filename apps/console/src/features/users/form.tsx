import { type NewUser, newUserSchema, type Role, roleSchema, type UserResource } from '@cch/core/admin';
import { Radio, SimpleGrid, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { changedFields } from '../../forms/changed-fields.ts';
import { Form } from '../../forms/form.tsx';
import { useApiForm } from '../../forms/use-api-form.ts';
import { useWords } from '../../language/words.ts';
import { ChoiceCard } from '../../ui/choice-card.tsx';
import { uiWords } from '../../ui/words.ts';
import { AccessFields, type AccessValues, accessBody, accessValues } from './access.tsx';
import { userWords } from './words.ts';

type Values = AccessValues & { name: string; role: Role };

function toBody(values: Values): NewUser {
  return { ...values, ...accessBody(values) };
}

export function UserForm({ user, onClose }: { user?: UserResource | undefined; onClose(): void }): ReactNode {
  const words = useWords(userWords);
  const ui = useWords(uiWords);
  const initialValues: Values = { name: user?.name ?? '', role: user?.role ?? 'user', ...accessValues(user) };
  const form = useApiForm({
    initialValues,
    schema: newUserSchema,
    toBody,
    save: (body) =>
      user
        ? api.updateUser({ id: user.id, body: changedFields(toBody(initialValues), body) })
        : api.createUser({ body }),
    onSaved: onClose,
  });
  const { getInputProps } = form.fields;
  return (
    <Form form={form} onCancel={onClose}>
      <TextInput label={ui.name} data-autofocus {...getInputProps('name')} />
      <Radio.Group label={words.role} {...getInputProps('role')}>
        <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="xs">
          {roleSchema.options.toReversed().map((role) => (
            <ChoiceCard key={role} value={role} title={ui.roles[role]} note={words.roleHints[role]} />
          ))}
        </SimpleGrid>
      </Radio.Group>
      <AccessFields inputProps={getInputProps} />
    </Form>
  );
}
