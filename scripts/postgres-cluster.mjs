// A throwaway PostgreSQL cluster on loopback, for the tests, the benchmarks and the chaos run.
import { execFile, execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const DEBIAN_FOLDER = '/usr/lib/postgresql';
const isRoot = process.getuid?.() === 0;

/** Debian keeps the server's programs off the PATH. */
function located(program) {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort((a, b) => b - a) : [];
  const folders = [
    ...versions.map((version) => join(DEBIAN_FOLDER, version, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

export const hasPostgres = located('initdb') !== undefined;
export const NO_POSTGRES = 'PostgreSQL is not installed (apt-get install postgresql).';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

class Cluster {
  #folder = mkdtempSync(join(tmpdir(), 'arbiter-postgres-'));
  #password = randomBytes(12).toString('hex');
  #options;

  constructor(port, isDurable) {
    this.url = `postgres://arbiter:${this.#password}@127.0.0.1:${port}/postgres`;
    this.#options = `-p ${port} -h 127.0.0.1 -k '' -c fsync=${isDurable ? 'on' : 'off'} -c max_connections=200`;
  }

  async create() {
    writeFileSync(join(this.#folder, 'password'), this.#password);
    if (isRoot) chownSync(this.#folder, Number(execFileSync('id', ['-u', 'postgres'])), 0);
    const access = ['-U', 'arbiter', '--pwfile=password', '-A', 'md5'];
    await this.#run('initdb', [...access, '-E', 'UTF8', '--no-locale', '-N']);
  }

  start() {
    return this.#run('pg_ctl', ['start', '-l', 'log', '-o', this.#options]);
  }

  /** `fast` rolls back what is open and writes everything out. `immediate` is a crash, which the next start mends. */
  stop(mode) {
    return this.#run('pg_ctl', ['stop', '-m', mode]);
  }

  /** It does not wait for the event loop, so that it can be done as the process exits. */
  remove() {
    if (existsSync(join(this.#folder, 'data', 'postmaster.pid')))
      execFileSync(...this.#command('pg_ctl', ['stop', '-m', 'immediate']));
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #run(program, args) {
    return promisify(execFile)(...this.#command(program, args));
  }

  /** PostgreSQL refuses to run as root. */
  #command(program, args) {
    const [command, ...rest] = [...(isRoot ? ['runuser', '-u', 'postgres', '--'] : []), located(program)];
    return [command, [...rest, '-D', 'data', ...args], { cwd: this.#folder }];
  }
}

/** With `isDurable`, a commit waits for the disk. The cluster is a daemon, so the caller must outlive a signal. */
export async function withCluster({ isDurable }, work) {
  const cluster = new Cluster(await freePort(), isDurable);
  const remove = () => cluster.remove();
  process.once('exit', remove);
  try {
    await cluster.create();
    await cluster.start();
    return await work(cluster);
  } finally {
    process.off('exit', remove);
    remove();
  }
}
