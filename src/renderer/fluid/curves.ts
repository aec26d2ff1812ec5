import { extent } from "../../figure/statistics";
import type { Range } from "../../solver/figures";
import type { Column, Label } from "../../solver/result";
import { constitution } from "../../solver/rheology/constitution";
import { ratesOf, type MeasuredData, type Measurements } from "../../solver/rheology/fit/data";
import type { Fluid } from "../../solver/rheology/schema";
import { shearResponse } from "../../solver/rheology/steady-shear";
import { dynamicModuli, extensionalViscosity } from "../../solver/rheology/viscometric";
import type { UnitSystem } from "../../solver/units";
import { logPlot, logSpaced, type Plot } from "./log-plot";
import { FREQUENCY, measuredPlot, SHEAR_RATE } from "./measured-plot";

/** One of the four panes: a plot, or the reason that this fluid has none. */
export interface Pane {
  title: string;
  plot?: Plot;
  note?: string;
  /** Its x axis is the shear rate, on which the flow's range can be marked. */
  inShear?: boolean;
}

const EXTENSION_RATE: Column = { name: "rate", title: "Extension rate", unit: "1/s" };

/** Whole decades that take in the flow's rate and the bends of the fluid's curves. */
function rateRange(fluid: Fluid, flowRate: number): Range {
  const { modes, viscous } = constitution(fluid);
  const times = [...modes.map((mode) => mode.relaxationTime), viscous.parameters.timeConstant];
  const bends = times.filter((time) => time > 0).map((time) => -Math.log10(time));
  const centre = Math.log10(flowRate);
  const [low, high] = extent([centre, ...bends.filter((bend) => Math.abs(bend - centre) < 8)]);
  return [10 ** Math.round(low - 2), 10 ** Math.round(high + 2)];
}

/** What a rheometer would measure for this fluid, over what one did measure. */
export function viscometricPanes(
  fluid: Fluid,
  flowRate: number,
  units: UnitSystem,
  measured: MeasuredData = {},
): Pane[] {
  const rates = logSpaced(rateRange(fluid, flowRate));
  const { modes, secondOrder } = constitution(fluid);
  const elastic = modes.length > 0 || secondOrder !== undefined;

  function pane(title: string, x: Column, lines: [Label, number[]][], yLabel?: string, at = rates): Pane {
    const columns = [x, ...lines.map(([label], k) => ({ name: `y${k}`, ...label }))];
    const rows = at.map((rate, i) => [
      rate,
      ...lines.map(([, values]) => (Number.isFinite(values[i]) ? values[i] : null)),
    ]);
    const curves = columns.slice(1).map(({ name, symbol }) => ({ y: name, label: symbol }));
    return { title, plot: logPlot({ title, columns, rows }, curves, units, yLabel), inShear: x === SHEAR_RATE };
  }
  function withPoints(plain: Pane, data?: Measurements): Pane {
    if (!data) return plain;
    const [low, high] = extent(ratesOf(data));
    return {
      ...plain,
      plot: measuredPlot(data, fluid, units, extent([low / 2, high * 2, flowRate / 10, flowRate * 10])),
    };
  }
  const label = (symbol: string, unit: string): Label => ({ title: "", symbol, unit });

  function extension(): Pane {
    const viscosity = extensionalViscosity(fluid);
    // The viscosity can climb by decades within a narrow range of rates, so sample it twice as finely.
    const fine = logSpaced(extent(rates), modes.length > 2 ? 100 : 200);
    const values = fine.map(viscosity);
    const note = values.includes(Infinity) ? "Grows without bound" : undefined;
    return {
      ...pane("Extensional viscosity", EXTENSION_RATE, [[label("η_E", "Pa·s"), values]], undefined, fine),
      note,
    };
  }

  const shear = rates.map(shearResponse(fluid));
  const viscosities = shear.map((state) => state.viscosity);
  const viscous = withPoints(
    pane("Shear viscosity", SHEAR_RATE, [[label("η", "Pa·s"), viscosities]]),
    measured.flowCurve,
  );
  const stress: [Label, number[]] = [label("τ", "Pa"), shear.map((state) => state.stress)];
  if (!elastic) {
    const none = {
      title: "Elasticity",
      note: "This fluid has no memory, so it has no normal stress in shear and no storage modulus.",
    };
    return [viscous, pane("Shear stress", SHEAR_RATE, [stress]), extension(), none];
  }

  const moduli = rates.map(dynamicModuli(fluid));
  const stresses: [Label, number[]][] = [[label("N_1", "Pa"), shear.map((state) => state.firstNormalStress)], stress];
  const oscillation: [Label, number[]][] = [
    [label("G′", "Pa"), moduli.map(({ storage }) => storage)],
    [label("G″", "Pa"), moduli.map(({ loss }) => loss)],
  ];
  return [
    viscous,
    pane("First normal stress and shear stress", SHEAR_RATE, stresses, "Stress"),
    extension(),
    withPoints(pane("Storage and loss moduli", FREQUENCY, oscillation, "Modulus"), measured.oscillation),
  ];
}
