import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { useArbiter } from '../../support/arbiter.js';
import { referenceBytes, referenceData } from '../../support/reference-data.js';
import { workbook } from '../../support/sheets.js';

const arbiter = useArbiter();
const file = (content, name = 'results.csv') => ({ file: { name, content } });
const SHEET = 'date,p1,p2,score\n2024-03-14,Ash,Misty,2-1\n2024-03-14,Ash,Misty,2-1\n2024-03-15,Brock,Ash,1-1\n';

async function history(server, values) {
  const { players, results } = await server.export('ranking', values);
  const nameOf = (id) => players.find((player) => player.id === id).name;
  return results.map(({ date, sides, places }) => `${date} ${sides.flat().map(nameOf).join(' ')} ${places.join('')}`);
}

async function correct(server, preview, key, value) {
  const menu = preview.selects.at(-1).custom_id;
  return server.mod.select(await server.mod.select(preview, key, menu), value);
}

describe('/ranking import', () => {
  it('previews in private, and stores only on Confirm, even after a restart', async () => {
    const server = arbiter.server();
    const preview = await server.staff('ranking import', file(`${SHEET}soon,Ash,Dawn,2-0`));
    expect(preview.isEphemeral).toBe(true);
    for (const text of ['First player: **p1**', 'Ash beat Misty 2-1', '3 new results', 'Line 5: "soon"']) {
      expect(preview.text).toContain(text);
    }
    expect(await history(server)).toEqual([]);

    await arbiter.restart();
    const done = await server.mod.click(preview, 'Confirm');
    expect(done.text).toContain('1 row could not be read');
    expect(await history(server)).toEqual([
      '2024-03-14 Ash Misty 12',
      '2024-03-14 Ash Misty 12',
      '2024-03-15 Brock Ash 11',
    ]);
  });

  it('adds nothing when the same results come again, however they are saved', async () => {
    const server = arbiter.server();
    await server.confirmed('ranking import', file(SHEET));
    const before = await server.export('ranking');
    const again = workbook({
      Games: SHEET.toUpperCase()
        .split('\n')
        .map((line) => line.split(',')),
    });
    expect((await server.confirmed('ranking import', file(again, 'a.xlsx'))).text).toContain(
      '0 new results, 3 already',
    );
    expect(await server.export('ranking')).toEqual(before);
  });

  it('acts once on two clicks, and can be undone or cancelled', async () => {
    const server = arbiter.server();
    const preview = await server.staff('ranking import', file(SHEET));
    const seen = preview.snapshot();
    await Promise.all([server.mod.click(seen, 'Confirm'), server.mod.click(seen, 'Confirm')]);
    await arbiter.settle();
    expect(await history(server)).toHaveLength(3);
    expect(preview.buttons).toEqual(['Undo import']);

    const other = await server.staff('ranking import', file('winner,loser,date\nIris,Dawn,2024-01-01'));
    const unanswered = other.snapshot();
    await server.mod.click(other, 'Cancel');
    expect((await server.mod.click(unanswered, 'Confirm')).text).toContain('answered already');
    expect(await history(server)).toHaveLength(3);
  });

  it('asks for a missing date in a modal', async () => {
    const server = arbiter.server();
    const preview = await server.staff('ranking import', file('Winner,Loser\nAsh,Misty'));
    expect(preview.buttons).toEqual(['Give the date', 'Cancel']);
    const give = async (date) => server.mod.submit(await server.mod.click(preview, 'Give the date'), { date });
    expect((await give('2999-01-01')).text).toContain('in the future');
    await server.mod.click(await give('14 March 2024'), 'Confirm');
    expect(await history(server)).toEqual(['2024-03-14 Ash Misty 12']);
  });

  it('asks for the order of day and month unless /setup has it', async () => {
    const server = arbiter.server();
    const upload = file('Date,Winner,Loser\n03/04/2024,Ash,Misty');
    const asked = await server.staff('ranking import', upload);
    expect(asked.buttons).not.toContain('Confirm');
    expect((await server.mod.select(asked, 'month first: 4 March 2024')).text).toContain('2024-03-04');
    await server.staff('setup', { 'date-order': 'day-first' });
    expect((await server.staff('ranking import', upload)).text).toContain('2024-04-03');
  });

  it('lets staff correct the encoding and the columns', async () => {
    const server = arbiter.server();
    const content = iconv.encode('when,a,b,x,y\n2024-03-14,Νίκος,Ελένη,2,1', 'windows-1253');
    let preview = await server.staff('ranking import', file(content));
    expect(preview.text).toContain('The encoding is a guess');
    preview = await correct(server, preview, 'encoding', 'windows-1253');
    preview = await correct(server, preview, 'column.score1', '4');
    expect(preview.text).toContain('Which column has the second score?');
    await server.mod.click(await server.mod.select(preview, '3'), 'Confirm');
    expect(await history(server)).toEqual(['2024-03-14 Νίκος Ελένη 21']);
  });

  it('reads a long sheet afresh once it is corrected, though the last reading was kept', async () => {
    const server = arbiter.server();
    const preview = await server.staff(
      'ranking import',
      file(`date,winner,loser,score\n${'2024-03-14,Ash,Misty,1-1\n'.repeat(8200)}`),
    );
    expect(preview.text).not.toContain('Ash beat Misty');
    expect(
      (await server.mod.select(await server.mod.select(preview, 'level', preview.selects[0].custom_id), 'win')).text,
    ).toContain('Ash beat Misty');
  });

  it('merges a similar name only when staff accept it', async () => {
    const server = arbiter.server();
    await server.confirmed('ranking import', file(SHEET));
    const preview = await server.staff('ranking import', file('date,winner,loser\n2024-04-01,TSM | Ash,Mistty'));
    expect(preview.text).toContain("2 names like a known player's");
    const picked = await server.mod.select(await server.mod.click(preview, 'Similar names'), 'TSM | Ash → Ash');
    await server.mod.click(await server.mod.click(picked, 'Back to the preview'), 'Confirm');
    expect((await history(server)).at(-1)).toBe('2024-04-01 Ash Mistty 12');
  });

  it.each([
    ['matches of two', `${SHEET}2024-03-16,=Dawn + Iris,007 + Ash,0--1\n2024-03-17,Dawn,Ash,loss`],
    ['placings', 'date,event,player,place\n2024-01-01,GP,A,1\n,,B,2\n,,C,2\n2024-01-02,Duel,A,2\n,,B,1'],
  ])("takes a ranking's own exports of %s", async (_, sheet) => {
    const source = arbiter.server();
    await source.confirmed('ranking import', file(sheet));
    const [json] = (await source.staff('ranking export')).files;
    const [table, results] = (await source.staff('ranking export', { as: 'csv' })).files;
    for (const { name, bytes } of [json, results]) {
      const copy = arbiter.server();
      await copy.confirmed('ranking import', file(bytes, name));
      expect(await copy.export('ranking')).toEqual(await source.export('ranking'));
    }
    expect((await source.staff('ranking import', file(table.bytes))).text).toContain('a table of ratings');
  });

  it("fits Discord's limits with long, hostile names and very many columns", async () => {
    const server = arbiter.server();
    const name = (index) => `@everyone ${index}`.padEnd(80, '*_');
    const extra = Array.from({ length: 120 }, (_, index) => name(index));
    const rows = (sponsor) =>
      extra.map((who, index) => ['2024-01-01', who, sponsor + name(index + 200).slice(0, 70), ...extra]);
    const sheet = (sponsor) => [['date', 'winner', 'loser', ...extra], ...rows(sponsor), ...extra].join('\n');
    await server.confirmed('ranking import', file(sheet('')));
    const preview = await server.staff('ranking import', file(sheet('TSM | ')));
    expect(preview.text).toContain('120 rows will be left out');
    expect(preview.text).not.toMatch(/(?<!\\)@everyone/);
    expect(Buffer.from(preview.files[0].bytes).toString()).toContain('Line 241');
    const columns = await server.mod.select(preview, 'column.event');
    const names = await server.mod.click(await server.mod.click(columns, 'Back to the preview'), 'Similar names');
    const accepted = await server.mod.click(await server.mod.click(names, 'Next'), 'Accept all');
    expect(accepted.text).toContain('0 new results, 120 already there');
  });

  it('is refused to players', async () => {
    const reply = await arbiter.server().member('Ash').command('ranking import', file(SHEET));
    expect(reply.text).toMatch(/staff/i);
  });

  it.skipIf(!referenceData)('imports a real upload with its disqualifications', async () => {
    const server = arbiter.server();
    const asked = await server.staff('ranking import', file(referenceBytes('uploads/results-melee-sweet25-sets.csv')));
    const preview = await server.mod.submit(await server.mod.click(asked, 'Give the date'), { date: '2017-01-14' });
    expect((await server.mod.click(preview, 'Confirm')).text).toMatch(/462 new results.*19 forfeits/s);
  });
});
