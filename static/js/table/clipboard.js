// Blocks of cells as spreadsheets put them on the clipboard: tabs, line ends, and quotes.

// Spreadsheets quote a cell that holds a tab or a line end. Other quotes, as in 12'16"N, are text.
const CELL = /"((?:[^"]|"")*)"(?=[\t\n]|$)|[^\t\n]*/y;
const LOOKS_LIKE_FORMULA = /^'*[=+\-@]/;
const NUMBER = /^[+-]?\d+(\.\d+)?$/;

export function readBlock(clipped) {
  const text = clipped.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const block = [[]];
  for (let start = 0; start <= text.length; start = CELL.lastIndex + 1) {
    CELL.lastIndex = start;
    const [whole, quoted] = CELL.exec(text);
    const cell = quoted === undefined ? whole : quoted.replaceAll('""', '"');
    block.at(-1).push(cell.startsWith("'") && LOOKS_LIKE_FORMULA.test(cell) ? cell.slice(1) : cell);
    if (text[CELL.lastIndex] === "\n") block.push([]);
  }
  return block;
}

export function writeBlock(block) {
  return block.map((line) => line.map(written).join("\t")).join("\n");
}

function written(cell) {
  const text = LOOKS_LIKE_FORMULA.test(cell) && !NUMBER.test(cell) ? `'${cell}` : cell;
  return /[\t\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
