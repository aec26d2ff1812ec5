/** A walk is given up when, at its recent pace, the rest would take more factorisations than this. */
const MOST_AHEAD = 200;
/** The pace is judged over this many of the latest: few where the end is far, and more as it comes near. */
const windowAt = (distance: number): number => 20 + 130 * Math.exp(-distance);

/** Judges a walk by its work and not by the clock, so that a case ends in the same way on any machine. */
export class Headway {
  private readonly marks: { spent: number; distance: number }[] = [];

  /**
   * @param spent the factorisations so far.
   * @param distance the logarithm of the factor by which a ramp has still to grow.
   */
  isHopeless(spent: number, distance: number): boolean {
    const since = this.marks.findLast((mark) => spent - mark.spent >= windowAt(distance));
    this.marks.push({ spent, distance });
    return since !== undefined && distance * (spent - since.spent) > MOST_AHEAD * (since.distance - distance);
  }
}
