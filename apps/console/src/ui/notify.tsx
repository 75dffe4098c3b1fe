import { notifications } from '@mantine/notifications';
import { ErrorText } from './error-text.tsx';

export function notifyDone(message: string): void {
  notifications.show({ message, color: 'teal', autoClose: 2000, withCloseButton: false, withBorder: true });
}

export function notifyFailure(error: unknown): void {
  const message = <ErrorText error={error} />;
  notifications.show({ message, color: 'red', autoClose: 8000, withCloseButton: false, withBorder: true });
}
