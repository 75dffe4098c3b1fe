import { useWords } from '../../language/words.ts';
import { scenarioWords } from './words.ts';

/** Names a ledger row's `route` as the routing page does. */
export function useRuleName(): (route: string) => string {
  const { scenarios, otherRules, alias } = useWords(scenarioWords);
  const names = new Map(Object.entries(otherRules));
  for (const [scenario, { title }] of Object.entries(scenarios)) names.set(scenario, title);
  return (route) => names.get(route) ?? route.replace(/^alias:/, `${alias} `);
}
