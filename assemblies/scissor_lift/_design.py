"""One pass: size down the load path from the deck to the floor, lay the machine out, and measure it."""

from dataclasses import replace
from functools import lru_cache

from assemblies.scissor_lift._layout.bay import SLAB, locker_kg
from assemblies.scissor_lift._layout.leg import leg_assembly
from assemblies.scissor_lift._layout.machine import LiftSizes, Model, assemble, lay_out
from assemblies.scissor_lift._parameters import LiftInputs
from assemblies.scissor_lift._sizes.base import FOOT_MM, LADDER_DEPTH_MM, FrameSizes
from assemblies.scissor_lift._sizes.stack import StackSizes, inner_half_width_mm
from assemblies.scissor_lift._sizing import frames, joints, linkage, stability
from assemblies.scissor_lift._sizing.actuator import size_actuator
from assemblies.scissor_lift._sizing.arms import size_arms
from assemblies.scissor_lift._sizing.bay import size_bay
from assemblies.scissor_lift._sizing.common import fits, only_warn, steel_for
from assemblies.scissor_lift._sizing.legs import size_outriggers
from assemblies.scissor_lift._sizing.linkage import Mechanism
from assemblies.scissor_lift._sizing.supports import record_support_forces
from assemblies.scissor_lift._sizing.wheel_unit import size_wheel_units, weigh
from assemblies.scissor_lift._sizing.wind import Wind, record_wind
from calc.calculation import Calculation
from parts.product import Product, SupportLoad


def design(inputs: LiftInputs, calculation: Calculation) -> Product:
    duty, mechanism = inputs.requirements, linkage.size_mechanism(calculation, inputs)
    wind = record_wind(calculation, inputs, mechanism)
    stack = _size_stack(calculation, inputs, mechanism, wind)
    actuator = size_actuator(calculation, inputs, mechanism, stack.lugs.eye)
    drive_mm = (actuator.case_end_mm, actuator.thrust.drive.half_mm, actuator.motor_end_z_mm)
    linkage.check_stowing(calculation, inputs, stack, drive_mm)
    basket = frames.size_basket(calculation, inputs, mechanism, stack)
    weights = weigh(calculation, inputs, mechanism)
    wheels = size_wheel_units(calculation, inputs, weights)
    stance = stability.size_stance(calculation, inputs, mechanism, wind, weights)
    outriggers = size_outriggers(calculation, inputs, stance, weights.machine_kg)
    frame = frames.size_base_beams(calculation, inputs, weights.total_n, stack, wheels, outriggers)
    bay = size_bay(calculation, inputs, mechanism, weights, stance, frame)

    sizes = LiftSizes(frame, bay, actuator, basket, frames.size_ladder(calculation, inputs, mechanism, frame))
    model = lay_out(sizes)
    for key, value in _readings(sizes, float(mechanism.top_deg)).items():
        calculation.remember(key, value)
    top_mm = _check_the_model(calculation, inputs, model, frame, float(mechanism.top_deg))
    rated_data = (
        ("Rated load", f"{duty.rated_load_kg:g} kg"),
        ("Deck level, on wheels", f"{model.stowed_mm:.0f} to {top_mm:.0f} mm"),
        ("Lift time", f"{duty.lift_time_s:g} s, on the jacks only"),
        ("Travel speed, stowed", f"{duty.travel_speed_m_s:g} m/s"),
        ("Wind in service", f"{duty.wind_speed_m_s:g} m/s" if duty.wind_speed_m_s else "none, indoors only"),
        ("Manual force", f"{inputs.coefficients.manual_force_n:g} N"),
        ("Feet, legs out", f"{2 * outriggers.foot_x_mm:g} x {2 * outriggers.foot_y_mm:g} mm"),
        (
            "Actuators",
            f"{stack.motion.linkage.struts} x {mechanism.force_n / 1000:.0f} kN, stroke {actuator.stroke_mm:g} mm",
        ),
    )
    places = (
        ("Each foot, at most", outriggers.foot_x_mm, outriggers.foot_y_mm, stance.foot_n),
        ("Each wheel, stowed", frame.wheel_x_mm, frame.wheel_y_mm, weights.wheel_n),
    )
    loads = tuple(SupportLoad(label, (x, -y, 0), (0, 0, -float(force))) for label, x, y, force in places)
    product = assemble(sizes, top_mm, float(duty.jack_lift_mm))
    return replace(product, rated_data=rated_data, support_loads=loads)


def _size_stack(calculation: Calculation, inputs: LiftInputs, mechanism: Mechanism, wind: Wind | None) -> StackSizes:
    joint_n = linkage.record_joint_forces(calculation, mechanism)
    supports = record_support_forces(calculation, inputs, mechanism, wind)
    rollers = joints.size_rollers(calculation, inputs, supports)
    arm = size_arms(calculation, inputs, mechanism, joint_n, rollers.channel.width_mm)
    joint_bush = joints.size_joints(calculation, inputs, arm, joint_n)
    pivot_bush = joints.size_pivots(calculation, inputs, arm, supports.pivot_n)
    lugs = joints.size_lugs(calculation, inputs, mechanism, joints.size_eyes(calculation, inputs, mechanism.force_n))
    inner_mm, steel = (
        inner_half_width_mm(inputs.requirements.platform_width_mm),
        steel_for(inputs.pins.arm_steel).designation,
    )
    sizes = StackSizes(mechanism.motion, inner_mm, arm, steel, joint_bush, pivot_bush, rollers, lugs)
    joints.check_gusset_welds(calculation, inputs, sizes, mechanism.force_n)
    return sizes


@lru_cache(maxsize=64)
def _readings(sizes: LiftSizes, top_deg: float) -> dict[str, float]:
    model, frame = lay_out(sizes), sizes.frame
    machine_kg = sum(item.mass.amount for item in (model.base, model.stack, model.basket))
    raised, arm_mm = {"height": model.height.deck_mm(top_deg)}, model.height.linkage.arm_mm
    # The rods' own travel is left out: it would bring the centre of gravity nearer the middle.
    moment = sum(item.mass.amount * item.mass.centre[0] for item in (model.base, model.basket)) + sum(
        child.item.mass.amount * (child.moves(raised).point(child.item.mass.centre)[0] - arm_mm / 2)
        for child in model.stack.children
        if child.moves
    )
    return {
        "base_height_mm": model.height.base_mm,
        "sleeve_mm": frame.stack.sleeve_mm,
        "arm_depth_mm": frame.stack.arm.height_mm,
        "upper_track_mm": 2 * frame.stack.inner_y_mm,
        "lower_track_mm": 2 * frame.stack.base_beam_y_mm,
        "pivot_drop_mm": sizes.basket.pivot_drop_mm,
        "wheelbase_mm": 2 * frame.wheel_x_mm,
        "basket_kg": model.basket.mass.amount,
        "stack_kg": model.stack.mass.amount,
        "base_kg": model.base.mass.amount - model.base.mass_of([SLAB]).amount,
        "leg_kg": leg_assembly(frame.outriggers, frame.leg_z_mm, 1).mass.amount,
        "locker_kg": locker_kg(frame, sizes.bay) if sizes.bay.room.is_locker else 0,
        "machine_kg": machine_kg,
        "offset_mm": round(abs(moment / machine_kg)),
    }


def _check_the_model(
    calculation: Calculation, inputs: LiftInputs, model: Model, frame: FrameSizes, top_deg: float
) -> float:
    """Returns the deck's highest level."""
    duty, on, outriggers = (
        inputs.requirements,
        calculation.component("envelope", "Height and length of the model"),
        frame.outriggers,
    )
    top = on.reading(
        "deck_height", "H_max", model.height.deck_mm(top_deg), "mm", "Deck level at the greatest arm angle"
    )
    remedy = "Free base_height_mm or stage_count, or lengthen max_length_mm."
    on.check("deck_height", duty.platform_height_mm - 0.01, top, "mm", "Deck reaches its height", remedy=remedy)
    jack_mm = max(outriggers.leg.cover_mm, FOOT_MM) / 2
    length_mm = 2 * outriggers.foot_x_mm + jack_mm + max(outriggers.guide_outer_mm + LADDER_DEPTH_MM, jack_mm)
    label, remedy = "Length over jacks and ladder", "Shorten or free outrigger_span_x_mm."
    fits(on, "length", "L_m", length_mm, duty.max_length_mm, label, remedy, only_warn(inputs))
    return round(float(top), 6)
