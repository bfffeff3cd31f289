"""The raised machine on its jacks: the loads on its feet, and the ballast that keeps it from tipping."""

from typing import NamedTuple

from assemblies.scissor_lift._parameters import LiftInputs
from assemblies.scissor_lift._sizes.base import FrameSizes
from assemblies.scissor_lift._sizes.basket import TOP_RAIL_MM
from assemblies.scissor_lift._sizes.bay import Compartment
from assemblies.scissor_lift._sizing import guesses
from assemblies.scissor_lift._sizing.common import DUTY, only_warn
from assemblies.scissor_lift._sizing.linkage import Mechanism
from assemblies.scissor_lift._sizing.wheel_unit import Weights
from assemblies.scissor_lift._sizing.wind import Wind
from calc.calculation import Calculation
from calc.elements.stability import RIGID_BODY
from calc.expression import maximum, minimum, sin_deg

_LOAD_HEIGHT_MM = 1000
_MOST_BAY_LAYERS, _MOST_LOCKER_LAYERS = 14, 30


class Overturning(NamedTuple):
    """The load's weight, the moment about the floor of the side force on it, and that of every side force."""

    load_n: float
    load_nm: float
    every_nm: float


class Stance(NamedTuple):
    span_x_mm: float
    span_y_mm: float
    offset_mm: float
    overturning: Overturning
    foot_n: float


def size_stance(
    calculation: Calculation, inputs: LiftInputs, mechanism: Mechanism, wind: Wind | None, weights: Weights
) -> Stance:
    duty, pins, factors = inputs.requirements, inputs.pins, inputs.coefficients
    on = calculation.component("outrigger", "Loads on the feet")
    length_mm, width_mm = duty.max_length_mm - 250, duty.platform_width_mm + 690
    span_x = on.reading("span_x", "s_x", length_mm, "mm", "Feet along the machine", pin=pins.outrigger_span_x_mm)
    span_y = on.reading("span_y", "s_y", width_mm, "mm", "Feet across the machine", pin=pins.outrigger_span_y_mm)
    guess_mm = float(
        0.58 * (mechanism.motion.linkage.arm_mm - mechanism.min_span_mm) * mechanism.stack_kg / weights.machine_kg
    )
    label, pin = "Raised machine's centre of gravity, off centre", pins.machine_cg_offset_x_mm
    offset = on.reading("machine_offset", "e_m", calculation.recall("offset_mm", guess_mm), "mm", label, pin=pin)
    deck = on.value("deck_height", "H_j", duty.platform_height_mm + duty.jack_lift_mm, "mm", "Deck level when jacked")
    gravity, (along, across) = factors.design_weight_gravity_m_s2, mechanism.load_offsets_mm
    own = on.value(
        "machine_moment", "M_m", weights.machine_kg * gravity * offset / 1000, "N*m", "Moment of the machine"
    )
    load = duty.rated_load_kg * gravity
    pitch = on.value("load_moment_pitch", "M_p", load * along / 1000, "N*m", "Moment of the load, along the machine")
    roll = on.value("load_moment_roll", "M_r", load * across / 1000, "N*m", "Moment of the load, across the machine")
    rail = on.given("h_r", TOP_RAIL_MM, "mm", "Top rail above the deck")
    side = on.value(
        "manual_moment", "M_h", factors.manual_force_n * (deck + rail) / 1000, "N*m", "Moment of the manual force"
    )
    if wind:
        blown = (wind.stack_n * (deck - mechanism.rise_mm / 2) + wind.basket_n * (deck + rail / 2)) / 1000
        side = side + on.value("wind_moment", "M_w", blown, "N*m", "Moment of the wind")
    side = on.value("side_moment", "M_s", factors.side_force_margin_factor * side, "N*m", "Moment of the side forces")
    overturning = _record_overturning(calculation, inputs, mechanism, weights, deck, side)
    across_nm = roll + (overturning.every_nm if factors.floor_loads == "worst" else side)
    foot = weights.total_n / 4 + 500 * (own + pitch) / span_x + 500 * across_nm / span_y
    on = calculation.component("outrigger", "Loads on the feet")
    foot = on.value("max_reaction", "F_2", foot, "N", "Greatest load on a foot", method=RIGID_BODY)
    return Stance(span_x, span_y, offset, overturning, foot)


def _record_overturning(
    calculation: Calculation, inputs: LiftInputs, mechanism: Mechanism, weights: Weights, deck_mm: float, side_nm: float
) -> Overturning:
    factors, on = inputs.coefficients, calculation.component("stability", "Stability")
    label, pin = "Load's centre of gravity above the deck", inputs.pins.load_height_above_stack_mm
    above = on.reading("load_height", "h_L", _LOAD_HEIGHT_MM, "mm", label, pin=pin)
    load = on.value(
        "load_weight", "G_L", inputs.requirements.rated_load_kg * factors.gravity_m_s2, "N", "Weight of the load"
    )
    tipping = factors.side_load_factor * load * (deck_mm + above) / 1000
    tipping = on.value("overturning_moment", "M_o", tipping, "N*m", "Moment of the side force on the load")
    upper_kg = mechanism.basket_kg + mechanism.stack_kg / 2
    raised = on.value("raised_weight", "G_u", load + upper_kg * factors.gravity_m_s2, "N", "Weight at deck level")
    rest = maximum(weights.machine_kg - upper_kg, 0) * factors.gravity_m_s2
    rest = on.value("lower_weight", "G_b", rest, "N", "The rest, taken at the stack's foot")
    lean = raised * deck_mm + rest * (mechanism.base_height_mm + inputs.requirements.jack_lift_mm)
    lean = on.value("tilt_moment", "M_t", lean * sin_deg(factors.slope_deg) / 1000, "N*m", "Moment of the tilt")
    every = on.value("total_overturning_moment", "M_o,all", tipping + side_nm + lean, "N*m", "All overturning moments")
    return Overturning(load, tipping, every)


def size_ballast(
    calculation: Calculation,
    inputs: LiftInputs,
    mechanism: Mechanism,
    stance: Stance,
    frame: FrameSizes,
    room: Compartment,
) -> tuple[int, float]:
    """Returns the layers and their mass."""
    duty, pins, factors, recall = inputs.requirements, inputs.pins, inputs.coefficients, calculation.recall
    on, gravity, needed = (
        calculation.component("stability", "Stability"),
        factors.gravity_m_s2,
        duty.required_tipping_factor,
    )
    on.remark(
        "First the base alone against the side force on the load; then the whole machine against every side force."
    )
    bare = on.reading(
        "bare_base_mass",
        "m_0",
        recall("base_kg", guesses.base_kg(duty, mechanism.stack_kg)),
        "kg",
        "Mass of the base without ballast",
    )
    stack, basket = mechanism.stack_kg, mechanism.basket_kg
    load, tipping, every = stance.overturning
    along, across = mechanism.load_offsets_mm
    lever = minimum(stance.span_y_mm / 2, stance.span_x_mm / 2 - stance.offset_mm)
    lever = on.value("machine_lever", "l_m", lever, "mm", "Machine's weight to the nearest tipping line")
    near = minimum(stance.span_y_mm / 2 - across, stance.span_x_mm / 2 - along)
    near = on.value("load_lever", "l_L", near, "mm", "Load to the nearest tipping line")
    layer = on.given("m_1", room.layer_kg, "kg", "One layer of ballast")

    def trial(layers: int) -> tuple[int, float]:
        ballast = on.value(
            "ballast_mass", "m_c", on.given("z", layers, "1", "Layers of ballast") * layer, "kg", "Ballast"
        )
        if pins.base_mass_kg is None:
            base = on.value("base_mass", "m_B", bare + ballast, "kg", "Mass of the base")
        else:
            base = on.reading("base_mass", "m_B", 0, "kg", "Mass of the base", pin=pins.base_mass_kg)
        holding = base * gravity * stance.span_y_mm / 2000
        holding = on.value("restoring_moment", "M_b", holding, "N*m", "Restoring moment of the base", method=RIGID_BODY)
        factor = on.value("tipping_factor", "S_1", holding / tipping, "1", "Tipping factor of the base alone")
        on.check("tipping_factor", needed, factor, "1", "Tipping, base alone")
        whole = (base + stack + basket) * gravity
        holding = on.value(
            "total_restoring_moment", "M_all", (whole * lever + load * near) / 1000, "N*m", "All restoring moments"
        )
        factor = on.value("total_tipping_factor", "S_2", holding / every, "1", "Tipping factor of the whole machine")
        on.check(
            "total_tipping_factor", needed, factor, "1", "Tipping under every side force", advisory=only_warn(inputs)
        )
        track = on.given("y_w", frame.wheel_y_mm, "mm", "Half the track")
        axles = on.given("x_w", frame.wheel_x_mm, "mm", "Half the wheelbase")
        sideways, lengthways = (
            whole * track + load * (track - across),
            whole * (axles - stance.offset_mm) + load * (axles - along),
        )
        holding = on.value(
            "wheels_restoring_moment",
            "M_w",
            minimum(sideways, lengthways) / 1000,
            "N*m",
            "Restoring moment on the wheels",
        )
        factor = on.value("wheels_tipping_factor", "S_3", holding / every, "1", "Tipping factor on the wheels")
        remedy = "Interlock the lift with the jacks, so that the deck cannot rise on the wheels."
        on.check(
            "wheels_tipping_factor", needed, factor, "1", "Tipping, raised on the wheels", advisory=True, remedy=remedy
        )
        return layers, ballast

    relax = f"required_tipping_factor, wind_speed_m_s, max_length_mm, platform_width_mm, {DUTY}"
    most = _MOST_LOCKER_LAYERS if room.is_locker else _MOST_BAY_LAYERS
    label = f"Layers of ballast, up to the packaging limit of {most}"
    return on.select("ballast", label, range(most + 1), trial, relax=relax, pin=pins.ballast_layers)
