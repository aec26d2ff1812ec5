import type { Round, Team } from "../../solver/linalg/team";
import { startTeam } from "../threads/team";

/**
 * A team that does each round on no more threads than are free for it just then, so that the last solves of a pool take
 * over the cores of those that have ended. A team's answer does not depend on its size.
 */
export function elasticTeam(whole: Team, freeThreads: () => number): Team {
  const teams = new Map([[whole.size, whole]]);
  function current(): Team {
    const free = Math.max(1, freeThreads());
    // Each size has workers of its own, so there are few sizes.
    const size = free >= whole.size ? whole.size : 2 ** Math.floor(Math.log2(free));
    const team = teams.get(size) ?? startTeam(size);
    teams.set(size, team);
    return team;
  }
  return {
    size: whole.size,
    engage(task, data) {
      const rounds = new Map<Team, Round>();
      return (step, count) => {
        const team = current();
        const round = rounds.get(team) ?? team.engage(task, data);
        rounds.set(team, round);
        round(step, count);
      };
    },
    touchAhead: (pages) => current().touchAhead(pages),
  };
}
