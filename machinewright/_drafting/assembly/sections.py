"""Sections and enlarged details: those asked for, those that show fits, and those that bring a piece to light."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from machinewright._drafting.assembly.cameras import Cameras
from machinewright._drafting.assembly.extents import Axis, is_round, middle_of, sizes_of, vector
from machinewright._drafting.assembly.margins import Span
from machinewright._drafting.assembly.panel import LETTER_MM, Panel, Trace
from machinewright._drafting.assembly.symbols import words
from machinewright._drafting.frame import SCALES, scale_text
from machinewright._drafting.lettering import number
from machinewright._drafting.marks import Arc, Statement, heading_deg
from machinewright._drafting.views.body import body_of
from machinewright._drafting.views.rays import Window
from machinewright._drafting.views.scene import Cutaway, Scene, boxes_of
from parts.annotations import Fit, SectionPlane
from parts.frames import ORIGIN, Frame, Vector, along, at, between, cross, dot, scaled, unit
from parts.tree import Leaf

_LETTERS = "ABCDEFGHJKLMNPRSTUVW"
_FIT_DETAIL_MM = 190.0
_PIECE_DETAIL_MM = 100.0
_LEAST_DETAIL_MM = 50.0
_LEGIBLE_SEAT_MM = 16.0
_LARGEST_SECTION_MM = 280.0
_LARGEST_SCALE = 5.0
_IN_PLANE_MM = 0.05


def largest_scale(size_mm: float, room_mm: float) -> float:
    return next((scale for scale in SCALES if size_mm * scale <= room_mm), SCALES[-1])


def fit_name(fit: Fit) -> str:
    return f"fit {number(fit.diameter_mm)} {fit.designation}"


class Sections:
    """Makes section panels, and marks each one that is kept on a main view."""

    def __init__(self, leaves: Sequence[Leaf], cameras: Cameras, scale: float) -> None:
        self.leaves, self.cameras, self.scale = leaves, cameras, scale
        self.main: list[Panel] = []
        self.panels: list[Panel] = []
        self._letters = ("".join(each) for size in (1, 2, 3) for each in product(_LETTERS, repeat=size))

    def whole(self, plane: Frame, room_mm: float = 0) -> Panel:
        """At the main scale, or at a larger one if it then fits `room_mm`."""
        boxes = boxes_of(self.leaves, plane)
        behind = boxes[boxes[:, 0, 2] < 0, :, :2].reshape(-1, 2)
        size_mm = float(np.ptp(behind, axis=0).max()) if len(behind) else math.inf
        scale = max(min(largest_scale(size_mm, room_mm), _LARGEST_SCALE), self.scale)
        return Panel(Scene(self.leaves, scale, Cutaway(plane)), plane, scale, "section")

    def detail(self, plane: Frame, radius_mm: float, room_mm: float) -> Panel:
        scale = largest_scale(2 * radius_mm, room_mm)
        if scale <= self.scale:
            scale = largest_scale(2 * radius_mm, _LARGEST_SECTION_MM)
        scale = max(min(scale, _LARGEST_SCALE, 50 * self.scale), self.scale)
        radius_mm = max(radius_mm, _LEAST_DETAIL_MM / 2 / scale)
        window = Window(-radius_mm, -radius_mm, radius_mm, radius_mm, circular=True)
        return Panel(Scene(self.leaves, scale, Cutaway(plane, window, radius_mm)), plane, scale, "section")

    def keep(self, panel: Panel, subject: str = "") -> None:
        letter, plane = next(self._letters), panel.camera
        cutaway = panel.scene.cutaway
        others = [main for main in self.main if main is not panel]
        edge_on = [main for main in others if abs(dot(main.camera.z, plane.z)) < 1e-3]
        if cutaway and not cutaway.window and edge_on:
            _trace(max(edge_on, key=lambda main: min(main.box.width, main.box.height)), plane, letter)
            name = f"{letter}-{letter}"
        else:
            radius_mm = cutaway.window.right if cutaway and cutaway.window else 0.0
            main = max(others, key=lambda main: abs(dot(main.camera.z, plane.z)) - 0.05 * len(main.callouts))
            rim_mm = max(radius_mm * main.scale, 2.5)
            main.overlay.append(Arc(main.paper(plane.origin), rim_mm, layer="THIN"))
            main.callouts.append(words(main.paper(plane.origin), letter, "detail", height_mm=LETTER_MM, rim_mm=rim_mm))
            name = f"{letter}, in section"
        panel.title = ": ".join(filter(None, (f"{name} ({scale_text(panel.scale)})", subject)))
        self.panels.append(panel)

    def add_asked(self, asked: SectionPlane) -> None:
        plane, title, radius_mm = asked
        for panel in () if radius_mm else self.main:
            same = abs(dot(panel.camera.z, plane.z)) > 0.9999 and abs(panel.camera.local_point(plane.origin)[2]) < 1
            if panel.kind == "section" and same:
                panel.title += f": {title}"
                return
        self.keep(
            self.detail(plane, radius_mm, _FIT_DETAIL_MM) if radius_mm else self.whole(plane, _FIT_DETAIL_MM), title
        )

    def state_fits(self, fits: Sequence[Fit]) -> None:
        """Each on a section through its axis. Arrangements that are alike are shown once."""
        shown: set[tuple[tuple[str, ...], ...]] = set()
        clusters = [(cluster, self._likeness(cluster)) for cluster in clusters_of(fits)]
        homes = [next((each for each in self.panels if all(_shows(each, f) for f in c)), None) for c, _ in clusters]
        for index in sorted(range(len(clusters)), key=lambda index: homes[index] is None):
            (cluster, likeness), panel = clusters[index], homes[index]
            if likeness in shown:
                continue
            shown.add(likeness)
            if panel is None:
                panel = self._through(cluster)
                alike = sum(other == likeness for _, other in clusters)
                self.keep(panel, f"{alike} places" if alike > 1 else "")
            for fit in dict.fromkeys(cluster):
                across = scaled(cross(fit.axis.z, panel.camera.z), fit.diameter_mm / 2)
                start, end = (panel.paper(along(fit.axis.origin, across, sense)) for sense in (-1, 1))
                states = (Statement(fit_name(fit), fit.diameter_mm),)
                axis = int(abs(end[1] - start[1]) > abs(end[0] - start[0]))
                panel.seats.append(Span(start, end, axis, f"Ø<> {fit.designation}", states))

    def _seated(self, fit: Fit) -> list[int]:
        """The pieces that lie round or at a fit."""
        boxes = boxes_of(self.leaves, fit.axis)
        return np.flatnonzero(((boxes[:, 0] < 0.5) & (boxes[:, 1] > -0.5)).all(axis=1)).tolist()

    def _likeness(self, cluster: list[Fit]) -> tuple[tuple[str, ...], ...]:
        numbers = {self.leaves[piece].part.number for fit in cluster for piece in self._seated(fit)}
        return tuple(sorted(map(fit_name, cluster))), tuple(sorted(numbers))

    def _through(self, cluster: list[Fit]) -> Panel:
        first, largest_mm = cluster[0].axis, max(fit.diameter_mm for fit in cluster)
        keyed = [fit.axis for fit in cluster if "/" in fit.designation]
        square = [camera.z for camera in self.cameras if abs(dot(camera.z, first.z)) < 1e-6]
        normal = keyed[0].y if keyed else square[0] if square else first.y
        stations = [first.local_point(fit.axis.origin)[2] for fit in cluster]
        low, high, reach = min(stations) - 0.6 * largest_mm, max(stations) + 0.6 * largest_mm, 0.8 * largest_mm
        seated = sorted({piece for fit in cluster for piece in self._seated(fit)})
        for (*near, start), (*far, end) in boxes_of([self.leaves[piece] for piece in seated], first).tolist():
            radius_mm = max(map(abs, (*near, *far)))
            if end - start < 6 * largest_mm and radius_mm < 1.7 * largest_mm:
                low, high, reach = min(low, start), max(high, end), max(reach, radius_mm)
        plane = self.cameras.facing(normal, first.point((0, 0, (low + high) / 2)))
        if max(abs(dot(plane.x, first.z)), abs(dot(plane.y, first.z))) < 0.9999:
            plane = Frame(plane.origin, first.z, cross(plane.z, first.z), plane.z)
        radius_mm = max(1.1 * math.hypot((high - low) / 2 + 4, 0.7 * reach), 1.15 * reach)
        smallest_mm = min(fit.diameter_mm for fit in cluster)
        least, most = (largest_scale(2 * radius_mm, room_mm) for room_mm in (_PIECE_DETAIL_MM, _LARGEST_SECTION_MM))
        legible = (each for each in SCALES[::-1] if each >= max(least, 0.5) and each * smallest_mm >= _LEGIBLE_SEAT_MM)
        scale = min(next(legible, most), most)
        if scale <= self.scale:
            return self.whole(plane)
        return self.detail(plane, radius_mm, 2 * radius_mm * scale + 1)

    def revealing(self, piece: int, company: Sequence[int]) -> Iterator[Panel]:
        """Sections that should show a piece with its `company`, the likeliest first."""
        leaf = self.leaves[piece]
        boxes = boxes_of([self.leaves[each] for each in (piece, *company)], leaf.frame)
        low, high = boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)
        size_mm, middle = float(np.linalg.norm(high - low)), leaf.frame.point(vector((low + high) / 2))
        width_mm, depth_mm, height_mm = sizes_of(leaf.part)
        normal = leaf.frame.y if width_mm >= depth_mm else leaf.frame.x
        if is_round(leaf.part):
            normal = next((each.z for each in self.cameras if abs(dot(each.z, leaf.frame.z)) < 1e-6), normal)
        large = size_mm * self.scale > _PIECE_DETAIL_MM / 4
        if large and sorted((width_mm, depth_mm, height_mm))[1] * self.scale > 3:
            plane = self.cameras.facing(normal, middle_of(leaf))
            depths = boxes_of(self.leaves, plane)[:, :, 2]
            mostly_cut_away = depths.max() > -3 * depths.min()
            upright = abs(dot(plane.z, self.cameras.front.y)) < 0.5
            yield self.whole(
                at(*plane.origin, scaled(plane.z, -1), scaled(plane.x, -1)) if mostly_cut_away and upright else plane
            )
        elif not large:
            yield self.detail(self.cameras.facing(normal, middle), 0.75 * size_mm, _PIECE_DETAIL_MM)
        elif company:  # A tie rod, too thin for a whole section and too long for a detail: show one end.
            washer = self.leaves[company[0]]
            yield self.detail(self.cameras.facing(normal, middle_of(washer)), 3 * width_mm, _PIECE_DETAIL_MM)
        point, normal, thickness_mm = _inside(leaf)
        yield self.detail(self.cameras.facing(normal, point), min(8 * thickness_mm, size_mm), _PIECE_DETAIL_MM)


def _inside(leaf: Leaf) -> tuple[Vector, Vector, float]:
    """A point on the piece's largest facet, the normal of a plane that cuts it there, and its mean thickness."""
    body = body_of(leaf.part.shape)
    if body is None:
        return leaf.frame.origin, leaf.frame.x, 1.0
    sides = body.corners[:, [1, 2, 0]] - body.corners
    areas = np.linalg.norm(np.cross(sides[:, 0], sides[:, 1]), axis=1) / 2
    facet = int(areas.round(3).argmax())
    _, *axes = ORIGIN
    outwards = unit(vector(np.cross(sides[facet, 0], sides[facet, 1])))
    lengthwise = max(axes, key=lambda axis: (abs(dot(axis, outwards)) < 0.3, abs(dot(axis, sizes_of(leaf.part)))))
    point = leaf.frame.point(vector(body.corners[facet].mean(axis=0)))
    return point, leaf.frame.vector(lengthwise), 3 * leaf.part.shape.volume.amount / float(areas.sum())


def _trace(main: Panel, plane: Frame, letter: str) -> None:
    heading = scaled(cross(plane.z, main.camera.z), 1 / main.scale)
    middle = main.camera.point((main.box.centre[0] / main.scale, main.box.centre[1] / main.scale, 0))
    middle = along(middle, plane.z, -plane.local_point(middle)[2])
    start, end = (main.paper(along(middle, heading, sense)) for sense in (-1, 1))
    main.traces.append(Trace(start, end, heading_deg(main.paper(along(middle, plane.z)), main.paper(middle)), letter))


def clusters_of(fits: Sequence[Fit]) -> Iterator[list[Fit]]:
    """Fits on one axis that lie close together."""
    rest = list(fits)
    while rest:
        axis = Axis(rest[0].axis.origin, rest[0].axis.z)
        on_it = [fit for fit in rest if axis.carries(fit.axis)]
        rest = [fit for fit in rest if not axis.carries(fit.axis)]
        cluster: list[Fit] = []
        for fit in sorted(on_it, key=lambda fit: dot(between(axis.point, fit.axis.origin), axis.direction)):
            largest_mm = max(each.diameter_mm for each in (*cluster, fit))
            if cluster and math.dist(cluster[0].axis.origin, fit.axis.origin) > 5 * largest_mm:
                yield cluster
                cluster = []
            cluster.append(fit)
        yield cluster


def _shows(panel: Panel, fit: Fit) -> bool:
    """Whether a section runs along the fit's axis, and is large enough to read it."""
    x, y, z = panel.camera.local_point(fit.axis.origin)
    window = panel.scene.cutaway.window if panel.scene.cutaway else None
    inside = window is None or math.hypot(x, y) + fit.diameter_mm / 2 < window.right
    along_it = abs(z) < _IN_PLANE_MM and panel.axis_along(fit.axis.z) is not None
    return inside and along_it and fit.diameter_mm * panel.scale >= _LEGIBLE_SEAT_MM / (2 if panel.scale >= 0.5 else 1)
