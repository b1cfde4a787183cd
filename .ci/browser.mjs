// Uses the pages that .ci/outputs wrote, and compares what they show with the JSON answers.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {chromium} from 'playwright-core';

const browser = await chromium.launch({executablePath: process.env.CHROMIUM, args: ['--disable-quic']});
const answer = name => JSON.parse(readFileSync(`${name}.json`));
const shown = name => name.replace('\n', '\\u000a');

async function visit(name, use) {
  const page = await browser.newPage({offline: true});
  const address = pathToFileURL(`${name}.html`).href;
  const faults = [];
  page.on('pageerror', error => faults.push(error.message));
  page.on('console', message => faults.push(message.text()));
  page.on('request', request => request.url() === address || faults.push(request.url()));
  await page.goto(address);
  await use(page);
  assert.deepEqual(faults, []);
  await page.close();
}

async function assertSeats(page, matching) {
  const seated = await page.$$eval('.student', chips => chips.map(chip => {
    const school = chip.closest('.school');
    const name = school.matches('.none') ? null : school.querySelector('h3').firstChild;
    return [chip.textContent, name && (name.nodeValue ?? '')];
  }));
  assert.deepEqual(new Map(seated), new Map(Object.entries(matching).map(([student, school]) => [shown(student), school])));
  assert.equal(await page.locator('.student + .student').count(), 0, 'two students share a seat');
}

for (const name of ['small-path', 'large-path', 'names-path']) {
  await visit(name, async page => {
    const {start, moves} = answer(name).path;
    const matchings = [start];
    await assertSeats(page, start);
    for (const {students, changes} of moves) {
      await page.click('.next');
      matchings.push({...matchings.at(-1), ...changes});
      await assertSeats(page, matchings.at(-1));
      assert.deepEqual((await page.locator('.student.acts').allTextContents()).sort(), students.map(shown).sort());
      const displaced = await page.locator('tr:visible', {hasText: 'displaced by'}).locator('th').allTextContents();
      assert.deepEqual((await page.locator('.student.displaced').allTextContents()).sort(), displaced.sort());
    }
    assert(await page.isDisabled('.next'));
    for (const matching of matchings.slice(0, -1).reverse()) {
      await page.keyboard.press('ArrowLeft');
      await assertSeats(page, matching);
    }
    await page.click('.play');
    assert.equal(await page.textContent('output'), `Step 1 of ${moves.length}`);
    await page.fill('[type=search]', Object.keys(start)[0]);
    assert.equal(await page.textContent('.followed'), Object.keys(start)[0]);
    assert.equal(await page.locator('img').count(), 0);
    // A student who is still gliding starts from where she sat on the wide page.
    await page.fill('[type=range]', '1');
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(motion => motion.finished)));
    await page.setViewportSize({width: 375, height: 700});
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 375, 'it is wider than a phone');
  });
}

await visit('phi', async page => {
  assert.deepEqual(await page.locator('.vertex.marked text:not(.tags)').allTextContents(), ['1123', '1231', '1321']);
  assert.equal(await page.locator('.vertex.end').count(), 7);
  await page.locator('.vertex', {hasText: '1213'}).click();
  assert.equal(await page.locator('.out path').count(), 17);
  assert.equal(await page.locator('.sideways:visible').count(), 0);
  await page.setViewportSize({width: 390, height: 700});
  await page.locator('.sideways:visible').waitFor();
});

await visit('match', async page => {
  const {mechanisms: {ttc, da}, query: {problem}} = answer('match');
  const students = Object.keys(problem.students);
  const first = ({matching}) => String(students.filter(i => matching[i] === problem.students[i][0]).length);
  assert.deepEqual(await page.locator('.bar .band0').allTextContents(), [first(ttc), first(da)]);
  await page.check('[type=checkbox]');
  assert.deepEqual(
    await page.locator('.filtered tbody tr:visible th').allTextContents(),
    students.filter(i => ttc.matching[i] !== da.matching[i]));
});

await browser.close();
