"""The battery bay under the main beams, or the lockers beside the stack, with ballast, packs and cabinets."""

import math
from functools import lru_cache
from typing import NamedTuple

from assemblies.scissor_lift._layout.common import CABINET_FOOT_MM, add_kit, box, cabinet, plate, upper
from assemblies.scissor_lift._sizes.base import FrameSizes
from assemblies.scissor_lift._sizes.bay import (
    BAY_END_MM,
    CABINET_HEIGHT_MM,
    DOOR_MM,
    LOCKER_END_MM,
    LOCKER_THROAT_MM,
    ROOF_MM,
    SHELF_MM,
    SLAB_MM,
    BaySizes,
)
from assemblies.scissor_lift._sizes.stack import up_to
from calc.catalogues.fasteners import THREADS
from calc.outline import Vertex, closed, rectangle
from parts.annotations import SectionPlane, Weld
from parts.frames import MINUS_Y, MINUS_Z, ORIGIN, Y, at, on_corners, xz, yz
from parts.group import Group, Piece
from parts.joints.bolted import bolted, screwed
from parts.joints.welded import welded
from parts.part import Colour
from parts.standard.servo_drives import BATTERY_FOOT_MM, battery_pack
from parts.tree import Assembly

SLAB = "SL-103"
_BAY_END, _LOCKER_END, _MILD = "SL-131", "SL-151", "S235JR"
_JAMB_MM, _JAMB_WIDTH_MM, _BACK_MM = 6, 30, 3
_DRIVES_KG = 45


class _Beam(NamedTuple):
    """All that bay and lockers take from the frame: a main beam's outer face, and the height of its flat."""

    face_y_mm: float
    flat_mm: float
    steel: str


class _Shell(NamedTuple):
    """The weldment that a compartment is fitted into, and how its parts are numbered and named."""

    group: Group
    end: Piece
    shelf: Piece
    roof: Piece
    series: str
    name: str


def add_bay(frame: Group, machine: Group, sizes: FrameSizes, bay: BaySizes, beam_number: str) -> None:
    """Its weldments go into `frame`, and what they hold into `machine`."""
    corners, half_x = [(x, y) for x in (1, -1) for y in (-1, 1)], bay.room.half_x_mm
    machine.annotate(SectionPlane(xz(-bay.room.centre_y_mm), "pack and ballast"))
    if bay.room.is_locker:
        for turn_deg in (180, 0):
            add_kit(frame, machine, _locker(_beam(sizes), bay), ORIGIN.turned(turn_deg))
        z = sizes.top_z_mm - sizes.beam.height_mm / 2
        seams = [(x * half_x, y * sizes.beam_face_y_mm, z) for x, y in corners]
        frame.annotate(
            *(Weld((_LOCKER_END, beam_number), seam, LOCKER_THROAT_MM, extent="both sides") for seam in seams)
        )
    else:
        add_kit(frame, machine, _bay(_beam(sizes), bay), ORIGIN)
        seams = [(x * (half_x + BAY_END_MM), y * sizes.stack.base_beam_y_mm, sizes.bottom_z_mm) for x, y in corners]
        frame.annotate(*(Weld((_BAY_END, beam_number), seam, 4, extent="one side") for seam in seams))


def locker_kg(sizes: FrameSizes, bay: BaySizes) -> float:
    """Of one, with all that it holds but the ballast."""
    locker = _locker(_beam(sizes), bay)
    return locker.mass.amount - locker.mass_of([SLAB]).amount


def _beam(sizes: FrameSizes) -> _Beam:
    return _Beam(sizes.beam_face_y_mm, sizes.beam.height_mm - 2 * sizes.beam.corner_radius_mm, sizes.steel)


@lru_cache(maxsize=64)
def _bay(beam: _Beam, bay: BaySizes) -> Assembly:
    kit, room = Group("kit", "Battery bay with its contents"), bay.room
    group, half_x, half_y = kit.attach(Group("SL-130", "Battery bay", weldment=True)), room.half_x_mm, room.outer_y_mm
    part = plate(_BAY_END, "Bay end", box(-half_y, 0, half_y, room.highest_roof_z_mm - room.floor_z_mm), BAY_END_MM)
    end, _ = (group.add(part, yz(x, 0, room.floor_z_mm)) for x in (half_x, -half_x - BAY_END_MM))
    shell = _add_shelf_and_roof(group, end, bay, (DOOR_MM - half_y, half_y - DOOR_MM), "Bay")
    for side in (-1, 1):
        _add_bearers(shell, bay, side * room.centre_y_mm, 150, beam.steel)
        _add_door(kit, shell, bay, side)
        _add_contents(kit, shell, bay, side * room.centre_y_mm)
    _add_cabinet(kit, shell, bay, (-half_y, -up_to(10, beam.face_y_mm)), _DRIVES_KG)
    return kit.freeze()


@lru_cache(maxsize=64)
def _locker(beam: _Beam, bay: BaySizes) -> Assembly:
    """On the +Y side."""
    kit, room = Group("kit", "Battery locker with its contents"), bay.room
    group = kit.attach(Group("SL-150", "Battery locker", weldment=True))
    half_x, inner, outer = room.half_x_mm, room.inner_y_mm, room.outer_y_mm
    height_mm = max(bay.roof_z_mm + ROOF_MM - room.floor_z_mm, beam.flat_mm + 20)
    corners = ((beam.face_y_mm, 0), (outer, 0), (outer, height_mm), (inner, height_mm))
    outline = closed([Vertex(*corner) for corner in (*corners, (inner, beam.flat_mm), (beam.face_y_mm, beam.flat_mm))])
    part = plate(_LOCKER_END, "Locker end", outline, LOCKER_END_MM)
    end, _ = (group.add(part, yz(x, 0, room.floor_z_mm)) for x in (half_x, -half_x - LOCKER_END_MM))
    shell = _add_shelf_and_roof(group, end, bay, (inner, outer - DOOR_MM), "Locker")
    inside_mm, middle_z = bay.roof_z_mm - bay.shelf_z_mm, (bay.roof_z_mm + bay.shelf_z_mm) / 2
    part = plate("SL-156", "Locker back", rectangle(2 * half_x, inside_mm), _BACK_MM, steel=_MILD)
    back = group.add(part, xz(inner + _BACK_MM, 0, middle_z))
    welded(group, back, end, (half_x, inner + _BACK_MM, middle_z), 3, "one side")
    _add_bearers(shell, bay, room.centre_y_mm, (outer - inner - bay.bearer.width_mm) / 2 - 5, beam.steel)
    _add_door(kit, shell, bay, 1)
    _add_contents(kit, shell, bay, room.centre_y_mm)
    _add_cabinet(kit, shell, bay, (inner, outer), _DRIVES_KG / 2)
    return kit.freeze()


def _add_shelf_and_roof(group: Group, end: Piece, bay: BaySizes, span_y_mm: tuple[float, float], name: str) -> _Shell:
    half_x, (low_y, high_y) = bay.room.half_x_mm, span_y_mm
    sheet, y, series = rectangle(2 * half_x, high_y - low_y), (low_y + high_y) / 2, group.number[:-1]
    part = plate(f"{series}2", f"{name} shelf", sheet, SHELF_MM, steel=_MILD)
    shelf = group.add(part, at(0, y, bay.shelf_z_mm - SHELF_MM))
    roof = group.add(plate(f"{series}3", f"{name} roof", sheet, ROOF_MM, steel=_MILD), at(0, y, bay.roof_z_mm))
    welded(group, shelf, end, (half_x, y, bay.shelf_z_mm), 3, "one side")
    welded(group, roof, end, (half_x, y, bay.roof_z_mm), 3, "one side")
    return _Shell(group, end, shelf, roof, series, name)


def _add_bearers(shell: _Shell, bay: BaySizes, centre_y_mm: float, offset_mm: float, steel: str) -> None:
    group, half_x, tube = shell.group, bay.room.half_x_mm, bay.bearer
    z = bay.room.floor_z_mm + tube.height_mm / 2
    for y in (centre_y_mm - offset_mm, centre_y_mm + offset_mm):
        ends, face_y = ((-half_x, y, z), (half_x, y, z)), y + math.copysign(tube.width_mm / 2, centre_y_mm - y)
        bearer = group.member(f"{shell.series}4", f"{shell.name} bearer", tube, *ends, width_axis=Y, material=steel)
        welded(group, bearer, shell.end, (half_x, face_y, z), 3)
        welded(group, bearer, shell.shelf, (0, face_y, bay.shelf_z_mm - SHELF_MM), 3, "one side", length_mm=50)


def _add_door(kit: Group, shell: _Shell, bay: BaySizes, side: int) -> None:
    half_x, inside_y = bay.room.half_x_mm, bay.room.outer_y_mm - DOOR_MM
    height_mm, middle_z = bay.roof_z_mm - bay.shelf_z_mm, (bay.roof_z_mm + bay.shelf_z_mm) / 2
    jamb = plate(f"{shell.series}5", "Door jamb", rectangle(_JAMB_WIDTH_MM, height_mm), _JAMB_MM, steel=_MILD)
    outline = rectangle(2 * half_x - 2, height_mm + ROOF_MM + SHELF_MM)
    part = plate("SL-102", f"{shell.name} door", outline, DOOR_MM, Colour.GUARD, steel=_MILD)
    door = kit.add(part, xz(upper(side, inside_y, DOOR_MM), 0, middle_z + (ROOF_MM - SHELF_MM) / 2))
    for x in (_JAMB_WIDTH_MM / 2 - half_x, half_x - _JAMB_WIDTH_MM / 2):
        face = at(x, side * inside_y, middle_z, MINUS_Y if side > 0 else Y)
        piece = shell.group.add(jamb, face)
        screwed(kit, [door], piece, on_corners(face.shifted(z=-DOOR_MM), 0, height_mm - 100), THREADS["M6"])
    welded(shell.group, piece, shell.end, (half_x, side * (inside_y - _JAMB_MM), middle_z), 3, "one side")


def _add_contents(kit: Group, shell: _Shell, bay: BaySizes, centre_y_mm: float) -> None:
    room, pack, centre = bay.room, bay.battery, at(0, centre_y_mm, bay.shelf_z_mm)
    outline = rectangle(room.slab_length_mm, room.slab_width_mm, 10)
    slab = plate(SLAB, "Ballast slab", outline, SLAB_MM, Colour.DARK, steel=_MILD)
    slabs = [kit.add(slab, centre.shifted(z=layer * SLAB_MM)) for layer in range(bay.layers)]
    seat = centre.shifted(z=bay.layers * SLAB_MM).turned(90 if room.is_locker else 0)
    battery = kit.add(battery_pack(pack), seat)
    # A pack that is too wide fails its check, and must still be laid out for the loop to weigh it.
    across_mm = min(pack.width_mm, room.widest_pack_mm) - 50
    axes = on_corners(seat.shifted(z=pack.height_mm).flipped(), across_mm, pack.length_mm + BATTERY_FOOT_MM)
    bolted(kit, [battery, *slabs, shell.shelf], axes, THREADS["M10"])


def _add_cabinet(kit: Group, shell: _Shell, bay: BaySizes, span_y_mm: tuple[float, float], mass_kg: float) -> None:
    (low_y, high_y), roof_z = span_y_mm, bay.roof_z_mm
    length_mm, width_mm = min(800, 2 * bay.room.half_x_mm - 110), min(200, 10 * ((high_y - low_y) // 10) - 30)
    part, y = cabinet("Drive cabinet", length_mm, width_mm, CABINET_HEIGHT_MM, mass_kg), (low_y + high_y) / 2
    drives = kit.add(part, at(0, y, roof_z + ROOF_MM))
    axes = on_corners(at(0, y, roof_z, MINUS_Z), length_mm + CABINET_FOOT_MM, width_mm - 40)
    bolted(kit, [drives, shell.roof], axes, THREADS["M6"])
