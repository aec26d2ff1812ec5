import "zod";

declare module "zod" {
  interface GlobalMeta {
    /** The field matters only while each sibling named here has one of the listed values. */
    when?: Readonly<Record<string, readonly (string | number | boolean)[]>>;
    /** What the field is called in an axisymmetric case. */
    round?: { title: string; symbol: string };
    /** The words for the values of a choice, where the values themselves read poorly. */
    labels?: Record<string, string>;
  }
}
