import assert from 'node:assert/strict';
import { test } from 'node:test';
import { downloadFrom, eventsIn, NEW_YORK, open, settingsWith, shows } from './support.js';

const storage = settingsWith({ place: NEW_YORK });

test("shows both dates, holidays, portions, candles and the chosen day's zmanim", async (t) => {
  const page = await open(t, '#view=month&date=2026-09-20', { storage });
  await shows(page.locator('h1'), 'Tishrei 5787');
  const cell = (name) => page.getByRole('gridcell', { name: new RegExp(`^${name}`) });
  await shows(cell('1 Tishrei 5787, 12 September'), /Rosh Hashanah.*Candles after 19:51/);
  await shows(cell('8 Tishrei'), /Shabbat Shuva.*Ha'azinu.*Havdalah 19:39/);
  await cell('7 Tishrei').click();
  await shows(page.locator('.day-panel'), /Candles18:41.*Sunset18:59/);

  await page.getByLabel('Civil').check();
  await shows(page.locator('h1'), 'September 2026');
  await page.getByRole('button', { name: 'Previous month' }).click();
  await shows(page.locator('.day-panel'), '18 August 2026');
  assert.equal(await page.locator('[role=gridcell]').count(), 31);
});

test('arrow keys move in the grid, across months, and mirror in Hebrew', async (t) => {
  for (const [lang, forward] of [
    ['en', 'ArrowRight'],
    ['he', 'ArrowLeft'],
  ]) {
    const page = await open(t, `#view=month&date=2026-10-10&lang=${lang}`);
    await page.locator('[aria-selected=true]').focus();
    for (const [key, date] of [
      [forward, '10-11'],
      [forward, '10-12'],
      ['ArrowDown', '10-19'],
      ['End', '10-24'],
      ['PageUp', '09-24'],
    ]) {
      await page.keyboard.press(key);
      await page.waitForURL(new RegExp(`date=2026-${date}`));
      await page.locator('[aria-selected=true]:focus').waitFor();
    }
  }
});

test('the fullest months print on one sheet', async (t) => {
  for (const fragment of [
    'date=2026-09-20',
    'date=2026-09-20&lang=he',
    'date=2025-03-20&by=civil',
  ]) {
    const page = await open(t, `#view=month&${fragment}`, { storage });
    for (const format of ['A4', 'Letter']) {
      for (const landscape of [true, false]) {
        const pdf = (await page.pdf({ format, landscape })).toString('latin1');
        assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1, `${fragment} ${format}`);
      }
    }
  }
});

test("the year's calendar file has its holidays and candle times", async (t) => {
  const page = await open(t, '#view=month', { storage });
  const events = eventsIn((await downloadFrom(page, /Download 5787/)).text);
  const starts = (summary) =>
    events.filter((event) => event.summary === summary).map((event) => String(event.startDate));
  assert.deepEqual(starts('Purim'), ['2027-03-23']);
  assert.deepEqual(starts('Parashat Bereshit'), ['2026-10-10']);
  assert.equal(starts('Candles')[0], '2026-09-18T22:41:00Z');
  assert.ok(starts('Havdalah').length > 50);
});
