import { PAUSES } from '../../internal/site/retry';

// A request that fails is tried again after these. `Retry-After` still counts in full.
PAUSES.splice(0, PAUSES.length, ...PAUSES.map((pause) => pause / 25));
