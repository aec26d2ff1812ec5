const CACHE_LINE = 64;

/** Hands out addresses before there is a memory. Nothing lies at address 0. */
export class Arena {
  constructor(public end = CACHE_LINE) {}

  reserve(bytes: number): number {
    const address = this.end;
    this.end += Math.ceil(bytes / CACHE_LINE) * CACHE_LINE;
    return address;
  }
}
