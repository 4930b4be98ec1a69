// Names the files that people mistake for text, by their first bytes.

const SAVE = "Save the sheet as CSV, and give that file instead";
/** The container of Office files before 2007, and of those with a password. */
const OFFICE = new TextDecoder().decode(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1));

/** Why a file that starts so cannot be read, or nothing if it is text. */
export function describeBinary(start: string): string | undefined {
  if (start.startsWith("PK\x03\x04")) {
    if (/xl\/(workbook|worksheets|_rels|styles|theme|sharedStrings)/.test(start)) {
      return `it is an Excel workbook. ${SAVE}`;
    }
    if (start.includes("opendocument.spreadsheet")) {
      return `it is an OpenDocument spreadsheet. ${SAVE}`;
    }
    return "it is a zip archive, and not a text file";
  }
  if (start.startsWith(OFFICE)) {
    return `it is an Excel workbook, or another Office file. ${SAVE}`;
  }
  return start.slice(0, 1000).includes("\0") ? "it is not a text file" : undefined;
}
