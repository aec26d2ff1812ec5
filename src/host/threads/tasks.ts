import { assemblyTask } from "../../solver/fem/assembly-task";
import { kernelTask } from "../../solver/linalg/kernel-task";
import type { Task } from "../../solver/linalg/team";

/** Every task that a team can be given. Worker threads load these and what they import, so keep them light. */
export const TASKS: readonly Task<never>[] = [kernelTask, assemblyTask];
