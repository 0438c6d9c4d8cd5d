import { openBracket } from './bracket.js';
import { showTimes } from './clock.js';
import { morph } from './morph.js';
import { turnPanels } from './projector.js';

const RETRY_MS = 5000;
const TYPING_PAUSE_MS = 150;

const { events = '' } = document.body.dataset;
let stream: EventSource | undefined;
let retry: number | undefined;
let typing: number | undefined;
let isFetching = false;
let isStale = false;

const showOffline = (isOffline: boolean) => document.documentElement.classList.toggle('is-offline', isOffline);

async function fetchPage(): Promise<void> {
  const response = await fetch(location.href);
  if (response.status === 404) return location.reload();
  if (!response.ok) throw new Error(response.statusText);
  const fresh = new DOMParser().parseFromString(await response.text(), 'text/html');
  document.title = fresh.title;
  morph(document.body, fresh.body);
  showTimes();
  openBracket();
}

/** One request at a time: whatever changes meanwhile costs one more. */
async function refresh(): Promise<void> {
  isStale = true;
  if (isFetching) return;
  isFetching = true;
  try {
    while (isStale) {
      isStale = false;
      await fetchPage();
    }
    showOffline(false);
  } catch {
    showOffline(true);
    tryLater();
  }
  isFetching = false;
}

function stopListening(): void {
  stream?.close();
  clearTimeout(retry);
}

/** A viewer whom the server has no stream for still gets the page anew at each try. */
function tryLater(): void {
  stopListening();
  retry = setTimeout(
    () => {
      listen();
      void refresh();
    },
    RETRY_MS * (1 + Math.random()),
  );
}

/** A browser allows few connections to one server, so a tab that is out of sight holds none. */
function listen(): void {
  stopListening();
  if (document.hidden) return;
  stream = new EventSource(events);
  stream.onmessage = ({ data }) => data !== document.body.dataset.version && refresh();
  stream.onerror = tryLater;
}

function search({ form, name, value }: HTMLInputElement): void {
  const address = new URL(form?.action ?? location.href);
  if (value.trim() !== '') address.searchParams.set(name, value);
  history.replaceState(null, '', address);
  void refresh();
}

document.addEventListener('input', ({ target }) => {
  clearTimeout(typing);
  if (target instanceof HTMLInputElement) typing = setTimeout(() => search(target), TYPING_PAUSE_MS);
});
document.addEventListener('visibilitychange', listen);
listen();
showTimes();
setInterval(showTimes, 1000);
turnPanels();
openBracket();
