import { findChromium, findPostgres, findRedis } from './programs.ts';

export type Need = 'postgres' | 'redis' | 'chromium';

export function usesContainers(): boolean {
  return process.env.CCH_TEST_CONTAINERS === '1';
}

const OR_CONTAINERS = 'or start Docker and set CCH_TEST_CONTAINERS=1';

const NEEDS: Record<Need, { name: string; isMet(): unknown; cure: string }> = {
  postgres: {
    name: 'PostgreSQL',
    isMet: () => usesContainers() || findPostgres(),
    cure: `Install it (apt install postgresql, brew install postgresql@17), ${OR_CONTAINERS}`,
  },
  redis: {
    name: 'Redis',
    isMet: () => usesContainers() || findRedis(),
    cure: `Install it (apt install redis-server, brew install redis), ${OR_CONTAINERS}`,
  },
  chromium: {
    name: 'Chromium',
    isMet: findChromium,
    cure: 'Install it or Chrome (apt install chromium), or set CCH_TEST_CHROMIUM to its path',
  },
};

/** `CCH_TEST_WITHOUT=postgres,redis` hides what is installed, to run the tests as a machine without it would. */
export function isAvailable(need: Need): boolean {
  return !process.env.CCH_TEST_WITHOUT?.includes(need) && Boolean(NEEDS[need].isMet());
}

export function explainMissing(need: Need): string {
  return `${NEEDS[need].name} was not found. ${NEEDS[need].cure}.`;
}
