import writeXlsxFile, { type Sheet as SheetOf } from "write-excel-file/universal";

export type Sheet = SheetOf<Blob>;

export async function xlsxBytes(sheets: Sheet[]): Promise<Uint8Array> {
  const file = await writeXlsxFile(sheets, { fontFamily: "Calibri", fontSize: 11 }).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}
