// The two OpenAI dialects count alike, and compatible servers mix their names, so one reader takes both.
export { readUsage } from '../chat/usage.ts';
