import { type Info, parse } from 'csv-parse/sync';
import { InputError, messageOf } from '../errors.js';
import { readText } from '../input/read-text.js';
import { unguardFormula } from './formula-guard.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How many rows may stand above the header. */
const TITLE_ROWS = 50;

export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** What a kind of table looks like. `Columns` says where its values are. */
export interface TableLayout<Columns> {
  /** The header to suggest when none is found. */
  readonly header: string;
  /** The columns that a row names, if it is a header. Cells come in lower case, as plain words. */
  fromHeader(labels: readonly string[], nearbyRows: readonly (readonly string[])[]): Columns | undefined;
  /** The columns of a table that has no header, if its first row is surely data. */
  fromData(rows: readonly TableRow[]): Columns | undefined;
}

export interface Table<Columns> {
  readonly file: string;
  readonly delimiter: string;
  readonly columns: Columns;
  /** The rows of data, without titles, headers, comments and empty rows. */
  readonly rows: readonly TableRow[];
  readonly warnings: string[];
}

/** The file is no table of the kind that was wanted. */
export class OtherTable extends InputError {}

export function rowError({ file }: { file: string }, row: TableRow, problem: string): InputError {
  return new InputError(`${file}, line ${row.line}: ${problem}.`);
}

function isFiller({ cells }: TableRow): boolean {
  const isComment = /^(#(\s|$)|```)/.test(cells[0]) && cells.slice(1).every((cell) => cell === '');
  return isComment || cells.every((cell) => cell.trim() === '');
}

function splitRows(text: string, delimiter: string, limit?: number): TableRow[] {
  const records = parse(text, {
    delimiter,
    record_delimiter: '\n',
    info: true,
    relax_column_count: true,
    // An inch mark may stand bare inside a name.
    relax_quotes: true,
    skip_empty_lines: true,
    trim: true,
    to: limit,
  }) as unknown as { record: string[]; info: Info }[];
  return records
    .map(({ record, info }) => ({ line: info.lines, cells: record.map(unguardFormula) }))
    .filter((row) => !isFiller(row));
}

/** Splitting with the wrong delimiter may break on quotes, which only rules that delimiter out. */
function leadingRows(text: string, delimiter: string): TableRow[] {
  let rows: TableRow[] = [];
  for (const limit of [TITLE_ROWS, 5, 1]) {
    try {
      rows = splitRows(text, delimiter, limit);
      break;
    } catch {
      // A damaged row further down is reported when the whole file is read.
    }
  }
  return rows;
}

const labelsOf = ({ cells }: TableRow): string[] =>
  cells.map((cell) =>
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}%]+/gu, ' ')
      .trim(),
  );

function allRows(file: string, text: string, delimiter: string): TableRow[] {
  try {
    return splitRows(text, delimiter);
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}; check the quotation marks.`);
  }
}

/** Cells beyond the header's are usually the halves of a value that held the delimiter. */
function checkWidths(file: string, rows: readonly TableRow[], width: number, delimiter: string): void {
  const wide = rows.find(({ cells }) => cells.slice(width).some((cell) => cell !== ''));
  if (!wide) return;
  const remedy = `put quotation marks round values that contain ${JSON.stringify(delimiter)}`;
  throw rowError({ file }, wide, `there are ${wide.cells.length} cells but ${width} columns; ${remedy}`);
}

/** Reads a table as a spreadsheet may have saved it: in any common encoding and delimiter, and under a title. */
export function readTable<Columns>(file: string, layout: TableLayout<Columns>, encoding?: string): Table<Columns> {
  const warnings: string[] = [];
  const decoded = readText(file, encoding, warnings)
    .normalize()
    .replace(/\r+\n?/g, '\n');
  const declared = /^"?sep=(.)"?$/im.exec(decoded.split('\n', 1)[0]);
  const text = decoded.slice(declared?.[0].length);
  if (text.trim() === '') throw new OtherTable(`${file}: the file is empty; it needs the columns ${layout.header}.`);

  const candidates = (declared ? [declared[1]] : DELIMITERS).map((delimiter) => ({
    delimiter,
    leading: leadingRows(text, delimiter),
  }));
  for (const { delimiter, leading } of candidates) {
    for (const header of leading) {
      const columns = layout.fromHeader(
        labelsOf(header),
        leading.filter((row) => `${row.cells}` !== `${header.cells}`).map(labelsOf),
      );
      if (!columns) continue;
      // Files joined end to end repeat their header.
      const isData = (row: TableRow): boolean => row.line > header.line && `${row.cells}` !== `${header.cells}`;
      const rows = allRows(file, text, delimiter).filter(isData);
      checkWidths(file, rows, header.cells.length, delimiter);
      return { file, delimiter, columns, rows, warnings };
    }
  }
  // A comma is tried last here, since it may be a decimal mark.
  for (const { delimiter, leading } of candidates.reverse()) {
    if (!(leading[0]?.cells.length > 1)) continue;
    const rows = allRows(file, text, delimiter);
    const columns = layout.fromData(rows);
    if (!columns) continue;
    checkWidths(file, rows, layout.header.split(',').length, delimiter);
    return { file, delimiter, columns, rows, warnings };
  }
  throw new OtherTable(`${file}: no header was found; put the line ${layout.header} above the data.`);
}
