import { Alert, Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { refreshAfterChange } from '../api/query-client.ts';
import { useWords } from '../language/words.ts';
import { Dialog } from './dialogs.tsx';
import { ErrorText } from './error-text.tsx';
import { IconButton } from './icon-button.tsx';
import { notifyDone } from './notify.tsx';
import { uiWords } from './words.ts';

interface RowActionsProps {
  name: string;
  onEdit(): void;
  /** What is lost by deleting it. */
  consequence: string;
  remove(): Promise<unknown>;
  /** More buttons, which come first. */
  children?: ReactNode;
}

/** A row's buttons. Deleting asks first. */
export function RowActions({ name, onEdit, consequence, remove, children }: RowActionsProps): ReactNode {
  const words = useWords(uiWords);
  const deletion = useMutation({
    mutationFn: remove,
    onSuccess: () => {
      notifyDone(words.deleted);
      return refreshAfterChange();
    },
  });
  const [isAsking, question] = useDisclosure(false, { onOpen: deletion.reset });
  return (
    <Group gap={0} justify="flex-end" wrap="nowrap">
      {children}
      <IconButton icon={IconPencil} label={words.edit(name)} onClick={onEdit} />
      <IconButton icon={IconTrash} label={words.deleteNamed(name)} onClick={question.open} />
      <Dialog title={words.confirmDelete(name)} onClose={question.close}>
        {isAsking && (
          <Stack>
            <Text>{consequence}</Text>
            {deletion.error && (
              <Alert color="red">
                <ErrorText error={deletion.error} />
              </Alert>
            )}
            <Group justify="flex-end" gap="xs">
              <Button variant="default" onClick={question.close} data-autofocus>
                {words.cancel}
              </Button>
              <Button color="red.9" loading={deletion.isPending} onClick={() => deletion.mutate()}>
                {words.delete}
              </Button>
            </Group>
          </Stack>
        )}
      </Dialog>
    </Group>
  );
}
