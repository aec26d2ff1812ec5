import type { Heading } from "../table/headings";

export type Role = "rate" | "viscosity" | "stress" | "frequency" | "storage" | "loss";

interface RoleDefinition {
  title: string;
  /** Matches a heading in lower case, with its primes as ' and with no spaces. */
  names: RegExp;
  /** The size of each unit in the first, which is the SI one. */
  units: Readonly<Record<string, number>>;
}

const STRESS_UNITS = { Pa: 1, mPa: 1e-3, kPa: 1e3, MPa: 1e6, GPa: 1e9, "dyn/cm²": 0.1, bar: 1e5, psi: 6894.757 };

export const ROLES: Readonly<Record<Role, RoleDefinition>> = {
  rate: {
    title: "Shear rate",
    names: /(shear|strain)rate|^(rate|sr|gp|g(amma)?(dot|p)|γ(dot)?|ɣ|d(γ|gamma)\/dt)$|scherrate|schergeschw/,
    units: { "1/s": 1, "1/min": 1 / 60 },
  },
  viscosity: {
    title: "Viscosity",
    names: /^(?!.*(complex|komplex|kinematic|extension|elongation|[*'])).*vis[ck]|^(eta|η|mu|μ)(app)?$/,
    units: { "Pa·s": 1, "mPa·s": 1e-3, "kPa·s": 1e3, "MPa·s": 1e6, cP: 1e-3, P: 0.1 },
  },
  stress: { title: "Shear stress", names: /shearstress|^(stress|tau|τ|sigma|σ)$|schubspannung/, units: STRESS_UNITS },
  frequency: {
    title: "Frequency",
    names: /fr[eé]q|^(omega|ω|w|f)$|^(at)?(omega|ω|w)(at)?$/,
    units: { "rad/s": 1, Hz: 2 * Math.PI, mHz: 2e-3 * Math.PI, kHz: 2e3 * Math.PI },
  },
  storage: {
    title: "Storage modulus G′",
    names: /storage|elasticmod|speichermod|(^|modulus)g'(?!'|\/)|^g(p|1|prime)$/,
    units: STRESS_UNITS,
  },
  loss: {
    title: "Loss modulus G″",
    names: /^loss$|lossmod|viscousmod|verlustmod|(^|modulus)g''(?!\/)|^g(pp|2|doubleprime)$/,
    units: STRESS_UNITS,
  },
};

const plainName = (name: string): string =>
  name
    .replace(/[′’‘´`]/g, "'")
    .replace(/["″”“]/g, "''")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\s_.,:\\-]|\p{M}/gu, "");

/** One spelling for "Pa s", "Pa.s" and "Pa-s", and for "s⁻¹" and "1/sec". */
const plainUnit = (unit: string): string =>
  unit
    .replace(/(Pa)[^ -~]+(s)$/i, "$1$2") // a dot in any code page
    .normalize("NFKC")
    .replace(/sec/i, "s")
    .replace(/[\s·.*]*s\^?\(?[-−]1\)?$/i, "/s")
    .replace(/^\/s$/i, "1/s")
    .replace(/^rad_s$/i, "rad/s")
    .replace(/[\s·⋅∙•.*^_-]/g, "");

const SYNONYMS = new Map(
  Object.entries({
    "n/m2": "Pa",
    "ns/m2": "Pa·s",
    poise: "P",
    cps: "cP",
    "dyne/cm2": "dyn/cm²",
    "dynes/cm2": "dyn/cm²",
  }),
);

/** The role's own name for a unit as written. Undefined if it has no such unit, or if "mpa" could be either. */
export function findUnit(role: Role, written: string): string | undefined {
  const known = Object.keys(ROLES[role].units);
  const wanted = plainUnit(SYNONYMS.get(plainUnit(written).toLowerCase()) ?? written);
  if (role === "frequency" && wanted.toLowerCase() === "1/s") return "rad/s";
  const exact = known.find((unit) => plainUnit(unit) === wanted);
  const loose = known.filter((unit) => plainUnit(unit).toLowerCase() === wanted.toLowerCase());
  // No rheometer reports a viscosity in MPa·s without minding its capitals.
  return exact ?? (loose.length === 1 || role === "viscosity" ? loose[0] : undefined);
}

export const isNamed = (role: Role, { name }: Heading): boolean => ROLES[role].names.test(plainName(name));
