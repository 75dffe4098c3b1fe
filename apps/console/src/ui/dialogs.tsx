import { Drawer, Modal, type ModalProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../language/words.ts';
import { uiWords } from './words.ts';

type DialogProps = Pick<ModalProps, 'title' | 'onClose' | 'size' | 'closeOnClickOutside' | 'children'>;

/** It is open while it has content. */
export function SidePanel(props: DialogProps): ReactNode {
  const { close } = useWords(uiWords);
  return <Drawer opened={Boolean(props.children)} closeButtonProps={{ 'aria-label': close }} {...props} />;
}

/** It is open while it has content. */
export function Dialog(props: DialogProps): ReactNode {
  const { close } = useWords(uiWords);
  return <Modal opened={Boolean(props.children)} closeButtonProps={{ 'aria-label': close }} {...props} />;
}
