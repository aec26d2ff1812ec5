"""Creeping flow of an Oldroyd-B fluid through the planar 4:1 contraction, by log-conformation, DEVSS-G and SUPG."""
import numpy as np
import ufl
from dolfinx import fem
from ufl import grad, inner

from meshes import RULE, flow_state, on_line, rectangles, zeros_of
from newton import Given, Rung, climb

POLYMER_SHARE = 8 / 9
HEIGHT, UPSTREAM, DOWNSTREAM = 4, 40, 100
# The grading of Vena's default mesh.
CORNER_CELL, GROWTH = 0.008, 1.4
PATH = (1e-4, 0.02, 0.07, 0.2, 0.4, 0.7, 1.0)
I = ufl.Identity(2)


def away_from_corner(length, cap, capped_length=np.inf):
    """Distances whose steps grow, but not past `cap` within `capped_length`."""
    steps = [CORNER_CELL]
    while sum(steps) < length:
        grown = GROWTH * steps[-1]
        steps.append(min(grown, cap) if sum(steps) < capped_length else grown)
    return length * np.cumsum(steps) / sum(steps)


def graded_mesh():
    xs = [*-away_from_corner(UPSTREAM, 0.15, 2), 0, *away_from_corner(DOWNSTREAM, 0.3, 2)]
    ys = [*-away_from_corner(1, 0.12), 0, *away_from_corner(HEIGHT - 1, 0.15)]
    return rectangles(np.sort(xs), 1 + np.sort(ys), lambda x, y: (x > 0) & (y > 1))


def symmetric(a):
    return ufl.as_tensor([[a[0], a[1]], [a[1], a[2]]])


def solenoidal(a):
    return ufl.as_tensor([[a[0], a[1]], [a[2], -a[0]]])


def equations(state, deborah):
    """The logarithm of the conformation is s = m I + d, where d has no trace and the eigenvalues ±r."""
    space = state.function_space
    u, p, gradient_parts, logarithm_parts = ufl.split(state)
    w, q, gradient_test, logarithm_test = ufl.TestFunctions(space)
    G, s, test = solenoidal(gradient_parts), symmetric(logarithm_parts), symmetric(logarithm_test)
    D, W = ufl.sym(G), ufl.skew(G)
    m, d = ufl.tr(s) / 2, ufl.dev(s)
    r = ufl.sqrt(d[0, 0] ** 2 + d[0, 1] ** 2 + 1e-8)
    even, odd = ufl.cosh(r) * I, ufl.sinh(r) / r * d
    conformation, inverse = ufl.exp(m) * (even + odd), ufl.exp(-m) * (even - odd)

    # The part of D along d stretches s at its own rate, and the part across d at r coth r times that.
    across = ufl.as_tensor([[-d[0, 1], d[0, 0]], [d[0, 0], d[0, 1]]])
    stretching = D + (r / ufl.tanh(r) - 1) / r**2 * (D[0, 0] * across[0, 0] + D[0, 1] * across[0, 1]) * across
    defect = ufl.dot(grad(s), u) - (W * s - s * W) - 2 * stretching - (inverse - I) / deborah
    cells_per_time = ufl.dot(ufl.JacobianInverse(space.mesh), u)
    delay = 0.5 / ufl.sqrt(inner(cells_per_time, cells_per_time) + deborah**-2)

    elastic = POLYMER_SHARE * (conformation - I) / deborah
    stress = elastic + 2 * (ufl.sym(grad(u)) - POLYMER_SHARE * D) - p * I
    inside = (
        inner(stress, grad(w))
        - ufl.div(u) * q
        + inner(G - grad(u), solenoidal(gradient_test))
        + inner(defect, test + delay * ufl.dot(grad(test), u))
    )
    is_outlet = ufl.conditional(ufl.SpatialCoordinate(space.mesh)[0] > DOWNSTREAM - 1e-6, 1, 0)
    return inside * ufl.dx(metadata=RULE) - is_outlet * elastic[0, 0] * w[0] * ufl.ds(metadata=RULE)


def contraction(_):
    """De 1. The mesh is fixed, with about as many unknowns as Vena's."""
    state = flow_state(graded_mesh(), 3, 3)
    space = state.function_space
    deborah = fem.Constant(space.mesh, PATH[0])

    def developed(y):
        """Of simple shear, whose conformation has xx = 1 + 2 Wi², xy = Wi and yy = 1."""
        wi = -3 * deborah.value * y / HEIGHT**3
        m, xy = np.log(np.hypot(1, wi)), np.arcsinh(wi) / np.hypot(1, wi)
        return m + wi * xy, xy, m - wi * xy

    is_inlet = lambda x, y: x < 1e-9 - UPSTREAM
    is_held = lambda x, y: is_inlet(x, y) | (y > np.where(x < -1e-9, HEIGHT, 1) - 1e-9)
    is_guided = lambda x, y: is_held(x, y) | (y < 1e-9) | (x > DOWNSTREAM - 1e-9)
    parabola = lambda x, y: np.where(is_inlet(x, y), 1.5 * (HEIGHT**2 - y**2) / HEIGHT**3, 0)
    entering = [Given(space.sub(3).sub(k), is_inlet, lambda x, y, k=k: developed(y)[k]) for k in range(3)]
    given = [Given(space.sub(0).sub(0), is_held, parabola), Given(space.sub(0).sub(1), is_guided), *entering]
    logarithms = np.ravel(space.sub(3).collapse()[1])

    def move_to(number):
        # In slow flow s = 2 De D.
        if number < 0.1:
            state.x.array[logarithms] *= number / deborah.value
        deborah.value = number
        for one in entering:
            one.refresh()

    work = climb([Rung(state, equations(state, deborah), given, move_to)], PATH, 0.01)
    xs = np.linspace(-3, -0.5, 501)
    return work | {"vortexLength": -zeros_of(xs, on_line(state.sub(0).collapse(), xs, HEIGHT - 1e-5))[0]}
