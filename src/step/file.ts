import type { TextDecoder } from 'node:util';
import { InputError } from '../errors.js';
import { Entity } from './entity.js';
import { EntityIndex } from './entity-index.js';
import { Keywords } from './keywords.js';
import { Parser } from './parser.js';

/** An ISO 10303-21 file. Entities are parsed each time they are asked for, and none is kept. */
export class StepFile {
  private readonly index: EntityIndex;
  private readonly parser: Parser;

  /** `decoder` is for strings that hold bytes outside ASCII. */
  constructor(bytes: Buffer, decoder?: TextDecoder) {
    const keywords = new Keywords();
    this.index = new EntityIndex(bytes, keywords);
    this.parser = new Parser(bytes, keywords, decoder);
  }

  /** Numbers that the file gives to more than one entity. The first holds. */
  get repeatedIds(): readonly number[] {
    return this.index.repeatedIds;
  }

  /** `role` names the entity in errors, as in "surface #398 is missing". */
  entity(id: number, role = 'entity'): Entity {
    const row = this.index.rowOf(id);
    if (row < 0) throw new InputError(`${role} #${id} is missing`);
    const records = this.parser.records(this.index.offsets[row]);
    if (!records) throw new InputError(`${role} #${id} is malformed`);
    if (records.length > 1) return new Entity(this, id, 'COMPLEX', [], records);
    return new Entity(this, id, records[0].type, records[0].args);
  }

  /** Without parsing: one name for a simple entity, several for a complex one, and none for a missing one. */
  typesOf(id: number): readonly string[] {
    const row = this.index.rowOf(id);
    return row < 0 ? [] : this.index.typeNames[this.index.types[row]];
  }

  /** In file order, the entities that have one of these types, alone or as a part of a complex entity. */
  idsOfType(...types: readonly string[]): number[] {
    return this.idsWhere((name) => types.includes(name));
  }

  /** In file order, the entities with a type name that passes the test. */
  idsWhere(test: (type: string) => boolean): number[] {
    const { count, ids, repeatedIds, types, typeNames } = this.index;
    const wanted = typeNames.map((names) => names.some(test));
    const found: number[] = [];
    if (!wanted.includes(true)) return found;
    for (let row = 0; row < count; row++) {
      if (wanted[types[row]] && (repeatedIds.length === 0 || this.index.rowOf(ids[row]) === row)) found.push(ids[row]);
    }
    return found;
  }
}
