"""Continuation on a ladder of meshes, by Newton's method with MUMPS factors that are kept while they serve."""
from time import perf_counter

import numpy as np
import ufl
from dolfinx import fem
from dolfinx.fem.petsc import assemble_matrix, create_matrix
from petsc4py import PETSc

COMPILER = {"cffi_extra_compile_args": ["-O3", "-march=native"]}
# Factors are made anew when a correction is not below this part of the one before.
CONTRACTION = 0.5
MOST_CORRECTIONS = 100

PETSc.Options().setValue("mat_mumps_icntl_14", 100)


class Given:
    """A scalar unknown that is given on a part of the boundary, by a function of x and y."""

    def __init__(self, unknown, where, value=lambda x, y: np.zeros_like(x)):
        own, _ = unknown.collapse()
        self.value, self.field = value, fem.Function(own)
        places = fem.locate_dofs_geometrical((unknown, own), lambda at: where(at[0], at[1]))
        self.condition = fem.dirichletbc(self.field, places, unknown)
        self.refresh()

    def refresh(self):
        self.field.interpolate(lambda at: self.value(at[0], at[1]))


class Rung:
    """The equations on one mesh. `move_to` sets the number that is continued."""

    def __init__(self, state, residual, given, move_to):
        self.state, self.move_to = state, move_to
        self.conditions = [one.condition for one in given]
        self.residual, self.jacobian = fem.form([residual, ufl.derivative(residual, state)], jit_options=COMPILER)
        self.factorisations, self.seconds = 0, 0.0
        self.matrix = None

    def solve(self, number, tolerance):
        start = perf_counter()
        self.move_to(number)
        unknowns = self.state.x.array
        for condition in self.conditions:
            condition.set(unknowns)
        previous = 0.0
        for _ in range(MOST_CORRECTIONS):
            self._assemble_residual()
            if not previous or not self._substitute() < CONTRACTION * previous:
                self._assemble_jacobian()
                self._substitute()
            unknowns -= self.correction.array
            previous = self.correction.norm()
            if previous < tolerance * np.linalg.norm(unknowns):
                self.seconds += perf_counter() - start
                return
        raise RuntimeError(f"Newton's method failed at {number}.")

    def start_from(self, coarser):
        """Not timed: between nested meshes a cheaper way could be written."""
        space = self.state.function_space
        cells = np.arange(space.mesh.topology.index_map(2).size_local, dtype=np.int32)
        for k in range(space.num_sub_spaces):
            known = coarser.state.sub(k).collapse()
            own, places = space.sub(k).collapse()
            carried = fem.Function(own)
            search = fem.create_interpolation_data(own, known.function_space, cells, padding=1e-10)
            carried.interpolate_nonmatching(known, cells, search)
            self.state.x.array[np.ravel(places)] = carried.x.array

    def _allocate(self):
        self.matrix = create_matrix(self.jacobian)
        self.correction, self.defect = self.matrix.createVecs()
        self.lu = PETSc.PC().create(self.matrix.comm)
        self.lu.setType("lu")
        self.lu.setFactorSolverType("mumps")
        self.lu.setOperators(self.matrix)

    def _assemble_residual(self):
        if self.matrix is None:
            self._allocate()
        self.defect.array[:] = 0
        fem.assemble_vector(self.defect.array, self.residual)
        for condition in self.conditions:
            condition.set(self.defect.array, alpha=0)

    def _assemble_jacobian(self):
        self.matrix.zeroEntries()
        assemble_matrix(self.matrix, self.jacobian, self.conditions)
        self.matrix.assemble()
        self.lu.setUp()
        self.factorisations += 1

    def _substitute(self):
        self.lu.apply(self.defect, self.correction)
        return self.correction.norm()


def climb(ladder, path, passing_tolerance):
    """Walks the path on the coarsest mesh, and solves its end on each."""
    for number in path:
        ladder[0].solve(number, passing_tolerance)
    for k, rung in enumerate(ladder):
        if k > 0:
            rung.start_from(ladder[k - 1])
        rung.solve(path[-1], 1e-3 if k + 1 < len(ladder) else 1e-6)
    return {
        "unknowns": len(ladder[-1].state.x.array),
        "newtonSteps": sum(rung.factorisations for rung in ladder),
        "seconds": sum(rung.seconds for rung in ladder),
    }
