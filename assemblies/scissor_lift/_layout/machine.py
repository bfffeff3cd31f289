"""Base, stack and basket together, and how they move."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from assemblies.scissor_lift._layout.base import base
from assemblies.scissor_lift._layout.basket import basket
from assemblies.scissor_lift._layout.drive_head import DRIVEN_SPROCKET, DRIVING_SPROCKET, chain_part
from assemblies.scissor_lift._layout.stack import stack
from assemblies.scissor_lift._sizes.actuator import ActuatorSizes
from assemblies.scissor_lift._sizes.base import GROUND_GAP_MM, FrameSizes
from assemblies.scissor_lift._sizes.basket import TOP_RAIL_MM, BasketSizes
from assemblies.scissor_lift._sizes.bay import BaySizes
from assemblies.scissor_lift._sizes.stack import Height
from calc.catalogues.sections import RectangularTube
from parts.annotations import ExtraSheet, ExtraView, Level, Measure, Note, Surroundings
from parts.frames import Vector, at, xz, yz
from parts.group import Group, sliding
from parts.product import AllowedOverlap, Pose, Product, Travel
from parts.tree import Assembly, Positions


class LiftSizes(NamedTuple):
    frame: FrameSizes
    bay: BaySizes
    actuator: ActuatorSizes
    basket: BasketSizes
    ladder: RectangularTube


class Model(NamedTuple):
    base: Assembly
    stack: Assembly
    basket: Assembly
    height: Height
    stowed_mm: float


@lru_cache(maxsize=64)
def lay_out(sizes: LiftSizes) -> Model:
    frame, bay, actuator, deck, ladder = sizes
    motion = frame.stack.motion
    height = Height(motion.linkage, frame.pivot_z_mm + deck.pivot_drop_mm)
    stowed_mm = height.deck_mm(motion.stowed_deg)
    return Model(
        base(frame, bay, ladder, stowed_mm), stack(frame.stack, actuator, height), basket(deck), height, stowed_mm
    )


def _jacked(deck_mm: Callable[[Positions], float] = lambda _: 0) -> Callable[[Positions], Vector]:
    """Once the feet are down the floor stays where it is, and the machine rises."""
    return lambda positions: (0, 0, max(positions["jacks"] - GROUND_GAP_MM, 0) + deck_mm(positions))


@lru_cache(maxsize=64)
def assemble(sizes: LiftSizes, top_mm: float, jack_lift_mm: float) -> Product:
    model, frame, actuator = lay_out(sizes), sizes.frame, sizes.actuator
    root, outriggers, low_mm = Group("SL-000", "Scissor lift"), frame.outriggers, model.stowed_mm
    root.include(model.base, sliding(at(), _jacked()))
    root.include(model.stack, sliding(at(-model.height.linkage.arm_mm / 2, 0, frame.pivot_z_mm), _jacked()))
    root.include(model.basket, sliding(at(z=low_mm), _jacked(lambda positions: positions["height"] - low_mm)))
    x, y = frame.wheel_x_mm, frame.wheel_y_mm
    root.annotate(
        Measure((-x, -y, 0), (x, -y, 0), "wheelbase"),
        Measure((x, -y, 0), (x, y, 0), "track"),
        Measure((x, -y, 0), (x, -y, low_mm), "deck, stowed"),
        Note("Raise the deck only with the legs out and the machine levelled on its jacks."),
        _raised_sheet(frame, top_mm + jack_lift_mm, jack_lift_mm),
    )
    standing, chain = {"legs": outriggers.travel_mm, "jacks": GROUND_GAP_MM + jack_lift_mm}, chain_part(actuator).number
    reason = "The chain is drawn as the band that its links sweep."
    return Product(
        root.freeze(),
        travels={
            "height": Travel("Deck level, on wheels", "mm", low_mm, top_mm, low_mm, steps=7),
            "steering": Travel("Steering", "deg", -90, 90),
            "legs": Travel("Legs", "mm", 0, outriggers.travel_mm, steps=4),
            "jacks": Travel("Jacks", "mm", 0, outriggers.leg.stroke_mm, steps=2),
        },
        poses={
            "stowed": Pose("Stowed for travel"),
            "steered": Pose("Wheels steered sideways", {"steering": 90}),
            "jacked": Pose("On its jacks", standing),
            "half-height": Pose("Half height", {"height": (low_mm + top_mm) / 2}),
            "full-height": Pose("Full height", {"height": top_mm}),
            "working": Pose("Full height on its jacks", standing | {"height": top_mm}),
        },
        phantom_pose="full-height",
        allowed_overlaps=tuple(AllowedOverlap((chain, wheel), reason) for wheel in (DRIVING_SPROCKET, DRIVEN_SPROCKET)),
    )


def _raised_sheet(frame: FrameSizes, deck_mm: float, jack_lift_mm: float) -> ExtraSheet:
    x, y = frame.outriggers.foot_x_mm, frame.outriggers.foot_y_mm
    levels = (Level(0, "floor"), Level(deck_mm, "deck"), Level(deck_mm + TOP_RAIL_MM, "top rail"))
    along = Surroundings(((-x - 400, 0, 0), (x + 400, 0, 0), (x + 400, 0, -150), (-x - 400, 0, -150)))
    across = Surroundings(((0, -y - 400, 0), (0, y + 400, 0), (0, y + 400, -150), (0, -y - 400, -150)))
    side, end = (
        (along, *levels, Measure((-x, 0, 0), (x, 0, 0), "foot centres")),
        (across, Measure((0, -y, 0), (0, y, 0), "foot centres")),
    )
    views = (
        ExtraView(xz(0), "Side", side, cut=False, pose="working"),
        ExtraView(yz(0), "Ladder end", end, cut=False, pose="working"),
        ExtraView(xz(0), "Section through the actuators", (along,), pose="working"),
    )
    return ExtraSheet(
        "Raised on its jacks", views, notes=(f"The wheels stand {jack_lift_mm:g} mm clear of the floor.",)
    )
