"""The batteries, and the bay or the lockers that hold them with the ballast."""

from assemblies.scissor_lift._parameters import LiftInputs
from assemblies.scissor_lift._sizes import bay
from assemblies.scissor_lift._sizes.base import FrameSizes
from assemblies.scissor_lift._sizes.bay import BaySizes, Compartment
from assemblies.scissor_lift._sizing.common import DUTY, PLATE_STEEL, fits
from assemblies.scissor_lift._sizing.linkage import Mechanism
from assemblies.scissor_lift._sizing.stability import Stance, size_ballast
from assemblies.scissor_lift._sizing.wheel_unit import Weights
from calc.calculation import Calculation
from calc.catalogues.materials import MATERIALS
from calc.catalogues.sections import RECTANGULAR_TUBES, RectangularTube
from calc.catalogues.servo_drives import BATTERY_PACKS, BatteryPack
from calc.elements import beam, weld
from parts.standard.servo_drives import BATTERY_FOOT_MM

_USABLE_SHARE = 0.55
_PLACES = {"bay": bay.between_the_wheels, "lockers": bay.beside_the_stack}
_BALLAST_REMEDY = f"Lengthen max_length_mm, or relax required_tipping_factor, wind_speed_m_s, {DUTY}."


def size_bay(
    calculation: Calculation,
    inputs: LiftInputs,
    mechanism: Mechanism,
    weights: Weights,
    stance: Stance,
    frame: FrameSizes,
) -> BaySizes:
    on = calculation.component("stowage", "Place of batteries and ballast")
    on.remark(
        "They go into a bay between the wheels or, where that is too small, into a locker each side of the stack."
    )

    def trial(place: str) -> BaySizes:
        room = _PLACES[place](frame)
        battery = _size_battery(calculation, inputs, mechanism, weights, room)
        layers, ballast_kg = size_ballast(calculation, inputs, mechanism, stance, frame, room)
        sizes = _size_bearers(calculation, inputs, frame, room, battery, (layers, ballast_kg))
        if room.is_locker:
            _check_brackets(calculation, inputs, frame, sizes, ballast_kg, weights.total_n)
        return sizes

    label, relax = "Place of batteries and ballast", f"max_length_mm, required_tipping_factor, wind_speed_m_s, {DUTY}"
    return on.select("place", label, tuple(_PLACES), trial, relax=relax, pin=inputs.pins.battery_place)


def _size_battery(
    calculation: Calculation, inputs: LiftInputs, mechanism: Mechanism, weights: Weights, room: Compartment
) -> BatteryPack:
    factors, on = inputs.coefficients, calculation.component("battery", "Batteries")
    share = on.given("eta_b", _USABLE_SHARE, "1", "Share of a charge that reaches the deck and the wheels")
    work = factors.lifts_per_charge * mechanism.weight_n * mechanism.travel_mm / 1000
    work = work + weights.resistance_n * factors.travel_per_charge_m
    energy = on.value("energy", "W_b", work / (3.6e6 * share), "kWh", "Energy of one charge")
    where = "beside the stack" if room.is_locker else "between the wheels"

    def trial(row: BatteryPack) -> BatteryPack:
        on.check("energy", energy, 2 * row.energy_kwh, "kWh", "Energy of the two packs")
        on.check("room", row.width_mm, max(room.widest_pack_mm, narrowest_mm), "mm", f"Pack's width, {where}")
        on.check("length", row.length_mm + 2 * BATTERY_FOOT_MM, room.longest_pack_mm, "mm", "Pack over its feet")
        return row

    fitting = [row for row in BATTERY_PACKS if 2 * row.energy_kwh >= energy] or BATTERY_PACKS.rows
    narrowest_mm = min(row.width_mm for row in fitting)
    pin, relax = BATTERY_PACKS.pinned(inputs.pins.battery), f"lifts_per_charge, {DUTY}"
    pack = on.select("type", "Battery pack", BATTERY_PACKS.rows, trial, relax=relax, pin=pin)
    label = f"Packaging limit: the narrowest pack that holds the energy, {where}"
    remedy = f"Lengthen max_length_mm, or relax {relax}."
    on.check("least_room", narrowest_mm, room.widest_pack_mm, "mm", label, remedy=remedy)
    return pack


def _size_bearers(
    calculation: Calculation,
    inputs: LiftInputs,
    frame: FrameSizes,
    room: Compartment,
    battery: BatteryPack,
    ballast: tuple[int, float],
) -> BaySizes:
    factors, (layers, ballast_kg) = inputs.coefficients, ballast
    on = calculation.component("bay", "Battery lockers" if room.is_locker else "Battery bay")
    allowable = beam.record_yield(on, MATERIALS[frame.steel]) / factors.frame_safety_factor
    packs = on.given("m_p", 2 * battery.mass_kg, "kg", "Mass of both packs")
    span = on.given("l", 2 * room.half_x_mm, "mm", "Span of the four bearers")
    moment = (ballast_kg + 2 * packs) * factors.gravity_m_s2 * span / 32
    moment = on.value("bearer_moment", "M", moment, "N*mm", "Moment in a bearer")

    def trial(tube: RectangularTube) -> RectangularTube:
        modulus = on.given("W", tube.modulus_x_mm3, "mm^3", f"Section modulus of {tube.designation}")
        on.at_most("bearer_stress", "sigma", moment / modulus, allowable, "MPa", "Bearer", method=beam.BENDING)
        return tube

    tubes = [
        row
        for row in RECTANGULAR_TUBES
        if 50 <= row.height_mm <= 100 and row.wall_mm >= 3 and row.width_mm <= room.widest_bearer_mm
    ]
    bearer = on.select("bearer", "Bearers", tubes, trial, relax="required_tipping_factor")
    sizes = BaySizes(room, battery, layers, bearer)
    label = f"Packaging limit: ballast and pack under the {'stowed basket' if room.is_locker else 'main beams'}"
    free_mm = room.highest_roof_z_mm - bay.ROOF_MM - sizes.shelf_z_mm
    fits(on, "height", "h", sizes.contents_mm, free_mm, label, _BALLAST_REMEDY)
    return sizes


def _check_brackets(
    calculation: Calculation, inputs: LiftInputs, frame: FrameSizes, sizes: BaySizes, ballast_kg: float, weight_n: float
) -> None:
    factors, room, tube = inputs.coefficients, sizes.room, frame.beam
    on = calculation.component("locker", "Brackets of the lockers")
    on.remark("Each end of a locker is a cantilever from a main beam, which it twists as far as the next cross beam.")
    allowable = beam.record_yield(on, MATERIALS[PLATE_STEEL]) / factors.frame_safety_factor
    fitted = on.reading("mass", "m_l", calculation.recall("locker_kg", 200), "kg", "One locker without its ballast")
    force = on.value("force", "F", (ballast_kg / 2 + fitted) * factors.gravity_m_s2 / 2, "N", "Load on a bracket")
    lever = on.given("e", room.centre_y_mm - frame.beam_face_y_mm, "mm", "Locker's middle to the beam's face")
    moment = on.value("moment", "M", force * lever, "N*mm", "Moment at the beam")
    depth = on.given("h", tube.height_mm - 2 * tube.corner_radius_mm, "mm", "Bracket's depth at the beam")
    modulus = on.given("t", bay.LOCKER_END_MM, "mm", "Bracket's thickness") * depth**2 / 6
    stress = beam.bending_stress_mpa(moment, modulus)
    on.at_most("bracket_stress", "sigma", stress, allowable, "MPa", "Bracket", _BALLAST_REMEDY)

    throat = on.given("a", bay.LOCKER_THROAT_MM, "mm", "Throat of its two welds")
    inertia = on.value(
        "weld_second_moment", "I", weld.second_moment_mm4(2, throat, depth), "mm^4", "Their second moment"
    )
    normal = on.value("weld_bending", "sigma_b", moment * depth / (2 * inertia), "MPa", "Bending in the welds")
    shear = on.value("weld_shear", "tau_w", force / weld.area_mm2(2, throat, depth), "MPa", "Shear in the welds")
    stress = beam.equivalent_stress_mpa(normal, shear)
    on.at_most("weld_stress", "sigma_w", stress, factors.weld_allowable_mpa, "MPa", "Bracket's weld", _BALLAST_REMEDY)

    allowable = beam.record_yield(on, MATERIALS[frame.steel]) / factors.frame_safety_factor
    width = on.given("b_1", tube.width_mm, "mm", "Main beam's width")
    height = on.given("h_1", tube.height_mm, "mm", "Main beam's height")
    wall = on.given("t_1", tube.wall_mm, "mm", "Main beam's wall")
    twist = beam.tube_torsion_stress_mpa(force * (lever + width / 2), width, height, wall)
    twist = on.value("beam_torsion", "tau", twist, "MPa", "Torsion of the main beam")
    jack = on.given("x_j", frame.outriggers.foot_x_mm - room.half_x_mm, "mm", "Bracket to the jacks")
    modulus = on.given("W", tube.modulus_x_mm3, "mm^3", f"Section modulus of {tube.designation}")
    stress = beam.equivalent_stress_mpa(beam.bending_stress_mpa(weight_n * jack / 4, modulus), twist)
    on.at_most("beam_stress", "sigma_v", stress, allowable, "MPa", "Main beam at a bracket, on jacks", _BALLAST_REMEDY)
