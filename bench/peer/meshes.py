"""Meshes of rectangles, Taylor-Hood spaces on them, and values along a line."""
import numpy as np
import ufl
from basix.ufl import element, mixed_element
from dolfinx import fem, geometry, mesh
from mpi4py import MPI

# Three Gauss points each way, as in Vena.
RULE = {"quadrature_degree": 5}


def lagrange(degree, components=None):
    return element("Lagrange", "quadrilateral", degree, shape=components and (components,))


def rectangles(xs, ys, is_solid=None):
    """The cells between grid lines, less those whose centre is solid."""
    points = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)
    first = np.arange(len(points)).reshape(len(xs), len(ys))[:-1, :-1].reshape(-1, 1)
    cells = first + [0, len(ys), 1, len(ys) + 1]
    if is_solid:
        cells = cells[~is_solid(*points[cells].mean(axis=1).T)]
    kept = np.unique(cells)
    return mesh.create_mesh(MPI.COMM_SELF, np.searchsorted(kept, cells), ufl.Mesh(lagrange(1, 2)), points[kept])


def flow_state(domain, *linear_fields):
    """Q2 velocity, Q1 pressure, and Q1 fields with the given numbers of components."""
    parts = [lagrange(2, 2), lagrange(1), *(lagrange(1, count) for count in linear_fields)]
    return fem.Function(fem.functionspace(domain, mixed_element(parts)))


def on_line(field, xs, y):
    """The first component of a field at points of a level line."""
    domain = field.function_space.mesh
    points = np.column_stack([xs, np.full(len(xs), y), np.zeros(len(xs))])
    candidates = geometry.compute_collisions_points(geometry.bb_tree(domain, 2), points)
    found = geometry.compute_colliding_cells(domain, candidates, points)
    return field.eval(points, found.array[found.offsets[:-1]]).reshape(len(xs), -1)[:, 0]


def zeros_of(xs, values):
    return [xs[k] + (xs[k + 1] - xs[k]) / (1 - values[k + 1] / values[k]) for k in np.flatnonzero(values[:-1] * values[1:] < 0)]
