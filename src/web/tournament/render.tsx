import type { PublicTournament } from '../../services/pages/tournament.js';
import { words } from '../../text/words.js';
import { livePage, Page, Search } from '../pages/parts.js';
import { linkTo, type Visit } from '../pages/query.js';
import type { Rendering } from '../pages/rendered.js';
import { Say } from '../say.js';
import { Diagram, diagramLabel } from './diagram.js';
import { tournamentDocument } from './document.js';
import { Entrants } from './entrants.js';
import { Facts } from './facts.js';
import { Found } from './found.js';
import { Pairings } from './pairings.js';
import type { PageContext } from './scene.js';
import { Screen } from './screen.js';
import { Description, WrittenRules } from './signup.js';
import { StandingsSection } from './standings.js';

const SECTIONS = {
  pairings: Pairings,
  standings: StandingsSection,
  bracket: Diagram,
  entrants: Entrants,
  rules: WrittenRules,
};
type Section = keyof typeof SECTIONS;

const isSection = (part: string): part is Section => Object.hasOwn(SECTIONS, part);

/** What most people have come for. */
function firstSection({ tournament, allRounds, stage }: PublicTournament): Section {
  if (allRounds.length === 0) return 'entrants';
  if (tournament.state !== 'running') return 'standings';
  return stage.kind === 'bracket' ? 'bracket' : 'pairings';
}

function SectionPage({ section, ...scene }: PageContext & { section: Section }) {
  const { event, visit } = scene;
  // A bracket answers a search itself, with that entrant's path.
  const Content = visit.query.q === '' || section === 'bracket' ? SECTIONS[section] : Found;
  const parts = [
    ['entrants', (event.allRounds.length === 0 || event.answers.size > 0) && words.eventPage.entrants],
    ['pairings', words.eventPage.pairings],
    ['standings', words.eventPage.standings],
    ['bracket', event.allRounds.length > 0 && diagramLabel(event.stage)],
    ['rules', event.tournament.writtenRules !== null && words.describing.rules],
    ['screen', words.eventPage.screen],
  ] as const;
  const tabs = parts.flatMap(([part, label]) =>
    label ? { label, href: linkTo(visit, `/${part}`), isCurrent: part === section } : [],
  );
  return (
    <Page
      above={<Say text={words.eventPage.heading} />}
      title={event.tournament.name}
      facts={<Facts event={event} calendar={`${visit.home}.ics`} />}
      tabs={tabs}
      json={linkTo(visit, '.json')}
    >
      <Description {...scene} />
      <Search visit={visit} part={`/${section}`} label={words.eventPage.findMyName} />
      <Content {...scene} />
      {visit.part === '' && <WrittenRules {...scene} />}
    </Page>
  );
}

export async function renderTournament(event: PublicTournament, visit: Visit): Promise<Rendering | undefined> {
  const title = event.tournament.name;
  const part = visit.part || firstSection(event);
  if (part !== 'screen' && !isSection(part)) return undefined;
  if (visit.isJson) return { type: 'application/json', content: await tournamentDocument(event) };
  if (part !== 'screen') return livePage(visit, { title }, <SectionPage event={event} visit={visit} section={part} />);
  // Not shown: classes.
  const look = visit.query.overlay ? 'screen overlay' : 'screen';
  return livePage(visit, { title, look }, <Screen event={event} visit={visit} />);
}
