"""The beams of base and basket."""

from assemblies.scissor_lift._parameters import LiftInputs
from assemblies.scissor_lift._sizes import base, basket
from assemblies.scissor_lift._sizes.base import FrameSizes, Outriggers
from assemblies.scissor_lift._sizes.basket import BasketSizes
from assemblies.scissor_lift._sizes.stack import PIVOT_FOOT_HALF_MM, StackSizes
from assemblies.scissor_lift._sizes.wheel_unit import WheelUnitSizes
from assemblies.scissor_lift._sizing.common import DUTY, as_used, fits, only_warn, steel_for
from assemblies.scissor_lift._sizing.linkage import Mechanism
from calc.calculation import Calculation, Component
from calc.catalogues.sections import RECTANGULAR_TUBES, SQUARE_TUBES, RectangularTube
from calc.elements.beam import BENDING, bending_stress_mpa, record_yield
from calc.expression import maximum

_RAIL_FORCE_N, _CLIMBER_N, _CLIMBER_LEAN_MM = 500, 1500, 300


def _record_allowable(on: Component, inputs: LiftInputs) -> float:
    allowable = record_yield(on, steel_for(inputs.pins.frame_steel)) / inputs.coefficients.frame_safety_factor
    return on.value("allowable_stress", "sigma_al", allowable, "MPa", "Allowable stress")


def size_base_beams(
    calculation: Calculation,
    inputs: LiftInputs,
    weight_n: float,
    stack: StackSizes,
    wheels: WheelUnitSizes,
    outriggers: Outriggers,
) -> FrameSizes:
    pins, factors, on = inputs.pins, inputs.coefficients, calculation.component("base_beam", "Main beams of the base")
    on.remark("Each beam takes half the whole weight at midspan, which is on the safe side: on wheels, then on jacks.")
    allowable, warn = _record_allowable(on, inputs), only_warn(inputs)
    span = on.reading(
        "wheelbase", "l_w", 2 * base.wheel_x_mm(outriggers, wheels), "mm", "Wheelbase", pin=pins.wheelbase_mm
    )
    jacked = on.given("s_x", 2 * outriggers.foot_x_mm, "mm", "Feet along the machine")
    moment = on.value("bending_moment", "M", weight_n * span / 8, "N*mm", "Moment on wheels")
    limit = on.value("allowable_deflection", "f_al", span / factors.deflection_span_ratio, "mm", "Allowable on wheels")

    def trial(row: RectangularTube) -> RectangularTube:
        tube = as_used(row, factors.tube_corners, factors.base_beam_lies == "flat")
        modulus = on.reading(
            "section_modulus", "W", tube.modulus_x_mm3, "mm^3", f"Section modulus of {row.designation}"
        )
        inertia = on.reading(
            "second_moment", "I", tube.second_moment_x_mm4, "mm^4", f"Second moment of {row.designation}"
        )
        stiffness = 96 * factors.steel_modulus_mpa * inertia
        sag, capacity = weight_n * jacked**3 / stiffness, jacked / factors.deflection_span_ratio
        on.at_most(
            "jacked_deflection",
            "f_j",
            sag,
            capacity,
            "mm",
            "Base's deflection on jacks",
            advisory=warn,
            method=BENDING,
        )
        stress = bending_stress_mpa(weight_n * jacked / 8, modulus)
        on.at_most("jacked_stress", "sigma_j", stress, allowable, "MPa", "Base's stress on jacks", advisory=warn)
        on.at_most(
            "bending_stress",
            "sigma",
            bending_stress_mpa(moment, modulus),
            allowable,
            "MPa",
            "Base's stress on wheels",
        )
        on.at_most(
            "deflection",
            "f",
            weight_n * span**3 / stiffness,
            limit,
            "mm",
            "Base's deflection on wheels",
            method=BENDING,
        )
        taken_mm = max(
            stack.base_beam_y_mm + tube.width_mm / 2 + wheels.steering.flange_mm / 2 + 2,
            stack.half_width_mm + max(wheels.steering.gearbox.flange_mm, wheels.steering.motor.flange_mm) / 2 + 5,
        )
        radius_mm = wheels.steering.adapter_mm / 2
        if stack.motion.linkage.arm_mm / 2 - base.wheel_x_mm(outriggers, wheels) < radius_mm + PIVOT_FOOT_HALF_MM:
            taken_mm = max(taken_mm, stack.outer_y_mm + stack.pivot_foot_half_mm + radius_mm + 2)
        label, remedy = "Packaging limit: steering beside stack and beam", f"Widen platform_width_mm, or relax {DUTY}."
        fits(on, "steering_room", "y", taken_mm, base.wheel_y_mm(outriggers.width_mm), label, remedy)
        return tube

    rows = [row for row in RECTANGULAR_TUBES if 80 <= row.width_mm <= 150 and row.height_mm >= 140 and row.wall_mm >= 5]
    pin = RECTANGULAR_TUBES.pinned(pins.base_beam)
    tube = on.select("section", "Main beam of the base", rows, trial, relax=f"platform_width_mm, {DUTY}", pin=pin)
    frame = FrameSizes(stack, wheels, outriggers, tube, steel_for(pins.frame_steel).designation)
    label = "Packaging limit: a steered wheel unit's reach towards the next"
    remedy = f"Lengthen max_length_mm, widen platform_width_mm, or relax travel_speed_m_s, {DUTY}."
    fits(on, "sweep_room", "r", wheels.axle.sweep_mm, min(frame.wheel_x_mm, frame.wheel_y_mm) - 5, label, remedy)
    return frame


def size_ladder(
    calculation: Calculation, inputs: LiftInputs, mechanism: Mechanism, frame: FrameSizes
) -> RectangularTube:
    on, motion = calculation.component("ladder", "Ladder"), mechanism.motion
    on.remark("Its stiles stand free above the base. A climber leans back and pulls at their top.")
    allowable = _record_allowable(on, inputs)
    free_mm = float(mechanism.base_height_mm) + motion.linkage.height_mm(motion.stowed_deg) - frame.top_z_mm
    free = on.reading("free_length", "l", free_mm, "mm", "Ladder above the base")
    weight = on.given("G_c", _CLIMBER_N, "N", "Weight of a climber with tools")
    lean = on.given("e", _CLIMBER_LEAN_MM, "mm", "Climber from the rungs")
    pull = on.given("F_r", _RAIL_FORCE_N, "N", "Pull at the top")
    moment = on.value("moment", "M", (weight * lean + pull * free) / 2, "N*mm", "Moment in a stile")

    def trial(tube: RectangularTube) -> RectangularTube:
        modulus = on.given("W", tube.modulus_x_mm3, "mm^3", f"Section modulus of {tube.designation}")
        on.at_most("stress", "sigma", bending_stress_mpa(moment, modulus), allowable, "MPa", "Ladder stile")
        return tube

    rows = [
        row for row in (*RECTANGULAR_TUBES, *SQUARE_TUBES) if row.height_mm == base.LADDER_DEPTH_MM and row.wall_mm >= 3
    ]
    rows.sort(key=lambda row: row.area_mm2)
    return on.select("section", "Ladder stile", rows, trial, relax="max_length_mm or platform_height_mm")


def size_basket(calculation: Calculation, inputs: LiftInputs, mechanism: Mechanism, stack: StackSizes) -> BasketSizes:
    duty, pins, factors = inputs.requirements, inputs.pins, inputs.coefficients
    on, gravity = calculation.component("basket_beam", "Main beams of the basket"), factors.gravity_m_s2
    allowable, (along, across) = _record_allowable(on, inputs), mechanism.load_offsets_mm
    arm = on.given("A", mechanism.motion.linkage.arm_mm, "mm", "Arm length between its end joints")
    span = on.value("span", "l", arm / 2 + along, "mm", "Pivots to the load's farthest place")
    length = on.value("deck_length", "L_d", duty.max_length_mm - 300, "mm", "Length of the deck")
    half = on.value("load", "P", duty.rated_load_kg * gravity / 2, "N", "Load on one beam")
    dead_n_m = float(500 * mechanism.basket_kg * gravity / length)
    dead = on.reading("dead_load", "q", dead_n_m, "N/m", "Dead load on one beam", pin=pins.basket_beam_weight_n_m)
    lowered = on.value("moment_lowered", "M_l", half * span / 4 + dead * span**2 / 8000, "N*mm", "Moment when lowered")
    raised = on.value(
        "moment_raised", "M_r", half * maximum(span - mechanism.min_span_mm, 0), "N*mm", "Moment when raised"
    )
    beside = on.given("y_b", stack.basket_beam_y_mm, "mm", "Beam from the centre line")
    share = on.value("rail_share", "k", 1 + across / beside, "1", "Load on one beam with the load at the rail, over P")
    out = on.value(
        "overhang", "l_o", (arm + length) / 2 - mechanism.min_span_mm, "mm", "Deck beyond the raised rollers"
    )
    worst = maximum(lowered + (share - 1) * half * arm / 4, share * raised + dead * out**2 / 2000)
    worst = on.value("moment_at_rail", "M_e", worst, "N*mm", "Greatest moment with the load at the rail")

    def trial(tube: RectangularTube) -> RectangularTube:
        label, pin = f"Section modulus of {tube.designation}", pins.basket_beam_modulus_mm3
        modulus = on.reading("section_modulus", "W", tube.modulus_x_mm3, "mm^3", label, pin=pin)
        label = "Basket beam, load at the rail"
        on.at_most("stress_at_rail", "sigma_e", worst / modulus, allowable, "MPa", label, advisory=only_warn(inputs))
        on.at_most(
            "stress_lowered",
            "sigma_l",
            bending_stress_mpa(lowered, modulus),
            allowable,
            "MPa",
            "Basket beam, lowered",
        )
        on.at_most(
            "stress_raised", "sigma_r", bending_stress_mpa(raised, modulus), allowable, "MPa", "Basket beam, raised"
        )
        return tube

    rows = [row for row in RECTANGULAR_TUBES if 60 <= row.width_mm <= 100 and row.height_mm >= 100 and row.wall_mm >= 4]
    pin_row, relax = RECTANGULAR_TUBES.pinned(pins.basket_beam), "rated_load_kg or platform_width_mm"
    beam = on.select("section", "Main beam of the basket", rows, trial, relax=relax, pin=pin_row)

    on = calculation.component("basket", "Joists and rails")
    on.remark("Two joists share the load at the rail. A post takes the manual force of the rail alone.")
    moment = on.value("joist_moment", "M_j", half * (across - beside), "N*mm", "Moment in a joist")
    push = on.given("F_r", _RAIL_FORCE_N, "N", "Force on the top rail")
    height = on.given("h_r", basket.TOP_RAIL_MM, "mm", "Top rail above the deck")

    def member(name: str, label: str, moment_nmm: float, tubes: list[RectangularTube]) -> RectangularTube:
        def check(tube: RectangularTube) -> RectangularTube:
            modulus = on.given(f"W_{name[0]}", tube.modulus_x_mm3, "mm^3", f"Section modulus of {tube.designation}")
            on.at_most(
                f"{name}_stress",
                f"sigma_{name[0]}",
                bending_stress_mpa(moment_nmm, modulus),
                allowable,
                "MPa",
                label,
            )
            return tube

        return on.select(name, label, tubes, check, relax=relax)

    joist = member(
        "joist", "Joist", moment, [row for row in RECTANGULAR_TUBES if 40 <= row.width_mm <= 60 and row.wall_mm >= 3]
    )
    post = member("post", "Post", push * height, [row for row in SQUARE_TUBES if row.width_mm == 40])
    steel = steel_for(pins.frame_steel).designation
    return BasketSizes(stack, float(length), float(duty.platform_width_mm), beam, joist, post, steel)
