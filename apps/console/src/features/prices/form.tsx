import { newPriceSchema } from '@cch/core/admin';
import { Code, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { FormErrors } from '@mantine/form';
import type { ReactNode } from 'react';
import { api } from '../../api/client.ts';
import { Fold, Form } from '../../forms/form.tsx';
import { useApiForm } from '../../forms/use-api-form.ts';
import { formWords } from '../../forms/words.ts';
import { useWords } from '../../language/words.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { perToken, RATE_FIELDS, type TypedRates, typedRates, withTypedRates } from './per-million.ts';
import { addPrice, type CurrentPrice, useCurrentPrice } from './queries.ts';
import { priceWords } from './words.ts';

type Values = TypedRates & { modelName: string };

export function PriceForm({ current, onClose }: { current?: CurrentPrice; onClose(): void }): ReactNode {
  const words = useWords(priceWords);
  const { required } = useWords(formWords);
  const price = current?.priceData ?? {};
  const kept = Object.entries(price).filter(([name]) => !RATE_FIELDS.some((field) => field === name));

  const check = (typed: Values): FormErrors => {
    const faulty = RATE_FIELDS.filter((field) => typed[field].trim() && perToken(typed[field]) === undefined);
    const lacksInput = !typed.input_cost_per_token.trim() && !price.tiered_pricing;
    return {
      ...(lacksInput && { input_cost_per_token: required }),
      ...Object.fromEntries(faulty.map((field) => [field, words.badAmount])),
    };
  };
  const form = useApiForm({
    initialValues: { modelName: current?.modelName ?? '', ...typedRates(price) },
    schema: newPriceSchema,
    toBody: ({ modelName, ...typed }) => ({ modelName, priceData: withTypedRates(price, typed) }),
    check,
    save: (body) =>
      current?.id ? api.updatePrice({ id: current.id, body: { priceData: body.priceData } }) : addPrice(body),
    onSaved: onClose,
  });
  const { getInputProps } = form.fields;

  return (
    <Form form={form} onCancel={onClose}>
      {!current && (
        <TextInput label={words.model} description={words.modelHint} data-autofocus {...getInputProps('modelName')} />
      )}
      <SimpleGrid cols={2}>
        {RATE_FIELDS.map((field) => (
          <TextInput
            key={field}
            label={words.rates[field]}
            inputMode="decimal"
            leftSection={<Text c="dimmed">$</Text>}
            rightSection={
              <Text size="xs" c="dimmed">
                {words.unit}
              </Text>
            }
            rightSectionWidth={52}
            {...getInputProps(field)}
          />
        ))}
      </SimpleGrid>
      <Text size="xs" c="dimmed">
        {words.ratesHint}
      </Text>
      {kept.length > 0 && (
        <Fold title={words.kept}>
          <Code block>{JSON.stringify(Object.fromEntries(kept), null, 2)}</Code>
        </Fold>
      )}
    </Form>
  );
}

export function ModelPriceForm({ model, onClose }: { model: string; onClose(): void }): ReactNode {
  return (
    <Loaded query={useCurrentPrice(model)}>{(current) => <PriceForm current={current} onClose={onClose} />}</Loaded>
  );
}
