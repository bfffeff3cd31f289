"""The base: its welded frame with the ladder, and the wheel units and legs on it."""

import math
from functools import lru_cache

from assemblies.scissor_lift._layout.bay import add_bay
from assemblies.scissor_lift._layout.common import BORED_LATER, STEEL, add_kit, box, plate, round_ended
from assemblies.scissor_lift._layout.leg import leg_assembly
from assemblies.scissor_lift._layout.leg_guide import GUIDE_INNER_WEB, GUIDE_OUTER_WEB, leg_guide
from assemblies.scissor_lift._layout.seats import add_seats
from assemblies.scissor_lift._layout.wheel_unit import MOUNT_BOLT, mount_axes, wheel_unit
from assemblies.scissor_lift._sizes.base import FrameSizes
from assemblies.scissor_lift._sizes.bay import BaySizes
from assemblies.scissor_lift._sizes.wheel_unit import MOUNT_PLATE_MM
from calc.catalogues.fasteners import THREADS
from calc.catalogues.sections import SQUARE_TUBES, RectangularTube
from parts.annotations import Measure, Note, Weld
from parts.frames import ORIGIN, Frame, X, Y, at, yz
from parts.group import Group, Motion, Piece, sliding
from parts.joints.welded import welded
from parts.part import Colour, made
from parts.plates import Plate
from parts.shape import Drill
from parts.tree import Assembly

_FIRST_RUNG_MM, _RUNG_PITCH_MM, _LADDER_HALF_MM = 380, 280, 200
_CORNERS = ((1, -1), (1, 1), (-1, -1), (-1, 1))


@lru_cache(maxsize=64)
def base(sizes: FrameSizes, bay: BaySizes, stile: RectangularTube, stowed_deck_mm: float) -> Assembly:
    group, outriggers, stack = Group("SL-100", "Base"), sizes.outriggers, sizes.stack
    frame = group.attach(Group("SL-110", "Base frame", weldment=True))
    end_x, beam_y, z = (
        outriggers.foot_x_mm - outriggers.guide_inner_mm,
        stack.base_beam_y_mm,
        sizes.top_z_mm - sizes.beam.height_mm / 2,
    )
    inside_y, outside_y, throat_mm = beam_y - sizes.beam.width_mm / 2, sizes.beam_face_y_mm, 4
    for y in (-beam_y, beam_y):
        beam = frame.member(
            "SL-115", "Main beam", sizes.beam, (-end_x, y, z), (end_x, y, z), width_axis=Y, material=sizes.steel
        )
    for x in (-sizes.wheel_x_mm, 0, sizes.wheel_x_mm):
        tie = frame.member(
            "SL-116", "Cross beam", sizes.beam, (x, -inside_y, z), (x, inside_y, z), width_axis=X, material=sizes.steel
        )
        for side in (-1, 1):
            welded(frame, tie, beam, (x + sizes.beam.width_mm / 2, side * inside_y, z), throat_mm)
    add_seats(frame, stack, at(-stack.motion.linkage.arm_mm / 2, 0, sizes.pivot_z_mm), beam, upper_seats=False)
    for turn_deg in (180, 0):
        centre = ORIGIN.turned(turn_deg).shifted(outriggers.foot_x_mm, 0, sizes.leg_z_mm)
        add_kit(frame, group, leg_guide(outriggers), centre)
    add_bay(frame, group, sizes, bay, beam.part.number)
    number = beam.part.number
    frame.annotate(
        *(Weld((number, GUIDE_INNER_WEB), (x * end_x, y * outside_y, z), throat_mm) for x, y in _CORNERS),
    )
    _add_ladder(frame, sizes, stile, stowed_deck_mm)

    unit = wheel_unit(sizes.wheels, sizes.mount_z_mm, sizes.top_z_mm)
    for end in (-1, 1):
        for side in (-1, 1):
            outwards = at(end * sizes.wheel_x_mm, side * sizes.wheel_y_mm).turned(90 - 90 * side)
            _add_wheel_mount(frame, sizes, outwards, beam)
            group.include(unit, outwards.turned(180))
            foot = at(end * outriggers.foot_x_mm, side * outriggers.stowed_y_mm).turned(90 - 90 * side)
            group.include(leg_assembly(outriggers, sizes.leg_z_mm, -end * side), _sliding_out(foot, side))
    x, y = sizes.wheel_x_mm, sizes.wheel_y_mm
    for marked in (frame, group):
        marked.annotate(Measure((-x, -y, z), (x, -y, z), "wheelbase"), Measure((x, -y, z), (x, y, z), "track"))
    frame.annotate(Note("Bore each pair of wheel mounts in line after welding."))
    group.annotate(Note("Push each leg into its guide before fitting its drive. Limit switches end its travel."))
    return group.freeze()


def _sliding_out(foot: Frame, side: int) -> Motion:
    return sliding(foot, lambda positions: (0, side * positions["legs"], 0))


def _add_wheel_mount(group: Group, sizes: FrameSizes, kingpin: Frame, beam: Piece) -> None:
    """The Y of `kingpin` points outwards."""
    steering, thread = sizes.wheels.steering, THREADS[MOUNT_BOLT]
    radius, reach = steering.flange_mm / 2, sizes.wheel_y_mm - sizes.stack.base_beam_y_mm - sizes.beam.width_mm / 2
    reach = max(reach, radius + 2)  # Less is refused by the packaging check, which needs this model's mass.
    shape = Plate(round_ended([(-radius, -reach), (radius, -reach)], (0, 0), radius), MOUNT_PLATE_MM)
    shape = shape.drilled([ORIGIN], Drill(steering.housing_mm, fit="H8"))
    tapped = shape.drilled(mount_axes(steering), Drill(thread.diameter_mm, thread.designation))
    low_z, high_z = sizes.mount_z_mm + MOUNT_PLATE_MM, sizes.top_z_mm - sizes.beam.corner_radius_mm - MOUNT_PLATE_MM
    outline = box(0, 0, reach - steering.housing_mm / 2 - 5, high_z - low_z)
    web = group.add(plate("SL-119", "Wheel mount web", outline, 12), kingpin @ yz(-6, -reach, low_z))
    welded(group, web, beam, kingpin.point((6, -reach, (low_z + high_z) / 2)), 4, "both sides")
    for number, name, drilled, z, seam_z in (
        ("SL-117", "lower", tapped, sizes.mount_z_mm, low_z),
        ("SL-118", "upper", shape, high_z, high_z),
    ):
        piece = group.add(
            made(number, f"Wheel mount, {name}", drilled, STEEL, colour=Colour.FRAME, notes=BORED_LATER),
            kingpin.shifted(z=z),
        )
        welded(group, piece, beam, kingpin.point((radius / 2, -reach, seam_z)), 4)
        welded(group, web, piece, kingpin.point((6, 10 - reach, seam_z)), 4, "both sides")


def _add_ladder(frame: Group, sizes: FrameSizes, tube: RectangularTube, deck_mm: float) -> None:
    """Its top rung is level with the stowed deck."""
    group = frame.attach(Group("SL-140", "Ladder", weldment=True))
    face_x, top_z, yellow = sizes.outriggers.foot_x_mm + sizes.outriggers.guide_outer_mm, round(deck_mm), Colour.GUARD
    x, spaces = face_x + tube.height_mm / 2, math.ceil((top_z - _FIRST_RUNG_MM) / _RUNG_PITCH_MM)
    pitch_mm = math.ceil((top_z - _FIRST_RUNG_MM) / spaces)
    for y in (_LADDER_HALF_MM + tube.width_mm / 2, -_LADDER_HALF_MM - tube.width_mm / 2):
        ends = ((x, y, top_z - spaces * pitch_mm - 50), (x, y, top_z + 25))
        stile = group.member("SL-141", "Ladder stile", tube, *ends, width_axis=Y, material=sizes.steel, colour=yellow)
    for index in range(spaces + 1):
        z = top_z - 15 - index * pitch_mm
        ends = ((x, -_LADDER_HALF_MM, z), (x, _LADDER_HALF_MM, z))
        rung = group.member(
            "SL-142", "Ladder rung", SQUARE_TUBES["SHS 30x30x2"], *ends, material=sizes.steel, colour=yellow
        )
    welded(group, rung, stile, (x, -_LADDER_HALF_MM, z + 15), 3)
    group.annotate(
        Measure((x, 0, z), (x, 0, z + pitch_mm), "rung pitch"), Note("Cover the rungs with anti-slip strip.")
    )
    seam = (face_x, y - tube.width_mm / 2, sizes.leg_z_mm)
    frame.annotate(Weld((stile.part.number, GUIDE_OUTER_WEB), seam, 3, extent="both sides"))
