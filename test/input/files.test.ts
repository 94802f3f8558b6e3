import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError, UsageError } from '../../src/errors.js';
import { findInputs } from '../../src/input/find-inputs.js';
import { readModel } from '../../src/input/read-model.js';
import { scratchFolder } from '../support/cli.js';
import { stepText } from '../support/step-text.js';
import { save, shipped, written } from '../support/step-writer.js';

const folder = scratchFolder();
const TEXT = written((step) => step.part('Gehäuse 螺栓'));
const utf16 = (text) => Buffer.from(text, 'utf16le');
const zipped = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

describe('files as people save them', () => {
  it.each([
    ['bom.step', `\ufeff${TEXT}`],
    ['utf16le.step', utf16(`\ufeff${TEXT}`)],
    ['utf16be.step', utf16(`\ufeff${TEXT}`).swap16()],
    ['utf16 unmarked.step', utf16(TEXT)],
    ['crlf.STEP', TEXT.replaceAll('\n', '\r\n')],
    ['cr.stp', TEXT.replaceAll('\n', '\r')],
    ['one line.p21', TEXT.replaceAll('\n', '')],
    ['72 columns.stp', TEXT.replaceAll('\n', '').replace(/.{72}/g, '$&\n')],
    ['comments.stp', `/* it's first */${TEXT.replaceAll('=', " /* ; ' */ = ")}`],
    ['mailed.stp', `Subject: the part's file\n\n${TEXT}\n-- \nregards\x1a`],
    ['no last line.stp', TEXT.replace('END-ISO-10303-21;', '')],
    ['gzip.stpZ', gzipSync(TEXT)],
    ['packed.step.gz', gzipSync(utf16(`\ufeff${TEXT}`))],
    ['zip.stpZ', zipped({ 'part.stp': TEXT })],
    ['mac.zip', zipped({ 'a/part.stp': TEXT, '__MACOSX/a/._part.stp': 'x', 'a/readme.txt': 'x' })],
    ['零件 #1/Größe.step', TEXT],
    ['no extension', TEXT],
    ['misnamed.igs', TEXT],
  ])('reads %s like the clean file', async (name, content) => {
    const clean = await readModel(save(folder, 'clean.step', TEXT));
    expect([clean.name, clean.parts[0].solid.volume]).toEqual(['Gehäuse 螺栓', expect.closeTo(48)]);
    expect(await readModel(save(folder, name, content))).toEqual(clean);
  });

  it('takes names in a code page from --encoding, and warns without it', async () => {
    const path = save(
      folder,
      'gbk.step',
      Buffer.from(
        written((step) => step.part('\xc2\xdd\xcb\xa8')),
        'latin1',
      ),
    );
    for (const encoding of ['gb18030', 'GBK', 'cp936'])
      expect(await readModel(path, { encoding })).toMatchObject({ name: '螺栓', warnings: [] });
    expect((await readModel(path)).warnings).toEqual([expect.stringContaining('--encoding')]);
    await expect(readModel(path, { encoding: 'klingon' })).rejects.toThrow(UsageError);
  });

  it('trusts a byte-order mark over --encoding', async () => {
    expect((await readModel(save(folder, 'marked.step', `\ufeff${TEXT}`), { encoding: 'shift_jis' })).name).toBe(
      'Gehäuse 螺栓',
    );
  });
});

describe('bad input', () => {
  const stl = Buffer.alloc(84 + 50);
  stl.writeUInt32LE(1, 80);
  const altered = Buffer.from(zipSync({ 'a.stp': Buffer.from(TEXT) }, { level: 0 }));
  altered.write('9', altered.indexOf('(2,4,6)') + 1);
  const zeros = Buffer.alloc(70 * 2 ** 20);

  it.each(
    [
      ['empty.step', '', 'is empty'],
      ['cut.step', TEXT.slice(0, TEXT.indexOf('#31=')), 'cut off at entity #30'],
      ['cut.stpZ', gzipSync(TEXT).subarray(0, 300), 'archive is damaged or cut off'],
      ['cut.zip', zipped({ 'a.stp': TEXT }).subarray(0, 300), 'archive is damaged or cut off'],
      ['altered.zip', altered, 'checksum is wrong'],
      ['page.step', `\n<!DOCTYPE html><html><pre>${TEXT}</pre>`, 'saved web page'],
      ['lfs.step', 'version https://git-lfs.github.com/spec/v1\n', 'git lfs pull'],
      [
        'cube.ipt',
        readFileSync(shipped('cube-10x10mm/Cube 10x10.ipt')),
        'native Inventor file; open it there and export it as STEP',
      ],
      ['renamed ipt.step', readFileSync(shipped('cube-10x10mm/Cube 10x10.ipt')), 'native CAD'],
      ['cube.FCStd', readFileSync(shipped('cube-fcstd/cube.FCStd')), 'native FreeCAD'],
      ['renamed fcstd.step', readFileSync(shipped('cube-fcstd/cube.FCStd')), 'native FreeCAD'],
      ['part.SLDPRT', '\x01\x02\x03', 'native SolidWorks'],
      ['part.prt.3', '#UGC:2 PART', 'native Creo'],
      ['binary stl.step', stl, 'only a mesh'],
      ['text.stl', 'solid cube\n facet normal 0 0 1', 'only a mesh'],
      ['tessellated.step', stepText("#1=TESSELLATED_SOLID('',(#2),$);"), 'only a mesh'],
      ['wires.step', stepText("#1=GEOMETRIC_CURVE_SET('',());"), 'no solids, only curves'],
      ['no geometry.step', written((step) => step.product('nothing')), 'holds no solids'],
      [
        'broken.step',
        written((step) => step.product('box', [step.add("MANIFOLD_SOLID_BREP('',#999)")])),
        'shell #999 is missing',
      ],
      ['building.ifc', TEXT.replace('AUTOMOTIVE_DESIGN', 'IFC4'), 'IFC building model'],
      ['notes.step', 'to do: export the bracket', 'not a STEP, IGES or BREP file'],
      ['two.zip', zipped({ 'a.stp': TEXT, 'b.stp': TEXT }), 'holds 2 CAD files; unpack it'],
      ['bomb.stpZ', gzipSync(zeros), 'unpacks to more than 64 MiB'],
      ['bomb.zip', zipSync({ 'a.stp': zeros }, { level: 1 }), 'unpacks to more than 64 MiB'],
    ].map(([name, content, cause]) => ({ name, content, cause })),
  )('says of $name: $cause', async ({ name, content, cause }) => {
    const path = save(folder, name, content);
    const error = await readModel(path).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message.slice(0, path.length + 2)).toBe(`${path}: `);
    expect(error.message.slice(path.length)).toContain(cause);
  });

  it('refuses a missing file, and one past the size limit', async () => {
    await expect(readModel(join(folder, 'gone.step'))).rejects.toThrow('no such file');
    await expect(readModel(join(folder, '*.step'))).rejects.toThrow('in place of a pattern, give the folder');
    const sparse = save(folder, 'huge.step', TEXT);
    truncateSync(sparse, 2 ** 31);
    await expect(readModel(sparse)).rejects.toThrow('limit of 2 GiB');
  });
});

describe('findInputs', () => {
  it('searches folders recursively, in order, by extension in any case', () => {
    const root = join(folder, 'library');
    const wanted = ['B.STEP', 'a/deep/c.IGS', 'a/z.stpZ', 'b.stp.gz', 'd.brep', 'e.p21'];
    for (const name of [...wanted.toReversed(), 'notes.txt', 'a/._z.stp', '.git/x.step', 'b.stp.log'])
      save(root, name, '');
    symlinkSync(root, join(root, 'a/loop'));
    expect(findInputs([root])).toEqual(wanted.map((name) => join(root, name)));
  });

  it('keeps other paths as typed, and readModel explains an empty folder', async () => {
    const empty = join(save(folder, 'empty/notes.txt', ''), '..');
    expect(findInputs(['./gone.txt', empty])).toEqual(['./gone.txt', empty]);
    await expect(readModel(empty)).rejects.toThrow('no STEP, IGES or BREP file was found in this folder');
  });
});
