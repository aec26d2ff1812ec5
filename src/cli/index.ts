#!/usr/bin/env node
// The `vena` command.
import { loadBuilt } from "./built-code";

loadBuilt("../chunks/program.js");
