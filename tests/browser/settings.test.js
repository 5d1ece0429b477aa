import assert from 'node:assert/strict';
import { test } from 'node:test';
import { open, shows } from './support.js';

const FRIDAY = '#view=month&date=2026-12-25';
const click = (page, name) => page.getByRole('button', { name }).first().click();

test('a city is found in either language; Jerusalem means Israel and 40 minutes', async (t) => {
  const page = await open(t, FRIDAY);
  const loaded = () => page.evaluate(() => Object.keys(self.luachParts));
  await click(page, 'Choose a place');
  assert.deepEqual(await loaded(), []);
  for (const [query, city] of [
    ['lakewood, nj', 'Lakewood NJ, United States'],
    ['sao paulo', 'São Paulo Brazil'],
    ['petah tikva', 'Petaẖ Tiqwa Israel'],
    ['Beit Shemesh', 'Bet Shemesh Israel'],
    ['Tzfat', 'Safed Israel'],
    ['Ariel', 'Ariel Israel'],
    ['ירושל', 'ירושלים Israel'],
  ]) {
    await page.getByLabel('Search for a city').fill(query);
    await shows(page.locator('.city-picker button').first(), city);
  }
  await click(page, 'ירושלים');
  await page.reload();
  await shows(page.locator('.day-panel'), /Candles16:01.*Sunset16:41/);
  assert.ok(await page.getByLabel('Israel').isChecked());

  await click(page, 'Settings');
  await page.getByLabel('minutes before sunset').fill('20');
  await page.getByLabel('Shabbos').check();
  await page.getByLabel('Dark').check();
  await page.keyboard.press('Escape');
  await shows(page.locator('.day-panel'), /Teves.*Candles16:21/);
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).colorScheme), 'dark');
  assert.doesNotMatch(decodeURI(page.url()), /ירושלים|31\.7/);
});

test("Efrat keeps Israel's clock on a day when Hebron's has changed, and says so", async (t) => {
  const page = await open(t, '#view=month&date=2026-10-24');
  await click(page, 'Choose a place');
  await page.getByLabel('Search for a city').fill('Efrat');
  await click(page, 'Efrata');
  await page.keyboard.press('Escape');
  await shows(page.locator('.day-panel'), /Jerusalem time.*Havdalah18:35/);
});

test('a place comes from geolocation, or from coordinates that are checked', async (t) => {
  const geolocation = { latitude: 40.714, longitude: -74.006 };
  const page = await open(t, FRIDAY, { geolocation, permissions: ['geolocation'] });
  await click(page, 'Settings');
  await click(page, 'Use my location');
  await shows(page.locator('.day-panel'), 'Candles16:16');

  await page.getByText('Give coordinates').click();
  for (const [latitude, longitude, message] of [
    ['91', '0', 'Latitude runs'],
    ['', '0', 'Latitude runs'],
    ['40.7', '74', 'west is negative'],
  ]) {
    await page.getByLabel('Latitude').fill(latitude);
    await page.getByLabel('Longitude').fill(longitude);
    await click(page, 'Use these');
    await shows(page.getByRole('alert'), message);
  }
  await page.getByLabel('Latitude').fill('69,65');
  await page.getByLabel('Longitude').fill('18.96');
  await page.getByLabel('Time zone').selectOption('Europe/Oslo');
  await click(page, 'Use these');
  await shows(page.locator('.day-panel'), /Candles—.*no such time here/);
});

test('the language is remembered, and a link overrides it', async (t) => {
  const page = await open(t, '');
  const [site] = page.url().split('#');
  await click(page, 'עברית');
  await page.goto(site);
  await shows(page.locator('html[lang=he][dir=rtl] h1'), 'י׳ בטבת תשפ״ז');
  await page.goto(`${site}#lang=en`);
  await shows(page.locator('html[lang=en][dir=ltr] h1'), '10 Tevet 5787');
});
