// What instruments and people call their columns, in English, German, French, Spanish, Italian, Portuguese, Dutch,
// the Scandinavian languages, Polish and Russian. Each pattern matches the `plainName` of a heading.

/** In lower case, with primes as ', and without accents, spaces or punctuation. */
export const plainName = (name: string): string =>
  name
    .replace(/[′’‘´`]/g, "'")
    .replace(/["″”“]/g, "''")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\s_.,:\\-]|\p{M}/gu, "");

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"));

/** "De cisaillement", "di taglio" and so on, which follow their noun. */
const OF_SHEAR = "(de|di)?(cisaill|cizall|cisalh|cort|taglio|scorrimento|deforma)";

export const RATE = anyOf(
  "(shear|strain)(rate|speed)|rateofshear|velocitygradient",
  "^(rate|sr|gp|g(amma)?(dot|p|punkt|point)|γ(dot)?|ɣ|d(γ|gamma)/dt)$",
  "scher(rate|geschw|gefa)|geschwindigkeitsgefa",
  `(vitesse|taux|gradiente?|velocidade?|velocita|ta[sx]a|tasso|rapidez)${OF_SHEAR}|gradiente?d[ei](vitesse|veloci)`,
  "schuifsnelheid|(skjuv|skjær|forskydnings)(hastighe|rate)|(szybkosc|predkosc)scinania|скоростьсдвига",
);

export const VISCOSITY = anyOf("vis[ckz]|zahigkeit|lepkosc|вязкость", "^(eta|η|mu|μ)(app)?$");

export const STRESS = anyOf(
  "shearstress|^(stress|tau|τ|sigma|σ|contrainte|esfuerzo|tension|tensao|sforzo)$",
  "(schub|scher)spannung",
  `(contrainte|esfuerzo|tensione?|tensao|sforzo)(${OF_SHEAR}|tangen)`,
  "schuifspanning|(skjuv|skjær|forskydnings)sp|naprezenie(scin|stycz)|напряжениесдвига",
);

export const FREQUENCY = anyOf(
  "fre[qck]|pulsa[tczs]|hoeksnelheid|czest(otliw)?osc|частота",
  "^(w|f|ν|nu)$|^(at)?(omega|ω|w)(at)?$",
);

export const STORAGE = anyOf(
  "storage|elasticmod|modul[^(]{0,20}\\((compo[a-z]+)?elasti|(^|modul(us|e|o)?)g'(?!'|/)|^g(p|1|prime)$",
  "speichermod|elastischer?mod|modul[eo](de|di)?(conserva|stockage|almacen|armazen|accumulo|immagazz|elasti)",
  "opslagmod|lagringsmod|modułzachow|модуль(накопления|упругости)",
);

export const LOSS = anyOf(
  "^loss$|lossmod|viscousmod|modul[^(]{0,20}\\((compo[a-z]+)?vis[ckq]|(^|modul(us|e|o)?)g''(?!/)|^g(pp|2|doubleprime)$",
  "verlustmod|vis[ck](oser|euze)mod|modul[eo](de|di)?(pert|perd|dissipa|vis[cq])",
  "verliesmod|(forlust|ta[bp]s)mod|modułstrat|модульпотерь",
);

export const TEMPERATURE = anyOf("^(?!1/|inverse|recipro).*(temp(?!s|o)|температура)", "^(t|θ|ϑ)$");

export const COMPLEX = anyOf("[ck]omple[xjs]|zespol|комплекс|\\*");

/** Of a rate, a viscosity or a stress that is not that of steady shear. */
export const NOT_STEADY_SHEAR = anyOf(
  COMPLEX.source,
  "[ck]inemat|extension|elongation|dehn|os[cz]illat|amplitud|normal(?!i)|modul|'",
  "(component|ratio|index)\\)?$|relativ|intrinsic|specific",
);

/** Of a storage or loss quantity that is no modulus of shear. */
export const NOT_SHEAR_MODULUS = anyOf("complian|nachgieb|viscosity");

/** What an instrument reports beside the data. A column so named is never taken for a rate or a frequency by guess. */
export const ROTOR_SPEED = anyOf(
  "speed|rpm|veloci|vitesse|rota[tczs]|drehzahl|toerental|giri|obrot|varvtal|оборот|^n$",
);
export const OTHER_QUANTITY = anyOf(
  "torque|moment|couple|coppia|^(step|run)?time|zeit|temp|strain|deforma|^(point|meas)|^(no|nr|#|index)$|phase|^tan|^gap",
);

/** A capillary's values before the corrections of Bagley and Rabinowitsch. */
export const APPARENT = anyOf("app?arent|scheinbar|schijnba|pozorn|uncorr|app$");
/** What the instrument was asked for, as against what it measured. */
export const COMMANDED = anyOf("target|^set|\\(set|setpoint|cmd|command|soll|vorgabe|consign");
/** A statistic of a column, or a curve fitted to it. */
export const DERIVED = anyOf("error|std|deviation|uncertain|fehler|fitted|\\(fit|fit$|model");

export const ANGULAR = anyOf("angul|angol|omega|ω|^(at)?w|kreis|winkel|pulsa|hoek|vinkel|katow|углов|кругов");

/** A column whose value names the step that a row belongs to. */
export const STEP_LABEL = anyOf(
  "^(action|step|interval+[eo]?|seg(mento?)?|sample|test|run|series|sweep|experiment|result)(name|description|n[or]|number|id|#)?$",
  "^(abschnitt|schritt|probe|etape|echantillon|paso|muestra|campione|amostra|monster)$",
);
