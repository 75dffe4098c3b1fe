import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './frame/global.css';
import { z } from 'zod';

// The page's policy forbids eval, which zod tries as soon as a schema is built. So the rest loads after this line.
z.config({ jitless: true });
void import('./frame/start.tsx');
