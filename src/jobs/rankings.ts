import { abandonImport, abandonImportJob } from '../services/rankings/import-steps.js';
import { replayJob } from '../services/rankings/ratings.js';
import { refreshRatings } from '../services/rankings/refresh.js';
import { handle } from './handler.js';

export const rankingJobs = [
  handle(replayJob, ({ services, payload }) => refreshRatings(services, payload.rankingId)),
  handle(abandonImportJob, ({ services, payload }) => abandonImport(services, payload)),
];
