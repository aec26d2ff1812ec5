import { describe, expect, it } from "vitest";
import { dragStep, type Drag, type DragInput, type Grip } from "./drag";
import { framing, linePath, toPixel, toPlane, zoomed } from "./view";

describe("a drag", () => {
  const grip: Grip<string> = {
    cursor: "move",
    press: "press",
    click: () => "click",
    drag: ({ at }) => `drag ${at[0]}`,
  };
  const pointer = (x: number) => ({ at: [x, 0] as [number, number], reach: 1, grid: 1, free: false });
  const move = (x: number): DragInput<string> => ({ is: "move", pointer: pointer(x) });

  function play(...inputs: DragInput<string>[]): string[] {
    let state: Drag<string> = { is: "idle" };
    return [{ is: "press", pointer: pointer(0), grip } as const, ...inputs].flatMap((input) => {
      const { next, edit, ending } = dragStep(state, input);
      state = next;
      return [edit, ending].filter((one) => one !== undefined);
    });
  }

  it("is a click if the pointer only shakes", () => {
    expect(play(move(0.3), { is: "release" })).toEqual(["press", "click", "commit"]);
  });

  it("stays a drag when the pointer comes back", () => {
    expect(play(move(2), move(0), { is: "release" })).toEqual(["press", "drag 2", "drag 0", "commit"]);
  });

  it("does nothing more once it is cancelled", () => {
    expect(play(move(2), { is: "cancel" }, move(3), { is: "release" })).toEqual(["press", "drag 2", "abandon"]);
  });
});

describe.each([1e-6, 1, 1e3])("a view of a shape of size %d", (size) => {
  const view = framing({ left: 0, right: 4 * size, bottom: 0, top: size }, { width: 800, height: 600 });

  it("frames it at true aspect, with y upwards", () => {
    const [[left, bottom], [right, top]] = [toPixel(view, [0, 0]), toPixel(view, [4 * size, size])];
    expect((right - left) / (bottom - top)).toBeCloseTo(4);
    expect([left > 0, right < 800]).toEqual([true, true]);
  });

  it("zooms about the pointer", () => {
    const [x, y] = toPixel(zoomed(view, 3, [100, 50]), toPlane(view, [100, 50]));
    expect([x, y]).toEqual([expect.closeTo(100), expect.closeTo(50)]);
  });

  it("cuts a long line off at its edge", () => {
    expect(linePath(view, [[-1e6 * size, size / 2, 1e6 * size, size / 2]])).toBe("M-8.0 300.0L808.0 300.0");
  });
});
