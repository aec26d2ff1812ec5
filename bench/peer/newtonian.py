"""The driven cavity and the backward-facing step."""
import numpy as np
import ufl
from dolfinx import fem

from meshes import RULE, flow_state, on_line, rectangles, zeros_of
from newton import Given, Rung, climb

PASSING_TOLERANCE = 0.05


def navier_stokes(domain, is_held, speed, is_closed=False):
    """Where the velocity is held it is along x, with the given speed."""
    state = flow_state(domain)
    space = state.function_space
    u, p = ufl.split(state)
    w, q = ufl.TestFunctions(space)
    viscosity = fem.Constant(domain, 1.0)
    stress = viscosity * ufl.grad(u) - p * ufl.Identity(2)
    integrand = ufl.inner(stress, ufl.grad(w)) + ufl.inner(ufl.dot(ufl.grad(u), u), w) - ufl.div(u) * q
    given = [Given(space.sub(0).sub(0), is_held, speed), Given(space.sub(0).sub(1), is_held)]
    if is_closed:
        given.append(Given(space.sub(1), lambda x, y: x + y < 1e-9))

    def move_to(reynolds):
        viscosity.value = 1 / reynolds

    return Rung(state, integrand * ufl.dx(metadata=RULE), given, move_to)


def at_ends(coordinate):
    return np.abs(coordinate - 0.5) > 0.5 - 1e-9


def cavity(cells):
    """Re 1000 on so many cells each way."""

    def rung(count):
        lines = np.linspace(0, 1, count + 1)
        lid = lambda x, y: np.where((y > 1 - 1e-9) & ~at_ends(x), 1.0, 0.0)
        return navier_stokes(rectangles(lines, lines), lambda x, y: at_ends(x) | at_ends(y), lid, is_closed=True)

    ladder = [rung(cells // ratio) for ratio in (8, 3, 1)]
    work = climb(ladder, (100, 400, 700, 1000), PASSING_TOLERANCE)
    return work | {"uMin": on_line(ladder[-1].state.sub(0).collapse(), [0.5], 0.1717)[0]}


def step(cells):
    """Re 800, with so many cells across and ten times as many along."""

    def rung(count):
        along = np.linspace(0, 1, 10 * count + 1)
        domain = rectangles(15 * along * (1 + along**2), np.linspace(0, 1, count + 1))
        parabola = lambda x, y: np.clip(1.5 - 24 * (y - 0.75) ** 2, 0, None)
        return navier_stokes(domain, lambda x, y: (x < 1e-9) | at_ends(y), parabola)

    ladder = [rung(2 * (cells // 5)), rung(cells)]
    work = climb(ladder, (100, 250, 400, 500, 600, 700, 800), PASSING_TOLERANCE)
    xs = np.linspace(4, 8, 401)
    return work | {"reattachmentLength": zeros_of(xs, on_line(ladder[-1].state.sub(0).collapse(), xs, 1e-5))[-1]}
