/** What each folder of src/ may import besides itself and text/. docs/developers/architecture.md gives the reasons. */
const MAY_IMPORT = {
  text: [],
  domain: [],
  workers: ['domain'],
  storage: ['domain'],
  views: ['domain'],
  challonge: ['domain'],
  showdown: ['domain'],
  startgg: ['domain'],
  'game-sites': ['domain'],
  files: ['domain', 'workers', 'game-sites'],
  pictures: ['domain', 'workers'],
  plugins: ['domain', 'workers'],
  services: [
    'domain',
    'storage',
    'workers',
    'files',
    'pictures',
    'plugins',
    'challonge',
    'startgg',
    'showdown',
    'game-sites',
  ],
  discord: ['domain', 'services', 'views'],
  commands: ['domain', 'discord', 'services', 'views', 'files'],
  jobs: ['domain', 'discord', 'services', 'storage', 'views'],
  web: ['domain', 'services', 'workers'],
  sandbox: ['domain/basics/(lists|random|time|defined-fields)\\.ts'],
};

/** The folders of src/services, lowest first. Each may import only those before it. */
const SERVICES = [
  'core',
  'upkeep',
  'tournament-state',
  'rankings',
  'roles',
  'matches',
  'challonge',
  'links',
  'entrants',
  'signup',
  'results',
  'replays',
  'tournaments',
  'rounds',
  'steps',
  'series',
  'mirrors',
  'imports',
  'pictures',
  'pages',
  'privacy',
  'downtime',
];

/** The only files at the top of src/services. They count as part of its lowest folder. */
const SERVICES_TOP = '(services|ask)\\.ts$';

const servicesUpTo = (index) => `^src/services/(${SERVICES_TOP}|(${SERVICES.slice(0, index + 1).join('|')})/)`;

const serviceLayers = SERVICES.map((folder, index) => ({
  name: `services-${folder}-imports-only-lower-folders`,
  severity: 'error',
  from: { path: index === 0 ? servicesUpTo(0) : `^src/services/${folder}/` },
  to: { path: '^src/services/', pathNot: servicesUpTo(index) },
}));

const UNLISTED_SERVICE = { path: '^src/services/', pathNot: servicesUpTo(SERVICES.length - 1) };

const layers = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  name: `${folder}-keeps-to-its-layer`,
  severity: 'error',
  from: { path: `^src/${folder}/` },
  to: { path: '^src/', pathNot: `^src/(${[folder, 'text', ...allowed].join('|')})(/|$)` },
}));

module.exports = {
  forbidden: [
    ...layers,
    ...serviceLayers,
    { name: 'services-folder-is-listed', severity: 'error', from: UNLISTED_SERVICE, to: {} },
    { name: 'imported-services-folder-is-listed', severity: 'error', from: {}, to: UNLISTED_SERVICE },
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'every-import-resolves',
      severity: 'error',
      from: { path: '^src/' },
      to: { path: '^\\.', couldNotResolve: true },
    },
    {
      name: 'domain-is-pure',
      severity: 'error',
      from: { path: '^src/domain/' },
      to: { pathNot: '^src/(domain|text)/' },
    },
    {
      name: 'sql-stays-in-storage',
      severity: 'error',
      from: { pathNot: '^src/storage/' },
      to: { path: '(^|node_modules/)(kysely|better-sqlite3|pg)(/|$)' },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      extensions: ['.ts', '.tsx', '.js'],
      exportsFields: ['exports'],
      conditionNames: ['import', 'node', 'default'],
    },
  },
};
