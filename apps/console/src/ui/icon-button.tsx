import { ActionIcon, type ActionIconProps, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { MouseEventHandler, ReactNode } from 'react';

interface IconButtonProps extends ActionIconProps {
  icon: Icon;
  label: string;
  onClick: MouseEventHandler<HTMLButtonElement>;
}

export function IconButton({ icon: Glyph, label, ...button }: IconButtonProps): ReactNode {
  return (
    <Tooltip label={label} openDelay={300}>
      <ActionIcon aria-label={label} {...button}>
        <Glyph size={17} stroke={1.8} />
      </ActionIcon>
    </Tooltip>
  );
}
