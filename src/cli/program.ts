// The subcommands and their flags. Each is loaded only when it is called, so that a small case returns at once.
import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { InputError } from "../solver/errors";
import { decimalNumber, parseLengthUnit, parsePart, parsePoints, repeated, wholeNumber } from "./arguments";
import { EXIT, flush, printError, type ExitStatus } from "./terminal";

const HELP_FOOTER = `
Exit status:
  0    the study gave an answer
  1    it did not converge
  2    bad input
  130  stopped by Ctrl-C; the finished points of a sweep are kept`;

let status: ExitStatus = EXIT.answer;

/** Commander passes the arguments, then the options, to a command, which returns the exit status. */
const lazily =
  <Words extends unknown[]>(load: () => Promise<{ default: (...words: Words) => Promise<ExitStatus> }>) =>
  async (...words: Words): Promise<void> => {
    status = await (await load()).default(...words);
  };

const json = new Option("--json", "print the result as one JSON object");

const program = new Command("vena")
  .description("Two-dimensional laminar flow of Newtonian, shear-thinning and viscoelastic fluids.")
  .version(version)
  .addHelpText("after", HELP_FOOTER)
  .showHelpAfterError("Add --help to see what is accepted.")
  .exitOverride();

program
  .command("run")
  .description("solve a case or a project")
  .argument("<file>", "a case (.json) or a project (.vena)")
  .addOption(json)
  .option("-o, --out <project>", "save the case and its result as a .vena project")
  .option("--set <path=value>", "change a field, as in parameters.gap=0.001; may be repeated", repeated)
  .option("--threads <count>", "threads to use (default: one per core, up to 8 within a solve)", wholeNumber(1, 256))
  .option("--part <I/N>", "solve only the I-th of N stretches of the sweep; needs --out", parsePart)
  .action(lazily(() => import("./commands/run")));

program
  .command("show")
  .description("print the stored result of a project without solving")
  .argument("<project>", "a .vena file")
  .addOption(json)
  .action(lazily(() => import("./commands/show")));

program
  .command("mesh")
  .description("mesh a flow case and print the quality of its cells")
  .argument("<file>", "a case (.json) or a project (.vena)")
  .addOption(json)
  .option("-o, --out <mesh>", "write the mesh as .msh (Gmsh) or .vtu (ParaView)")
  .action(lazily(() => import("./commands/mesh")));

program
  .command("export")
  .description("write a figure, data or the whole report")
  .argument("<file>", "a project (.vena), or a case for its geometry or mesh")
  .requiredOption("-o, --out <file>", "ending in .svg, .png, .pdf, .gif, .csv, .vtu, .pvd, .dxf or .html")
  .option("--figure <id>", "one of the project's figures (default: the first)")
  .option("--field <name>", "a field of the result, such as speed")
  .option("--table <name>", "a table of the result, such as sweep")
  .option("--frame <value>", "the swept value or the time to show", decimalNumber)
  .option("--width <mm>", "the width on paper", decimalNumber)
  .option("--dpi <count>", "the resolution of a PNG or a GIF", wholeNumber(30, 2400))
  .action(lazily(() => import("./commands/export")));

program
  .command("import")
  .description("make a flow case from a drawing or a mesh, and report what was left out")
  .argument("<file>", "a drawing (.dxf) or a Gmsh mesh (.msh)")
  .requiredOption("-o, --out <case>", "the case (.json) or project (.vena) to write")
  .option("--unit <unit>", "the unit of the file's numbers, such as mm, um or in, whatever it says", parseLengthUnit)
  .option("--at <x,y>", "take the region round this point of a drawing; repeat it for more", parsePoints)
  .option("--layer <name>", "read only this layer of a drawing; repeat it for more", repeated)
  .option("--region <name>", "take this physical surface of a mesh; repeat it for more", repeated)
  .action(lazily(() => import("./commands/import")));

program
  .command("fit")
  .description("fit a fluid to a rheometer's data: shear rate and viscosity, or frequency, G' and G'', or both")
  .argument("<data...>", "text tables such as .csv, or workbooks (.xlsx, .xls)")
  .option("--model <name>", "power-law, carreau-yasuda, cross, herschel-bulkley, casson, or a polymer such as giesekus")
  .option("--list", "print the steps of the files, and fit nothing")
  .option(
    "--step <which>",
    "a step's number or name, a sheet's name, or a list such as 1,3-5; may be repeated",
    repeated,
  )
  .option("--master-curve", "shift a sweep from each temperature onto one curve, and fit the shift")
  .option("--reference <temperature>", "that of the master curve, as in 190C (default: the first step's)")
  .option("--shift <name>", "arrhenius, wlf or exponential (default: the simpler of the first two that fits)")
  .option("--modes <count>", "the number of relaxation modes of a polymer", decimalNumber)
  .option("--frequency-unit <unit>", "Hz or rad/s, in place of what the table says")
  .option("--columns <choices>", "which column is which, as in frequency=1:Hz,storage=3:kPa,loss=4")
  .option("--decimal <mark>", "point or comma, where the table leaves it in doubt")
  .option("--density <value>", "the density to give the fluid, in kg/m³", decimalNumber)
  .addOption(json)
  .action(lazily(() => import("./commands/fit")));

program
  .command("merge")
  .description("join the parts of a sweep made by run --part")
  .argument("<parts...>", "the .vena file of every part, in any order")
  .requiredOption("-o, --out <project>", "the .vena file to write")
  .addOption(json)
  .action(lazily(() => import("./commands/merge")));

program
  .command("serve")
  .description("serve the workbench to a browser on this computer")
  .argument("[file]", "a project or case to open")
  .option("--port <number>", "the port to listen on (default: any free one)", wholeNumber(0, 65535))
  .option("--open", "open the address in the default browser")
  .action(lazily(() => import("./commands/serve")));

function statusOf(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badInput;
  if (error instanceof InputError) return printError(error.message, EXIT.badInput);
  return printError(`Vena met a fault of its own: ${(error as Error).message}`, EXIT.noAnswer);
}

void program
  .parseAsync()
  .catch((error: unknown) => (status = statusOf(error)))
  .then(flush)
  .then(() => process.exit(status));
