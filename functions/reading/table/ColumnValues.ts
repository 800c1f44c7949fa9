import { inThousands } from "../../../src/checks";
import { InputError } from "../../../src/errors";
import { Problem, quote, type BadCell } from "../../runtime/faults";
import type { Column } from "../../vocabulary/column";
import { nonNegative, optional, positive, type Field } from "../../vocabulary/fields";
import { isEmpty } from "../cells/cell";
import { CellReader, hasOwnUnit } from "../cells/CellReader";
import { SURENESS } from "../labels/Labels";
import type { StatedUnit } from "../labels/statedUnit";
import type { Currency } from "../notations/currency";
import { howToIgnore, settingsRow } from "../settings/advice";
import { mayBeDropped } from "./chooseColumn";
import type { Found, Header } from "./Header";
import { OuterUnits } from "./OuterUnits";
import { isInPercent } from "./percentLabel";
import type { Records } from "./records";
import { isBulk, Units, type Basis, type ByRow, type Conversion, type UnitContext } from "./Units";

/** One slot that is read, and how. */
export interface Source {
  slot: number;
  unit: StatedUnit;
  inPercent: boolean;
  reader: CellReader<unknown>;
  convert?: Conversion["convert"];
}

/** A column of the spec, with the slots and the setting that give it its values. */
export interface BoundColumn {
  key: string;
  column: Column<unknown>;
  /** Several for a numbered column, which add up; none where only the settings give it. */
  sources: Source[];
  /** The value for a row whose cells are blank or 0. */
  fill?: (row: number) => unknown;
  unit: StatedUnit;
}

export interface ColumnsContext {
  currency: Currency;
  period?: number;
  basis?: Basis;
  /** The table whose units this one is converted to. */
  like?: ColumnValues;
  /** The row of `like` that a row of this one gives prices for. */
  ownerRow?(row: number): number;
  fault(row: number, key: string, problem: Problem | string, slot?: number): BadCell;
}

/** Turns a table's cells into values in Lading's own units, one column of one row at a time. */
export class ColumnValues {
  readonly bound = new Map<string, BoundColumn>();
  readonly units: Units;
  private readonly lines: number[];
  private readonly titleUnit: number | undefined;

  constructor(
    private readonly header: Header,
    records: Records,
    private readonly context: ColumnsContext,
  ) {
    const { spec, columns } = header;
    this.lines = records.lines;
    const outer = new OuterUnits(header, records);
    this.titleUnit = "priceUnit" in columns ? outer.priceUnit : undefined;
    const values = header.context.values;
    const stated = outer.columns();
    const given = [...(values ?? [])].map(([key, { unit }]) => ({ column: columns[key], unit }));
    const unitContext: UnitContext = {
      length: context.basis?.length,
      countsWorkdays: context.basis?.countsWorkdays,
      like: context.like?.units,
      period: context.period,
      countsPieces: spec.countsPieces,
      knowsPacks: Object.values(spec.kind?.columns ?? columns).some(({ sizesPack }) => sizesPack),
      packSize: (pack) => this.packSize(pack),
    };
    this.units = new Units([...stated, ...given], unitContext);

    // The price unit comes first, since prices are converted by it.
    const keys = Object.keys(columns).filter((key) => header.has(key));
    for (const key of keys.sort((one, other) => Number(other === "priceUnit") - Number(one === "priceUnit"))) {
      const sources = stated
        .filter((each) => each.key === key)
        .map((each) => this.sourceOf(each))
        .filter((source) => source !== undefined);
      const unit = sources[0]?.unit ?? values?.get(key)?.unit;
      if (unit) this.bound.set(key, { key, column: columns[key], sources, unit, fill: this.fillOf(key) });
    }
  }

  /** A column's value in a row. Throws what is wrong with its cell. */
  value({ key, column, sources, fill }: BoundColumn, row: number): unknown {
    const { layout } = this.header;
    const line = this.lines[row];
    if (fill && sources.every(({ slot }) => isEmpty(layout.at(line, slot)))) return fill(row);
    let sum: unknown;
    for (let index = 0; index < sources.length; index++) {
      const { slot, reader, convert } = sources[index];
      const cell = layout.at(line, slot);
      let value = reader.read(cell);
      if (value instanceof Problem) throw this.context.fault(row, key, value, slot);
      if (hasOwnUnit(column, cell)) value = this.units.inOwnDays(value, cell);
      else if (convert && typeof value === "number" && !isEmpty(cell)) value = convert(value, row);
      sum = sum === undefined ? value : Number(sum) + Number(value ?? 0);
    }
    return sum;
  }

  /** How to bring a figure in a stated unit to a column's own, or the end of a sentence that says why it cannot be. */
  conversion(column: Column<unknown>, unit: StatedUnit): Conversion | string | undefined {
    const own =
      (unit.currency && this.context.currency.objection(unit.currency)) || this.units.conversion(column, unit);
    if (typeof own === "string") return own;
    const basis = column.priced && (!column.orMoney || unit.inMoney) ? this.priceBasis(column, unit) : undefined;
    if (!own || !basis) return own ?? basis;
    return {
      note: `${own.note} ${basis.note}`.trim(),
      convert: (value, row) => basis.convert(own.convert(value, row), row),
    };
  }

  /** What a price is for, as far as its own label does not say: the Price unit, a title, or the item's own price. */
  private priceBasis(column: Column<unknown>, unit: StatedUnit): Conversion | undefined {
    const { like, ownerRow, fault } = this.context;
    const priceUnit = this.bound.get("priceUnit");
    const labelled = (unit.perCount ?? 1) > 1 ? unit.perCount : undefined;
    if (priceUnit) {
      if (unit.perCount === 1 && unit.perGoods === "piece") return this.perPieceOnly(priceUnit);
      const convert = (value: number, row: number) => {
        const pieces = this.value(priceUnit, row) as number | undefined;
        if (labelled === undefined) return value / (pieces ?? this.titleUnit ?? 1);
        if (pieces === undefined || pieces === labelled) return value;
        throw fault(row, "priceUnit", `is ${pieces}, but the price's label says ${labelled}; correct one of them`);
      };
      return { convert, note: "Divided by the Price unit." };
    }
    if (unit.perCount !== undefined || unit.times !== unit.over) return undefined;
    const { titleUnit } = this;
    if (titleUnit)
      return {
        convert: (value) => value / titleUnit,
        note: `Per ${inThousands(titleUnit)} as the title says, so divided by that.`,
      };
    const base = ownerRow
      ? like?.bound.get("price")
      : column === this.header.columns.price
        ? undefined
        : this.bound.get("price");
    const convert = base?.sources[0]?.convert;
    return (
      convert && {
        convert: (value, row) => convert(value, ownerRow?.(row) ?? row),
        note: "In the unit of the item's own price.",
      }
    );
  }

  /** "Price per piece" beside a Price unit of 100 has been divided already, or its label is wrong. */
  private perPieceOnly(priceUnit: BoundColumn): Conversion {
    const convert = (value: number, row: number) => {
      const pieces = (this.value(priceUnit, row) as number | undefined) ?? 1;
      if (pieces === 1) return value;
      const ignore = howToIgnore(
        this.header.layout.labelAt(priceUnit.sources[0]?.slot) || "Price unit",
        this.header.takesSettings,
      );
      throw this.context.fault(
        row,
        "priceUnit",
        `is ${pieces}, but the price's label says per piece; if that is right, ${ignore}`,
      );
    };
    return { convert, note: "" };
  }

  private sourceOf(found: Found): Source | undefined {
    const { header, lines, context } = this;
    const { layout, account } = header;
    const { key, slot, unit } = found;
    const column = header.columns[key];
    const outcome = this.conversion(column, unit);
    if (typeof outcome === "string" && layout.slotHas(slot)) return this.reject(found, outcome);
    const conversion = typeof outcome === "string" ? undefined : outcome;
    if (conversion) account.note(slot, conversion.note);
    const saysPer = unit.perCount !== undefined || header.has("priceUnit") || this.titleUnit !== undefined;
    if (key === "price" && !saysPer && layout.slotHas(slot)) this.refuseIfPerPack(slot);

    const inPercent = unit.percent === true && !unit.inMoney && isInPercent(column, layout, slot, lines);
    if (column.rate && !unit.inMoney) account.note(slot, inPercent ? "In percent." : "As a fraction: 0.2 is 20%.");
    const own: Field<unknown> = unit.inMoney ? { ...optional(nonNegative), unit: "money" } : column;
    const reader = new CellReader(own, layout.range, inPercent, context.currency);
    // Only a column with a conversion is read through `value`, and any duration may state its own unit.
    const asItIs = own.notation === "duration" ? (value: number) => value : undefined;
    return { slot, unit, inPercent, reader, convert: conversion?.convert ?? asItIs };
  }

  /** Beside a demand in cases, a plain price is as often a case's as a piece's. */
  private refuseIfPerPack(slot: number): void {
    const { header } = this;
    const pack = header.found.get("demand")?.[0].unit.goods;
    if (!pack || pack === this.units.goods || isBulk(pack) || this.context.like) return;
    const label = header.layout.labelAt(slot);
    const [perPiece, perPack] = ["piece", pack].map((unit) => `Price per ${unit}`);
    const advice = header.takesSettings
      ? `Add ${settingsRow(perPiece, label)}, or ${perPack} in its place`
      : `Call it ${perPiece} or ${perPack}`;
    header.account.suggest(slot, [perPiece, perPack]);
    header.refuse(header.fault(slot, advice, `does not say whether it is per ${pack}, as the demand is counted`));
  }

  private reject(found: Found, problem: string): undefined {
    const { header } = this;
    const { slot, column, sureness } = found;
    const { required, priced } = column as Column<unknown>;
    const ignore = required || priced ? "" : `, or ${howToIgnore(header.layout.labelAt(slot), header.takesSettings)}`;
    const advice = `Convert the column and its label${ignore}`;
    header.account.enter(slot, { readAs: "", key: undefined });
    if (mayBeDropped(found) || (sureness === SURENESS.weaklyWorded && column.sizesPack))
      header.account.doubt(slot, `Not used: it ${problem}.`);
    else header.refuse(header.fault(slot, advice, problem));
    return undefined;
  }

  private fillOf(key: string): BoundColumn["fill"] {
    const { header } = this;
    const given = header.context.values?.get(key);
    if (!given) return undefined;
    const { unit, cell } = given;
    const column = header.columns[key];
    const value = hasOwnUnit(column, cell) ? this.units.inOwnDays(given.value, cell) : given.value;
    const conversion = typeof value === "number" ? this.conversion(column, unit) : undefined;
    if (typeof conversion === "string")
      throw header.account.refuse(key, new InputError(`${column.label} in settings ${conversion}; convert it.`));
    if (conversion && !header.found.has(key)) header.account.note(key, conversion.note);
    return conversion ? (row) => conversion.convert(value as number, row) : () => value;
  }

  /** The column that sizes a pack: one that names it, or else the only one that names any pack but a pallet. */
  packSize(pack: string): ReturnType<NonNullable<UnitContext["packSize"]>> {
    const { header, context } = this;
    const { like, ownerRow } = context;
    if (like && ownerRow) {
      const theirs = like.packSize(pack);
      return theirs && { ...theirs, valueAt: (row) => theirs.valueAt(ownerRow(row)) };
    }
    const given = [...(header.context.values ?? [])].map(([key, { unit }]) => ({
      key,
      unit,
      column: header.columns[key],
      slot: undefined,
    }));
    const inTable = header.known.filter(({ slot }) => header.layout.slotHas(slot));
    const sizes = [...inTable, ...given].filter(({ column, unit }) => column.sizesPack && unit.pack && !unit.misfit);
    const loose = sizes.filter(
      ({ unit }) => unit.pack !== "pallet" && pack !== "pallet" && (pack === "pack" || unit.pack === "pack"),
    );
    const size = sizes.find(({ unit }) => unit.pack === pack) ?? (loose.length === 1 ? loose[0] : undefined);
    if (!size) return undefined;

    const { key, slot, column, unit } = size;
    const reader = new CellReader(optional(positive), header.layout.range);
    const valueAt: ByRow = (row) => {
      const own = slot === undefined ? undefined : reader.read(header.layout.at(this.lines[row], slot));
      const value = own ?? header.context.values?.get(key)?.value;
      if (typeof value === "number") return value;
      throw context.fault(
        row,
        key,
        value instanceof Problem ? value : `is empty or 0, but it is needed to convert from ${quote(pack)}`,
        slot,
      );
    };
    return { column, unit, valueAt };
  }
}
