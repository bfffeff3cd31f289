"""A beam on two supports, loaded in two planes, and the stresses in its section."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calc.calculation import Component
from calc.catalogues.materials import Material
from calc.expression import Method, follows, sqrt, total
from calc.ranges import require_not_negative, require_positive, require_within
from calc.record import Curve

STATICS = Method("Equilibrium of forces and moments", "Elementary statics")
_BREDT = Method("Torsion of a thin-walled closed section", "Bredt's formula; compared with novasolver.jp", "verified")
BENDING = Method("Elastic bending of a straight beam", "Euler-Bernoulli beam theory")
VON_MISES = Method("Equivalent stress", "Von Mises criterion; compared with Blueprints-org/blueprints", "verified")


class Load(NamedTuple):
    """Forces at `position_mm`, or spread evenly over `spread_mm` about it. Vertical is positive downwards.

    `couple_nmm` acts in the vertical plane and is positive when it presses down on the second support.
    """

    position_mm: float
    vertical_n: float = 0.0
    horizontal_n: float = 0.0
    couple_nmm: float = 0.0
    spread_mm: float = 0.0


class Pair(NamedTuple):
    """A force or moment in the two planes."""

    vertical: float
    horizontal: float

    @property
    def resultant(self) -> float:
        return resultant(self.vertical, self.horizontal)


@dataclass(frozen=True)
class Beam:
    """Loads may lie outside the supports. Reactions are positive against the loads; sagging moments are positive."""

    first_support_mm: float
    second_support_mm: float
    loads: tuple[Load, ...]

    def __post_init__(self) -> None:
        require_positive(span_mm=self.second_support_mm - self.first_support_mm)

    @property
    def first_reaction(self) -> Pair:
        return self._reaction([_offset(self.second_support_mm, load.position_mm) for load in self.loads], -1)

    @property
    def second_reaction(self) -> Pair:
        return self._reaction([_offset(load.position_mm, self.first_support_mm) for load in self.loads], 1)

    def _reaction(self, levers_mm: list[float], couple_sign: int) -> Pair:
        span_mm = _offset(self.second_support_mm, self.first_support_mm)
        levered = list(zip(self.loads, levers_mm, strict=True))
        vertical = total(load.vertical_n * lever for load, lever in levered if load.vertical_n)
        for couple in (load.couple_nmm for load in self.loads if load.couple_nmm):
            vertical = vertical + couple if couple_sign > 0 else vertical - couple
        horizontal = total(load.horizontal_n * lever for load, lever in levered if load.horizontal_n)
        return Pair(_balanced(vertical, span_mm), _balanced(horizontal, span_mm))

    @cached_property
    def _forces(self) -> tuple[tuple[float, ...], ...]:
        """The loads and the reactions, as plain numbers in the order of `Load`."""
        first, second = self.first_reaction, self.second_reaction
        supports = (
            Load(self.first_support_mm, -first.vertical, -first.horizontal),
            Load(self.second_support_mm, -second.vertical, -second.horizontal),
        )
        return tuple(tuple(map(float, load)) for load in (*self.loads, *supports))

    def moment_nmm(self, position_mm: float) -> Pair:
        """Just before `position_mm`."""
        position_mm, vertical, horizontal = float(position_mm), 0.0, 0.0
        for place_mm, vertical_n, horizontal_n, couple_nmm, spread_mm in self._forces:
            lever_mm = position_mm - place_mm + spread_mm / 2
            if lever_mm > 0:
                if spread_mm:
                    covered_mm = min(lever_mm, spread_mm)
                    lever_mm = (lever_mm - covered_mm / 2) * (covered_mm / spread_mm)
                vertical -= vertical_n * lever_mm
                horizontal -= horizontal_n * lever_mm
            if position_mm > place_mm:
                vertical += couple_nmm
        return Pair(vertical, horizontal)

    def _stations_mm(self, divisions: int) -> list[float]:
        marks = {float(self.first_support_mm), float(self.second_support_mm)}
        for load in self.loads:
            marks |= {float(load.position_mm + side * load.spread_mm / 2) for side in (-1, 0, 1)}
            if load.couple_nmm:
                marks.add(float(load.position_mm) + 1e-6)
        low, high = min(marks), max(marks)
        return sorted(marks | {low + (high - low) * index / divisions for index in range(divisions)})

    @property
    def greatest_moment_nmm(self) -> float:
        """The greatest resultant. Between point loads it cannot exceed its values under them."""
        divisions = 100 if any(load.spread_mm for load in self.loads) else 1
        return max(math.hypot(*self.moment_nmm(station)) for station in self._stations_mm(divisions))

    def moment_curves(self, case: str = "") -> list[Curve]:
        """In N*m over mm: each loaded plane and, if both are, their resultant."""
        moments = [(station, self.moment_nmm(station)) for station in self._stations_mm(60)]
        both = any(load.horizontal_n for load in self.loads)
        return [
            Curve(
                ", ".join(filter(None, (case, plane if both else ""))),
                tuple((x, getattr(m, plane) / 1000) for x, m in moments),
            )
            for plane in (("vertical", "horizontal", "resultant") if both else ("vertical",))
        ]


def _offset(position_mm: float, datum_mm: float) -> float:
    """Keeps `- 0` out of the report."""
    return position_mm - datum_mm if datum_mm else position_mm


@follows(STATICS)
def _balanced(moment_nmm: float, span_mm: float) -> float:
    return moment_nmm / span_mm


def resultant(first: float, second: float) -> float:
    return sqrt(first**2 + second**2)


@follows(STATICS)
def overhung_near_reaction_n(force_n: float, overhang_mm: float, spacing_mm: float) -> float:
    require_positive(spacing_mm=spacing_mm)
    require_not_negative(overhang_mm=overhang_mm)
    return force_n * (overhang_mm + spacing_mm) / spacing_mm


@follows(STATICS)
def overhung_far_reaction_n(force_n: float, overhang_mm: float, spacing_mm: float) -> float:
    require_positive(spacing_mm=spacing_mm)
    require_not_negative(overhang_mm=overhang_mm)
    return force_n * overhang_mm / spacing_mm


@follows(BENDING)
def overhung_deflection_mm(
    force_n: float, overhang_mm: float, spacing_mm: float, modulus_mpa: float, second_moment_mm4: float
) -> float:
    """At the load."""
    require_positive(modulus_mpa=modulus_mpa, second_moment_mm4=second_moment_mm4, spacing_mm=spacing_mm)
    return force_n * overhang_mm**2 * (overhang_mm + spacing_mm) / (3 * modulus_mpa * second_moment_mm4)


@follows(BENDING)
def bending_stress_mpa(moment_nmm: float, modulus_mm3: float) -> float:
    require_positive(modulus_mm3=modulus_mm3)
    return moment_nmm / modulus_mm3


@follows(BENDING)
def sharp_square_tube_modulus_mm3(side_mm: float, wall_mm: float) -> float:
    """Ignores the corner radii, and so exceeds a real tube's by about a tenth."""
    require_positive(wall_mm=wall_mm)
    require_within(0, side_mm / 2, wall_mm=wall_mm)
    return (side_mm**4 - (side_mm - 2 * wall_mm) ** 4) / (6 * side_mm)


@follows(BENDING)
def pierced_tube_modulus_mm3(second_moment_mm4: float, height_mm: float, wall_mm: float, hole_mm: float) -> float:
    """Of a tube with a hole through its top and bottom walls."""
    net_mm4 = second_moment_mm4 - hole_mm * (height_mm**3 - (height_mm - 2 * wall_mm) ** 3) / 12
    require_positive(net_second_moment_mm4=net_mm4)
    return 2 * net_mm4 / height_mm


@follows(_BREDT)
def tube_torsion_stress_mpa(torque_nmm: float, width_mm: float, height_mm: float, wall_mm: float) -> float:
    require_positive(wall_mm=wall_mm, side_less_walls_mm=min(width_mm, height_mm) - 2 * wall_mm)
    return torque_nmm / (2 * (width_mm - wall_mm) * (height_mm - wall_mm) * wall_mm)


@follows(_BREDT)
def square_tube_torsion_stress_mpa(torque_nmm: float, side_mm: float, wall_mm: float) -> float:
    require_positive(wall_mm=wall_mm, side_less_walls_mm=side_mm - 2 * wall_mm)
    return torque_nmm / (2 * (side_mm - wall_mm) ** 2 * wall_mm)


@follows(VON_MISES)
def equivalent_stress_mpa(normal_mpa: float, shear_mpa: float) -> float:
    return sqrt(normal_mpa**2 + 3 * shear_mpa**2)


def record_yield(on: Component, steel: Material) -> float:
    return on.given("R_e", steel.yield_mpa, "MPa", f"Yield strength of {steel.designation}")
