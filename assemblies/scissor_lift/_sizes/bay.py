"""Where packs and ballast go: a bay between the wheels or, where that is too small, a locker each side of the stack."""

from dataclasses import dataclass

from assemblies.scissor_lift._sizes.base import FrameSizes
from assemblies.scissor_lift._sizes.stack import up_to
from calc.catalogues.sections import RectangularTube
from calc.catalogues.servo_drives import BatteryPack

SHELF_MM, ROOF_MM, DOOR_MM, SLAB_MM = 4, 3, 2, 20
HEADROOM_MM, CABINET_HEIGHT_MM = 20, 220
BAY_END_MM, LOCKER_END_MM, LOCKER_THROAT_MM = 5, 12, 4
_BAY_Z_MM, _BAY_SLAB_MM = 100, 630
_LONGEST_LOCKER_MM = 1200


@dataclass(frozen=True)
class Compartment:
    """The room for one pack on its slabs, on the +Y side. `half_x_mm` is to the inner face of an end plate."""

    is_locker: bool
    half_x_mm: float
    outer_y_mm: float
    centre_y_mm: float
    floor_z_mm: float
    highest_roof_z_mm: float
    slab_width_mm: float

    @property
    def inner_y_mm(self) -> float:
        return 2 * self.centre_y_mm - self.outer_y_mm

    @property
    def slab_length_mm(self) -> float:
        """What passes between the door jambs."""
        return 2 * self.half_x_mm - 70

    @property
    def layer_kg(self) -> float:
        return 2 * self.slab_length_mm * self.slab_width_mm * SLAB_MM * 7850e-9

    @property
    def widest_bearer_mm(self) -> float:
        return 40 if self.is_locker else 60

    @property
    def widest_pack_mm(self) -> float:
        """In a locker the pack lies along the machine, and its tie rods pass between the bearers."""
        return self.slab_width_mm - 30 if self.is_locker else self.slab_length_mm

    @property
    def longest_pack_mm(self) -> float:
        return self.slab_length_mm if self.is_locker else self.slab_width_mm


def between_the_wheels(frame: FrameSizes) -> Compartment:
    # No pack fits the least length, which keeps a refused machine fit to be weighed.
    half_mm = max(-up_to(10, frame.wheels.axle.sweep_mm + 20 - frame.wheel_x_mm), 100)
    outer_mm = frame.outriggers.width_mm / 2
    centre_mm = outer_mm - 30 - _BAY_SLAB_MM / 2
    return Compartment(False, half_mm - BAY_END_MM, outer_mm, centre_mm, _BAY_Z_MM, frame.bottom_z_mm, _BAY_SLAB_MM)


def beside_the_stack(frame: FrameSizes) -> Compartment:
    """Between the steering columns, over the wheels and no further out than the stowed jacks."""
    stack, outriggers = frame.stack, frame.outriggers
    half_mm = min(-up_to(10, frame.wheels.steering.flange_mm / 2 + 60 - frame.wheel_x_mm), _LONGEST_LOCKER_MM / 2)
    inner_mm = up_to(10, max(stack.half_width_mm, frame.beam_face_y_mm) + 30)
    outer_mm = -up_to(10, 10 - outriggers.stowed_y_mm - outriggers.leg.cover_mm / 2)
    upper_pivot_mm = frame.pivot_z_mm + stack.motion.linkage.height_mm(stack.motion.stowed_deg)
    highest_mm = -up_to(10, CABINET_HEIGHT_MM - upper_pivot_mm)
    return Compartment(
        True, half_mm, outer_mm, (inner_mm + outer_mm) / 2, frame.mount_z_mm, highest_mm, outer_mm - inner_mm - 30
    )


@dataclass(frozen=True)
class BaySizes:
    room: Compartment
    battery: BatteryPack
    layers: int
    bearer: RectangularTube

    @property
    def shelf_z_mm(self) -> float:
        """Its top."""
        return self.room.floor_z_mm + self.bearer.height_mm + SHELF_MM

    @property
    def contents_mm(self) -> float:
        return self.layers * SLAB_MM + self.battery.height_mm + HEADROOM_MM

    @property
    def roof_z_mm(self) -> float:
        """Its underside."""
        return self.shelf_z_mm + self.contents_mm if self.room.is_locker else self.room.highest_roof_z_mm - ROOF_MM
