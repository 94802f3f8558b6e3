import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { beforeAll, describe, expect, it } from 'vitest';
import { CASTER_CONTACTS } from '../../scripts/cad/caster.mjs';
import { cross, dot, type Vec3 } from '../../src/geometry/vector.js';
import { report } from '../../src/index.js';
import { packagePath } from '../../src/package-paths.js';
import type { Scene } from '../../src/viewer/scene/types.js';
import { colours, describeBrowser } from '../support/browser.js';
import { all, example, partgraph, partgraphLines, scratchFolder } from '../support/cli.js';
import { fromAbove, HOSTILE_NAME, PLACES, PLATE_VOLUME, plateStep } from './plate.js';

const cwd = scratchFolder();
const plate = join(cwd, 'plate.step');
const textOf = (name: string) => readFileSync(join(cwd, name), 'utf8');
const urlOf = (name: string) => pathToFileURL(join(cwd, `${name}.html`)).href;

function sceneOf(name: string): Scene {
  const [, data] = /id="scene">([^<]*)/.exec(textOf(name)) ?? [];
  return JSON.parse(gunzipSync(Buffer.from(data, 'base64')).toString());
}

beforeAll(async () => {
  writeFileSync(plate, plateStep());
  const outcomes = await all(report([plate, example('caster')], { output: cwd, jobs: 1 }));
  expect(outcomes).toMatchObject([{ output: join(cwd, 'plate.html') }, { output: join(cwd, 'caster.html') }]);
});

describe('a report', () => {
  it('holds triangles that enclose the volume of the part', () => {
    const [{ grid, faces }] = sceneOf('plate.html').parts;
    let volume = 0;
    for (const { points, triangles } of faces) {
      const whole = [...points];
      for (let i = 3; i < whole.length; i++) whole[i] += whole[i - 3];
      const corner = (i: number) => whole.slice(3 * triangles[i], 3 * triangles[i] + 3) as unknown as Vec3;
      for (let i = 0; i < triangles.length; i += 3) volume += dot(corner(i), cross(corner(i + 1), corner(i + 2))) / 6;
    }
    expect((volume * grid.step ** 3) / PLATE_VOLUME).toBeCloseTo(1, 2.5);
  });

  it('holds a repeated part once, and no path', () => {
    const scene = sceneOf('caster.html');
    expect(scene.parts.map(({ name }) => name).sort()).toEqual(['axle', 'bushing', 'support', 'top-plate', 'wheel']);
    expect(scene.occurrences).toHaveLength(7);
    expect(JSON.stringify(scene)).not.toContain(packagePath());
  });

  it('is the same from analyze, from a file, and from the stored model once the file has gone', async () => {
    copyFileSync(plate, join(cwd, 'moved.step'));
    await partgraph(['report', 'moved.step', '--output', 'file.html'], { cwd });
    const { lines } = await partgraphLines(['analyze', 'moved.step', '--report', 'analyzed.html'], { cwd });
    expect(lines).toMatchObject([{ status: 'added', report: join(cwd, 'analyzed.html') }]);
    rmSync(join(cwd, 'moved.step'));
    expect((await partgraph(['report', 'moved'], { cwd })).code).toBe(0);
    expect(sceneOf('moved.html').features).toHaveLength(3);
    expect(sceneOf('analyzed.html')).toEqual(sceneOf('moved.html'));
    expect(sceneOf('file.html')).toEqual(sceneOf('moved.html'));
  });

  it('keeps the metric options that a model was stored with', async () => {
    const db = ['--db', 'pairs.db'];
    await partgraph(['analyze', example('caster'), '--relations', 'part-pair', '--brief', ...db], { cwd });
    await partgraph(['report', 'caster', '--output', 'pairs.html', ...db], { cwd });
    const touching = new Set(sceneOf('pairs.html').contacts.map(({ a, b }) => `${a} ${b}`));
    expect(touching.size).toBeLessThan(CASTER_CONTACTS.length);
    expect(sceneOf('pairs.html').metrics).toContainEqual(
      expect.objectContaining({ name: 'relations', plain: touching.size }),
    );
    await partgraph(['report', 'caster', '--output', 'pairs.html', '--conventions', 'toolbox', ...db], { cwd });
    expect(sceneOf('pairs.html').metrics).toContainEqual(
      expect.objectContaining({ name: 'relations', plain: touching.size }),
    );
  });

  it('is the last word of npm start, and takes other limits and metric options for the stored model', async () => {
    const { stdout } = await partgraph(['--report', 'start.html'], {
      cwd,
      script: packagePath('examples', 'start.mjs'),
    });
    expect(stdout.trim().split(/\s+/).at(-1)).toBe(join(cwd, 'start.html'));
    expect(sceneOf('start.html')).toEqual(sceneOf('caster.html'));
    await partgraph(['report', 'caster', '--distance', '0.1', '--relations', 'part-pair', '--output', 'near.html'], {
      cwd,
    });
    const { duplicates, metrics } = sceneOf('near.html');
    // The caster's 11 contacts join 9 pairs of parts.
    expect([duplicates?.limits.distance, duplicates?.pairs.length]).toEqual([0.1, 11]);
    expect(metrics.find(({ name }) => name === 'relations')?.plain).toBe(9);
  });

  it('replaces an earlier report, and no other file', async () => {
    expect(await all(report([plate], { output: join(cwd, 'plate.html') }))).toMatchObject([
      { bytes: expect.any(Number) },
    ]);
    writeFileSync(join(cwd, 'index.html'), '<!doctype html>mine');
    await expect(all(report([plate], { output: join(cwd, 'index.html') }))).rejects.toThrow('not an earlier output');
    expect(textOf('index.html')).toBe('<!doctype html>mine');
  });

  it('keeps two models of one name apart, and goes on after a failure', async () => {
    await expect(all(report([plate, plate], { output: join(cwd, 'one.html') }))).rejects.toThrow('name a folder');
    copyFileSync(plate, join(cwd, 'plate.stp'));
    const inputs = [plate, join(cwd, 'absent.step'), join(cwd, 'plate.stp')];
    expect(await all(report(inputs, { output: join(cwd, 'many'), jobs: 1 }))).toMatchObject([
      { output: join(cwd, 'many', 'plate.html') },
      { error: expect.stringContaining('absent.step') },
      { output: join(cwd, 'many', 'plate-2.html') },
    ]);
  });
});

const selection = (page: Page) => page.getByRole('region', { name: 'Selection' }).innerText();
const related = (page: Page, what: string) => page.locator(`${what}[data-related]:visible`).allTextContents();

const COUNT_INSTANCES = `window.instances = [];
  const draw = WebGL2RenderingContext.prototype.drawElementsInstanced;
  WebGL2RenderingContext.prototype.drawElementsInstanced = function (...args) {
    instances.push(args[4]);
    draw.apply(this, args);
  };`;

describeBrowser('a report in the browser', (open) => {
  it('colours faces by feature, and shows the feature of a picked face', async () => {
    const page = await open(urlOf('plate'));
    const view = await fromAbove(page);
    expect(await view.seen()).toEqual({ pocket: 'orange', blindHole: 'blue', throughHole: 'clear', top: 'grey' });
    expect(await page.getByRole('list', { name: 'Legend' }).innerText()).toBe('Hole\nPocket, passage\nNo feature');

    await view.click(PLACES.pocket);
    expect(await selection(page)).toMatch(/Area\s600 mm².*Floor of Rectangular pocket.*Depth\s4 mm/s);
    expect(await related(page, 'tr')).toEqual(['Rectangular pocket30 × 204']);
    expect(await view.seen()).toMatchObject({ pocket: 'violet', blindHole: 'blue' });

    await page.keyboard.down('Shift');
    await view.click(PLACES.blindHole);
    await page.keyboard.up('Shift');
    expect(await selection(page)).toMatch(/2 faces\s+Area\s713.097 mm²/);
    await view.click(PLACES.pocket, 2);
    expect(await selection(page)).toMatch(/Rectangular pocket.*Faces\s5/s);
    await view.click(PLACES.throughHole);
    expect(await selection(page)).toContain('Click a face');
  });

  it('sorts, selects and changes colours from the keyboard', async () => {
    const page = await open(urlOf('plate'));
    const view = await fromAbove(page);
    await page.getByRole('button', { name: 'Depth' }).press('Enter');
    expect(await page.locator('td:last-child').allTextContents()).toEqual(['4', '7', '10']);
    for (const key of ['Tab', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await selection(page)).toMatch(/Blind hole.*Diameter\s12 mm/s);
    expect(await view.seen()).toMatchObject({ pocket: 'orange', blindHole: 'violet' });
    for (const key of ['Escape', 'c']) await page.keyboard.press(key);
    expect(await page.getByRole('list', { name: 'Legend' }).innerText()).toBe('Plane\nCylinder');
    await page.keyboard.press('c');
    expect(await view.seen()).toMatchObject({ pocket: 'orange', top: 'grey' });
    await page.locator('canvas').press('Enter');
    expect(await selection(page)).toContain('Floor of Rectangular pocket');
  });

  it('links the tree, the tables, the graph and the picture', async () => {
    const page = await open(urlOf('caster'));
    await page.getByRole('tab', { name: 'Contacts 11' }).click();
    await page.locator('tr', { hasText: 'top-platesupport-2' }).click();
    expect(await related(page, '[role=treeitem]')).toEqual(['top-plate', 'support-2']);
    expect((await colours(page)).count.violet).toBeGreaterThan(1000);

    await page.getByRole('tab', { name: 'Graph' }).click();
    expect(await related(page, 'g')).toEqual(['top-platetop-plate', 'support-2support-2']);
    await page.locator('g', { hasText: 'wheel' }).locator('circle').click();
    expect(await page.getByRole('treeitem', { selected: true }).textContent()).toBe('wheel');
    await page.getByRole('tab', { name: 'Contacts' }).click();
    expect(await related(page, 'tr')).toHaveLength(3);
    await page.getByRole('tab', { name: 'Metrics' }).click();
    expect(await page.getByRole('row', { name: /^relations/ }).innerText()).toMatch(/relations\s11\s/);
  });

  it('draws repeated parts as instances, and reveals hidden faces', async () => {
    const page = await open(urlOf('caster'), (blank) => blank.addInitScript(COUNT_INSTANCES));
    await colours(page);
    // The faces of 5 parts come first, of which the support and the bushing are placed twice.
    expect(await page.evaluate('instances.slice(0, 5).sort()')).toEqual([1, 1, 1, 2, 2]);
    await page.getByRole('tab', { name: 'Duplicates' }).click();
    const seenThrough = (await colours(page)).count;
    await page.keyboard.press('t');
    const solid = (await colours(page)).count;
    expect(seenThrough.red).toBeGreaterThan(2 * solid.red);
    await page.keyboard.press('e');
    const exploded = (await colours(page)).count;
    expect(exploded.red / exploded.grey).toBeGreaterThan(solid.red / solid.grey);

    await page.getByRole('treeitem', { name: 'axle' }).click();
    await page.keyboard.press('i');
    const isolated = (await colours(page)).count;
    expect(isolated.violet).toBeGreaterThan(1000);
    expect(isolated.red).toBeUndefined();
  });

  it('highlights the faces of a step and of a setup', async () => {
    const page = await open(urlOf('plate'));
    const view = await fromAbove(page);
    await page.getByRole('tab', { name: 'Route' }).click();
    await page.getByRole('grid', { name: 'Steps' }).getByRole('row', { name: 'mill' }).first().click();
    expect(await selection(page)).toContain('pocket');
    expect(await view.seen()).toMatchObject({ pocket: 'violet', blindHole: 'blue', top: 'grey' });
    await page.getByRole('grid', { name: 'Setups' }).getByRole('row', { name: '-Z' }).click();
    expect(await view.seen()).toMatchObject({ pocket: 'violet', blindHole: 'violet', top: 'grey' });
  });

  it('keeps names as text', async () => {
    const file = join(cwd, '<b>&amp;.step');
    copyFileSync(plate, file);
    await all(report([file], { output: join(cwd, 'named.html') }));
    const page = await open(urlOf('named'));
    await page.getByRole('treeitem').click();
    await page.getByRole('tab', { name: 'Graph' }).click();
    expect(await page.getByRole('treeitem').textContent()).toBe(HOSTILE_NAME);
    expect(await selection(page)).toContain(HOSTILE_NAME);
    expect(await page.title()).toBe('<b>&amp; · partgraph');
    expect(await page.locator('b').count()).toBe(0);
    expect(textOf('named.html')).not.toContain('<b>');
  });

  it('says why there is no picture without WebGL, and its tables still work', async () => {
    const page = await open(urlOf('plate'), (blank) =>
      blank.addInitScript('HTMLCanvasElement.prototype.getContext = () => null'),
    );
    await page.getByRole('row', { name: 'Through hole' }).click();
    expect(await page.getByRole('main').innerText()).toContain('WebGL 2 is not available');
    expect(await selection(page)).toMatch(/Diameter\s8 mm/);
  });

  it('says that it is damaged', async () => {
    writeFileSync(join(cwd, 'damaged.html'), textOf('plate.html').replace(/(id="scene">.{100}).{40}/, '$1'));
    const page = await open(urlOf('damaged'));
    expect(await page.locator('main .empty').innerText()).toContain('This report cannot be shown');
  });
});
