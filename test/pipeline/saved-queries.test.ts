import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { queryParameters, queryText } from '../../src/pipeline/saved-queries.js';
import { scratchFolder } from '../support/cli.js';

describe('queryText', () => {
  const folder = scratchFolder();

  it('takes text, a saved name, or a file as Notepad saves it', () => {
    const file = join(folder, 'my query.txt');
    writeFileSync(file, '\ufeffRETURN 2', 'utf16le');
    expect(queryText('RETURN 1')).toBe('RETURN 1');
    expect(queryText(file)).toBe('RETURN 2');
    expect(queryText('holes')).toContain("type: 'hole'");
    expect(queryText(`RETURN '${'x'.repeat(9000)}'`)).toHaveLength(9009);
  });

  it('does not send a mistyped name or path to the database', () => {
    expect(() => queryText('hloes')).toThrow(/"hloes".*holes/);
    expect(() => queryText('my queries/gone.cypher')).toThrow(/gone.cypher: there is no such file/);
    expect(() => queryText(import.meta.dirname)).toThrow(/this is a folder/);
  });
});

describe('queryParameters', () => {
  it.each([
    ['5', 5],
    ['-.5', -0.5],
    ['true', true],
    ['[1,"a"]', [1, 'a']],
    ['bolt', 'bolt'],
    ['"5"', '5'],
    ['0815', '0815'],
    ['12345678901234567890', '12345678901234567890'],
    ["a=b' OR 1=1", "a=b' OR 1=1"],
    ['', ''],
  ])('reads %s', (text, value) => {
    expect(queryParameters('RETURN $x', [`x=${text}`])).toEqual({ x: value });
  });

  it('takes defaults and types from the header', () => {
    const cypher = '// @param name = "" Text\n// @param size = 3 [mm]\nRETURN $name, $size';
    expect(queryParameters(cypher, ['name=12'])).toEqual({ name: '12', size: 3 });
    expect(() => queryParameters(cypher, ['size=5mm'])).toThrow('$size takes a value such as 3, not "5mm"');
  });

  it('names a parameter that is missing, unknown or malformed', () => {
    expect(() => queryParameters("RETURN '$quoted', $x", [])).toThrow('add --param x=VALUE');
    expect(() => queryParameters('RETURN $x', ['y=1'])).toThrow('no parameter $y; it has x');
    expect(() => queryParameters('RETURN $x', ['x'])).toThrow('name=value');
  });
});
