import { format as formatNumber } from "numfmt";
import { growRegion } from "../../../src/playground/sheet/region";
import { addressOf, areaAt, fullAddressOf, overlap } from "../../../src/workbook/area";
import { times } from "../ranges";
import { isErrorValue } from "./sheet";
import { addTable, removeTable, tablesTouching } from "./tables";

/** Excel's objects as its client names them on the wire. A member that is missing here fails its request. */

export function refuse(code) {
  throw Object.assign(new Error(code), { excelCode: code });
}

const TYPES = { string: "String", number: "Double", boolean: "Boolean" };
const valueIn = ({ value, isRich }) => (isRich ? "#VALUE!" : (value?.basicValue ?? value ?? ""));
const collection = (Items, rest) => ({
  Items,
  itemAt: (key) => Items.find(({ Id, Name }) => key === Id || key === Name) ?? refuse("ItemNotFound"),
  ...rest,
});

class Range {
  constructor(excel, sheet, area) {
    Object.assign(this, { excel, sheet, area, _ReferenceId: `range${excel.references.size}` });
    Object.assign(this, { RowIndex: area.top, ColumnIndex: area.left, RowCount: area.rows, ColumnCount: area.columns });
    excel.references.set(this._ReferenceId, this);
  }

  get Values() {
    return this.#read(valueIn);
  }

  set Values(grid) {
    this.#write(grid, (row, column, entry) => this.sheet.enter(row, column, entry));
  }

  get Formulas() {
    return this.#read((cell) => cell.formula ?? (cell.anchor ? "" : valueIn(cell)));
  }

  set Formulas(grid) {
    if (grid.flat().some((entry) => entry?.length > 8192)) refuse("InvalidArgument");
    this.Values = grid;
  }

  get NumberFormat() {
    return this.#read(({ format }) => format);
  }

  set NumberFormat(grid) {
    this.#write(grid, (row, column, format) => this.sheet.set(row, column, { format }));
  }

  get ValueTypes() {
    return this.#read(({ value, isRich }) => {
      if (isRich) return "RichValue";
      return isErrorValue(value) ? "Error" : (TYPES[typeof value] ?? "Empty");
    });
  }

  get Text() {
    return this.#read(({ value, format }) => {
      if (typeof value !== "number") return String(value?.basicValue ?? value ?? "");
      return formatNumber(format, this.excel.is1904 && /yy/.test(format) ? value + 1462 : value);
    });
  }

  get RowHidden() {
    const hidden = [...this.sheet.hiddenRows].filter(
      (row) => row >= this.area.top && row < this.area.top + this.area.rows,
    );
    if (hidden.length === 0) return false;
    return hidden.length === this.area.rows ? true : null;
  }

  get Format() {
    const { sheet, area } = this;
    return {
      get ColumnWidth() {
        return sheet.columnWidths.get(area.left) ?? 48;
      },
      set ColumnWidth(points) {
        sheet.columnWidths.set(area.left, points);
      },
      Font: {
        set Bold(isBold) {
          sheet.map(area, (_, down, across) => sheet.set(area.top + down, area.left + across, { isBold }));
        },
      },
    };
  }

  get ConditionalFormats() {
    const { sheet, area } = this;
    return {
      Add(type) {
        if (type !== "Custom") refuse("InvalidArgument");
        const Custom = { Rule: { Formula: "" }, Format: { Fill: { Color: "" }, Font: { Color: "" } } };
        sheet.conditionalFormats.push({ area, ...Custom });
        return { Id: String(sheet.conditionalFormats.length), Custom };
      },
    };
  }

  GetSpillParentOrNullObject() {
    const { anchor } = this.sheet.at(this.area.top, this.area.left);
    return anchor ? this.#other({ ...this.area, top: anchor.row, left: anchor.column }) : null;
  }

  GetSpillingToRangeOrNullObject() {
    const { spill } = this.sheet.at(this.area.top, this.area.left);
    return spill ? this.#other(spill) : null;
  }

  GetSpecialCellsOrNullObject(kind) {
    if (kind !== "Formulas") refuse("InvalidArgument");
    return this.sheet.hasFormulas(this.area) ? { AreaCount: 1, _KeepReference() {} } : null;
  }

  GetSurroundingRegion() {
    return this.#other(growRegion(this.area, (row, column) => this.sheet.at(row, column).value !== null));
  }

  GetTables() {
    return collection(tablesTouching(this.sheet, this.area).map((table) => tableOf(this.excel, this.sheet, table)));
  }

  /** As reported of Excel, it misses a merge that starts outside the range. */
  GetMergedAreasOrNullObject() {
    const found = this.sheet.merged
      .map((address) => areaAt(address, this.sheet.name))
      .filter((merged) => overlap(this.area, { ...merged, rows: 1, columns: 1 }));
    return found.length > 0 ? { Address: found.map(fullAddressOf).join(","), _KeepReference() {} } : null;
  }

  Select() {
    this.excel.selection = [addressOf(this.area)];
  }

  _KeepReference() {}

  _ValidateArraySize() {}

  // The client cuts a large write into blocks with these three.
  GetRow(row) {
    return this.#other({ ...this.area, top: this.area.top + row, rows: 1 });
  }

  GetCell(row, column) {
    return this.#other({ ...this.area, top: this.area.top + row, left: this.area.left + column, rows: 1, columns: 1 });
  }

  GetBoundingRect({ area: last }) {
    return this.#other({
      ...this.area,
      rows: last.top + last.rows - this.area.top,
      columns: last.left + last.columns - this.area.left,
    });
  }

  #other(area) {
    return new Range(this.excel, this.sheet, area);
  }

  #read(show) {
    // Whole columns read as null.
    if (this.area.rows === 1_048_576) return null;
    this.excel.carry(this.area, "ResponsePayloadSizeLimitExceeded");
    return this.sheet.map(this.area, show);
  }

  #write(given, change) {
    const { top, left, rows, columns } = this.area;
    const grid = Array.isArray(given) ? given : times(rows, () => times(columns, () => given));
    if (grid.length !== rows || grid[0].length !== columns) refuse("InvalidArgument");
    if (this.sheet.isProtected) refuse("AccessDenied");
    this.excel.carry(this.area, "RequestPayloadSizeLimitExceeded");
    grid.forEach((row, down) =>
      row.forEach((entry, across) => entry !== null && change(top + down, left + across, entry)),
    );
    this.excel.noteChange(this.sheet, addressOf(this.area));
  }
}

function tableOf(excel, sheet, { name, address, showTotals = false }) {
  return {
    Id: name,
    Name: name,
    ShowHeaders: true,
    ShowTotals: showTotals,
    Worksheet: worksheetOf(excel, sheet),
    GetRange: () => new Range(excel, sheet, areaAt(address, sheet.name)),
    ConvertToRange() {
      removeTable(sheet, name);
      excel.noteChange(sheet, address);
      return this.GetRange();
    },
  };
}

function namesOf(excel, sheet) {
  const items = excel.names
    .filter((defined) => defined.sheet === sheet)
    .map((defined) => ({
      Id: defined.name,
      Name: defined.name,
      get Formula() {
        return defined.formula;
      },
      set Formula(formula) {
        defined.formula = formula;
      },
    }));
  const all = collection(items, { GetItem: (name) => all.itemAt(name) });
  return all;
}

function worksheetOf(excel, sheet) {
  return {
    Id: sheet.id,
    Name: sheet.name,
    Visibility: sheet.isHidden ? "Hidden" : "Visible",
    Names: namesOf(excel, sheet.name),
    Protection: { Protected: sheet.isProtected },
    Tables: {
      Add({ area }, hasHeaders) {
        if (sheet.isProtected) refuse("AccessDenied");
        if (!hasHeaders || tablesTouching(sheet, area).length > 0) refuse("InvalidArgument");
        const table = addTable(excel, area);
        excel.noteChange(sheet, table.address);
        return tableOf(excel, sheet, table);
      },
    },
    Activate: () => void (excel.active = sheet),
    Delete: () => void excel.sheets.delete(sheet.name),
    GetRange: (address) => new Range(excel, sheet, areaAt(address, sheet.name)),
    GetUsedRangeOrNullObject() {
      const used = sheet.usedArea();
      return used && new Range(excel, sheet, used);
    },
  };
}

export function workbookOf(excel) {
  const sheets = () => [...excel.sheets.values()];
  return {
    Name: "Report.xlsx",
    Names: namesOf(excel, null),
    CreateAndOpenWorkbook: (base64) => void excel.openedFiles.push(Buffer.from(base64, "base64")),
    _RemoveReference() {},
    _GetObjectByReferenceId: (id) => excel.references.get(id),
    GetSelectedRange() {
      if (excel.selection.length > 1) refuse("InvalidSelection");
      return new Range(excel, excel.active, areaAt(excel.selection[0], excel.active.name));
    },
    get Tables() {
      const tables = sheets().flatMap((sheet) => sheet.tables.map((table) => tableOf(excel, sheet, table)));
      return collection(tables, { GetItemOrNullObject: (name) => tables.find(({ Name }) => Name === name) ?? null });
    },
    get Worksheets() {
      const all = collection(
        sheets().map((sheet) => worksheetOf(excel, sheet)),
        {
          GetItem: (name) => all.itemAt(name),
          _RegisterDataChangedEvent: () => void (excel.isWatched = true),
          GetActiveWorksheet: () => worksheetOf(excel, excel.active),
          Add: (name) =>
            excel.sheets.has(name) ? refuse("ItemAlreadyExists") : worksheetOf(excel, excel.addSheet(name)),
        },
      );
      return all;
    },
  };
}
