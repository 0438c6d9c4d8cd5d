import { type PageAddress, type PageVersion, publicVersion } from '../../storage/pages.js';
import { visitorQueues } from '../core/visitors.js';
import type { Services } from '../services.js';

export type { PageAddress, PageVersion };

/** What stands at an address at this moment, if staff have made it public. */
export function published(services: Services, address: PageAddress): Promise<PageVersion | undefined> {
  return visitorQueues(services).lookUps.run(() => publicVersion(services.store.db, address));
}
