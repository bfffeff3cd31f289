"""The base with its legs. Its origin is on the floor under its centre."""

from dataclasses import dataclass
from functools import cached_property

from assemblies.scissor_lift._sizes.stack import PLAY_MM, StackSizes, up_to
from assemblies.scissor_lift._sizes.wheel_unit import MOUNT_FLANGE_MM, WheelUnitSizes
from calc.catalogues.sections import RectangularTube
from calc.catalogues.servo_drives import ElectricJack, PlanetaryGearbox, ServoMotor
from calc.elements.gear import Toothing
from parts.standard.servo_drives import geared_length_mm

GROUND_GAP_MM = 60
ROLLER_SPACING_MM, LEG_LUG_MM, LEG_THROAT_MM = 350, 10, 5
RACK_GAP_MM, STRIP_GAP_MM, GUIDE_WEB_MM = 25.5, 6.5, 6
LEG_PINION_TEETH = 20
JACK_BOLT = "M10"
FOOT_MM, LADDER_DEPTH_MM = 200, 50


@dataclass(frozen=True)
class Leg:
    """Distances run inboard from the foot's centre."""

    jack: ElectricJack
    stroke_mm: float
    housing: RectangularTube
    beam: RectangularTube
    steel: str
    overhang_mm: float
    roller_mm: float
    axle_mm: float

    @property
    def lug_gap_mm(self) -> float:
        return lug_gap_mm(self.beam)

    @property
    def lug_length_mm(self) -> float:
        return max(80, self.roller_mm)

    @property
    def roller_z_mm(self) -> float:
        """From the beam's axis."""
        return self.beam.height_mm / 2 + self.roller_mm / 2 + 3

    @property
    def length_mm(self) -> float:
        return self.overhang_mm + ROLLER_SPACING_MM + self.lug_length_mm / 2 + 10

    @property
    def cover_mm(self) -> float:
        return self.housing.width_mm + 70

    @property
    def guide_inside_mm(self) -> float:
        return 2 * self.roller_z_mm + self.roller_mm + PLAY_MM


def lug_gap_mm(beam: RectangularTube) -> float:
    return beam.width_mm - 2 * LEG_LUG_MM - 10


@dataclass(frozen=True)
class Outriggers:
    leg: Leg
    width_mm: float
    foot_x_mm: float
    foot_y_mm: float
    flange_mm: float
    pinion: Toothing
    gearbox: PlanetaryGearbox
    motor: ServoMotor

    @property
    def stowed_y_mm(self) -> float:
        return self.width_mm / 2 + self.leg.cover_mm / 2 + 5

    @property
    def travel_mm(self) -> float:
        return self.foot_y_mm - self.stowed_y_mm

    @property
    def guide_height_mm(self) -> float:
        return self.leg.guide_inside_mm + 2 * self.flange_mm

    @property
    def guide_inner_mm(self) -> float:
        """From the feet's line to the guide's face towards the base's centre."""
        return self.leg.beam.width_mm / 2 + RACK_GAP_MM + GUIDE_WEB_MM

    @property
    def guide_outer_mm(self) -> float:
        return self.leg.beam.width_mm / 2 + STRIP_GAP_MM + GUIDE_WEB_MM

    @property
    def pad_mm(self) -> float:
        """Thick enough for the gearbox's shaft to stop short of the leg."""
        return max(10, up_to(5, self.gearbox.shaft_length_mm + 3 - RACK_GAP_MM - GUIDE_WEB_MM))

    @property
    def drive_y_mm(self) -> float:
        return self.width_mm / 2 - 110

    @property
    def drive_end_x_mm(self) -> float:
        return self.foot_x_mm - self.guide_inner_mm - self.pad_mm - geared_length_mm(self.gearbox, self.motor)


def wheel_x_mm(outriggers: Outriggers, wheels: WheelUnitSizes) -> float:
    return -up_to(10, wheels.steering.flange_mm / 2 + 20 - outriggers.drive_end_x_mm)


def wheel_y_mm(width_mm: float) -> float:
    return width_mm / 2 - 100


@dataclass(frozen=True)
class FrameSizes:
    stack: StackSizes
    wheels: WheelUnitSizes
    outriggers: Outriggers
    beam: RectangularTube
    steel: str

    @cached_property
    def top_z_mm(self) -> float:
        """Guides and beams pass over the wheel carriers."""
        over_mm = max(self.outriggers.guide_height_mm - 10, self.beam.height_mm + MOUNT_FLANGE_MM)
        return up_to(5, self.wheels.housing_z_mm + over_mm)

    @property
    def bottom_z_mm(self) -> float:
        return self.top_z_mm - self.beam.height_mm

    @property
    def pivot_z_mm(self) -> float:
        return self.top_z_mm + self.stack.seat_mm

    @property
    def leg_z_mm(self) -> float:
        return self.top_z_mm - self.outriggers.guide_height_mm / 2

    @cached_property
    def wheel_x_mm(self) -> float:
        return wheel_x_mm(self.outriggers, self.wheels)

    @property
    def wheel_y_mm(self) -> float:
        return wheel_y_mm(self.outriggers.width_mm)

    @property
    def beam_face_y_mm(self) -> float:
        """The main beams' outer face."""
        return self.stack.base_beam_y_mm + self.beam.width_mm / 2

    @property
    def mount_z_mm(self) -> float:
        """The underside of the plates that the wheel units' flanges bear on."""
        return self.bottom_z_mm + self.beam.corner_radius_mm
