/** The kernels work on strips of this many rows, and pad pivots and border to whole strips. */
export const STRIP = 8;
export const padded = (count: number): number => (count + STRIP - 1) & -STRIP;

/** The size of the record `Front` in ../kernels/records.ts, and the bytes at which some of its fields begin. */
export const FRONT_BYTES = 96;
export const Field = { border: 4, matrix: 60, first: 68, area: 72, flops: 80, peak: 88 } as const;

/**
 * One step of the elimination: a dense matrix over the unknowns of a separator (the pivots) and of its border.
 * There are thousands, of which only the top of the tree is read here. The record explains the fields.
 */
export class Front {
  readonly first: number;
  readonly border: number;
  readonly area: number;
  readonly flops: number;
  readonly peak: number;

  /** @param index its place in postorder, by default that of the root. */
  constructor(
    private readonly records: DataView,
    readonly index = records.byteLength / FRONT_BYTES - 1,
  ) {
    const at = FRONT_BYTES * index;
    this.first = records.getUint32(at + Field.first, true);
    this.border = records.getUint32(at + Field.border, true);
    this.area = records.getFloat64(at + Field.area, true);
    this.flops = records.getFloat64(at + Field.flops, true);
    this.peak = records.getFloat64(at + Field.peak, true);
  }

  /** With records of its own. */
  copy(): Front {
    const { buffer, byteOffset, byteLength } = this.records;
    return new Front(new DataView(buffer.slice(byteOffset, byteOffset + byteLength)), this.index);
  }

  get children(): Front[] {
    if (this.first === this.index) return [];
    const right = new Front(this.records, this.index - 1);
    return [new Front(this.records, right.first - 1), right];
  }
}
