const MEGABYTE = 1_000_000;
const MOST = { fileBytes: 50 * MEGABYTE, unpackedBytes: 200 * MEGABYTE, cells: 3_000_000 };
const ADVICE = "Open a part of it, or use Sheetsift in Excel.";

export function checkFileSize(bytes: number): void {
  if (bytes > MOST.fileBytes)
    throw new Error(`It is larger than the limit of ${MOST.fileBytes / MEGABYTE} MB. ${ADVICE}`);
}

export function checkUnpackedSize(bytes: number): void {
  if (bytes > MOST.unpackedBytes)
    throw new Error(`Unpacked, it is larger than the limit of ${MOST.unpackedBytes / MEGABYTE} MB. ${ADVICE}`);
}

export function checkCellCount(cells: number): void {
  if (cells > MOST.cells)
    throw new Error(`It has more than the limit of ${MOST.cells / 1_000_000} million cells. ${ADVICE}`);
}
