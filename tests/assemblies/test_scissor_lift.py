import math
from functools import cache

import pytest

from assemblies.machine import Inputs
from assemblies.scissor_lift import MACHINE
from calc.record import Plot, Selection
from parts.product import Pose

DESIGNS = {
    "default": {},
    "6 m": {"platform_height_mm": 6000, "rated_load_kg": 200},
    "10 m": {"platform_height_mm": 10000, "rated_load_kg": 750},
    "16 m": {"platform_height_mm": 16000, "rated_load_kg": 300, "max_length_mm": 4000},
    "short": {"platform_height_mm": 6000, "rated_load_kg": 200, "max_length_mm": 2500},
    "short and tall": {"max_length_mm": 2500},
    "short and heavy": {"max_length_mm": 2500, "platform_height_mm": 10000, "rated_load_kg": 750},
}
each_design = pytest.mark.parametrize("values", DESIGNS.values(), ids=list(DESIGNS))


@cache
def solved(**values):
    tables = (MACHINE.requirements, MACHINE.pins, MACHINE.coefficients)
    return MACHINE.solve(Inputs(*(t(**{k: v for k, v in values.items() if k in t.model_fields}) for t in tables)))


def value(id, **values):
    return solved(**values).calculation.values[id].value


def choice(id, **values):
    return next(entry.choice for entry in solved(**values).calculation.of_kind(Selection) if entry.id == id)


def posed(pose, **values):
    product = solved(**values).product
    return product.posed(product.poses[pose] if isinstance(pose, str) else Pose("", pose))


def named(name, tree):
    return [leaf for leaf in tree.leaves() if leaf.part.name == name]


def centre(leaf):
    return leaf.frame.point(leaf.part.mass.centre)


def deck_mm(tree):
    (deck,) = named("Deck plate", tree)
    return deck.frame.point((0, 0, deck.part.shape.thickness_mm))[2]


@each_design
def test_passes_on_the_masses_of_its_own_model(values):
    assert solved(**values).problems == []
    root = solved(**values).product.root
    assert value("machine.mass", **values) == pytest.approx(root.mass.amount)
    assert value("scissor.stack_mass", **values) == pytest.approx(root.mass_of(["SL-300"]).amount)
    assert value("scissor.basket_mass", **values) == pytest.approx(root.mass_of(["SL-600"]).amount)


@each_design
def test_the_deck_reaches_its_height_exactly_and_stows_where_the_forces_are_computed(values):
    height_mm = values.get("platform_height_mm", 13000)
    assert deck_mm(posed("full-height", **values)) == pytest.approx(height_mm, abs=0.001)
    assert deck_mm(posed("working", **values)) == pytest.approx(height_mm + 140, abs=0.001)
    slopes = {round(abs(leaf.frame.z[2]), 9) for leaf in named("Arm tube", posed("stowed", **values))}
    assert list(slopes) == pytest.approx([math.sin(math.radians(value("scissor.min_angle", **values)))])


def test_the_shortest_machine_stays_within_its_length():
    from parts.solids import manifold_of

    shape_of, ends = cache(lambda shape: manifold_of(shape, plain=True)), []
    for leaf in posed("stowed", **DESIGNS["short and tall"]).leaves():
        frame = leaf.frame
        body = shape_of(leaf.part.shape).transform(
            [[frame.x[i], frame.y[i], frame.z[i], frame.origin[i]] for i in range(3)]
        )
        ends += body.bounding_box()[::3]
    assert 2400 < max(ends) - min(ends) <= 2500


@pytest.mark.parametrize("height_mm", [4000, 7777, 13000])
def test_at_any_height_the_eyes_stay_on_their_pins_and_the_rollers_on_their_tracks(height_mm):
    tree = posed({"height": height_mm})
    assert deck_mm(tree) == pytest.approx(height_mm)
    pins, eyes, cheeks = (
        [leaf.frame.origin[::2] for leaf in named(name, tree)] for name in ("Actuator pin", "Eye", "Cheek")
    )
    assert (len(pins), len(eyes), len(cheeks)) == (4, 4, 8)
    assert all(min(math.dist(bore, pin) for pin in pins) < 0.001 for bore in eyes + cheeks)
    for roller in named("Roller", tree):
        guide = min(named("Roller guide", tree), key=lambda guide: math.dist(centre(guide), centre(roller)))
        assert centre(guide)[2] == pytest.approx(centre(roller)[2], abs=1)
        assert abs(centre(guide)[0] - centre(roller)[0]) < guide.part.shape.length_mm / 2


@pytest.mark.parametrize("name", ["6 m", "default"])
def test_the_actuators_are_sized_for_the_work_that_lifting_the_model_takes(name):
    """The lowest one sets the size of all, so several have some force to spare."""
    values = DESIGNS[name]
    stowed_mm = value("scissor.stowed_deck_height", **values)
    low, high = (posed({"height": stowed_mm + rise}, **values) for rise in (0, 1))
    work = 9.81 * (values.get("rated_load_kg", 500) + low.mass.amount * (high.mass.centre[2] - low.mass.centre[2]))
    closed, opened = (math.dist(*(eye.frame.origin for eye in named("Eye", tree)[:2])) for tree in (low, high))
    mean_n = work / (opened - closed) / value("scissor.actuator_count", **values)
    least, most = (0.98, 1.05) if name == "6 m" else (1.1, 1.4)
    assert least < value("actuator.force", **values) / mean_n < most


def test_wheels_steer_and_the_jacks_lift_them_off_the_floor():
    stowed, steered, jacked = (posed(pose) for pose in ("stowed", "steered", "jacked"))
    assert [abs(gear.frame.z[1]) for gear in named("Travel gear", stowed)] == pytest.approx([1] * 4)
    assert [abs(gear.frame.z[0]) for gear in named("Travel gear", steered)] == pytest.approx([1] * 4)
    assert centre(named("Wheel axle", jacked)[0])[2] - centre(named("Wheel axle", stowed)[0])[2] == pytest.approx(140)
    feet = [tuple(map(abs, foot.frame.origin)) for foot in named("Foot", jacked)]
    assert feet == [pytest.approx((value("outrigger.span_x") / 2, value("outrigger.span_y") / 2, 0))] * 4
    assert deck_mm(posed("half-height")) == pytest.approx((deck_mm(stowed) + 13000) / 2)


def test_stages_and_actuators_follow_from_height_and_length():
    for name, stages in (("6 m", 3), ("default", 5), ("short and tall", 7)):
        root = solved(**DESIGNS[name]).product.root
        assert (len(named("Arm tube", root)), len(named("Ball screw", root))) == (4 * stages, stages // 2)


def test_a_heavier_duty_takes_larger_parts():
    for id in ("arm.section", "joint_pin.bush", "screw.type", "lift_motor.type", "jack.type"):
        assert choice(id, **DESIGNS["6 m"]) != choice(id, **DESIGNS["10 m"])


def test_wind_takes_ballast_and_forbids_lifting_on_the_wheels():
    windy = solved(wind_speed_m_s=12.5)
    assert windy.problems == []
    slabs_kg = sum(slab.part.mass.amount for slab in named("Ballast slab", windy.product.root))
    assert value("stability.ballast_mass") == 0 < slabs_kg
    assert slabs_kg == pytest.approx(value("stability.ballast_mass", wind_speed_m_s=12.5), rel=0.01)
    assert [c.id for c in windy.calculation.checks if c.status == "warning"] == ["stability.wheels_tipping_factor"]


def test_the_default_closes_the_gaps_of_the_thesis():
    required = {check.id for check in solved().calculation.checks if not check.advisory}
    assert {"stability.total_tipping_factor", "base_beam.jacked_stress", "strut.buckling_load"} <= required
    assert value("outrigger.manual_moment") == pytest.approx(400 * (13 + 0.14 + 1.1))
    root = solved().product.root
    assert len(named("Safety nut, matched to the ball nut", root)) == 2 and named("Harness anchor", root)
    assert centre(named("Top rail, side", root)[0])[2] + 20 - deck_mm(root) == pytest.approx(1100)
    assert {leaf.part.material for leaf in named("Arm tube", root) + named("Main beam", root)} == {"S355J2H"}


def test_wind_reaches_the_pivots_and_lifts_the_lower_rollers():
    windy = {"wind_speed_m_s": 12.5}
    stack_n, basket_n = (value(f"wind.on_{where}", **windy) for where in ("stack", "basket"))
    gained = value("supports.foot_roll_moment", **windy) - value("supports.foot_roll_moment")
    assert gained == pytest.approx(1.1 * (stack_n * 5750 + basket_n * 12450), rel=0.02)
    assert value("supports.uplift", **windy) > 2 * value("supports.uplift")
    assert choice("roller.channel", **windy) != choice("roller.channel")


def test_feet_and_wheels_carry_every_moment():
    quarter_n, load_n = value("machine.design_weight") / 4, 500 * 9.81
    assert value("machine.wheel_load") == pytest.approx(
        quarter_n + load_n / 2 * (1300 / value("base_beam.wheelbase") + 700 / 1300)
    )
    tipping_n = (value("stability.overturning_moment") + value("stability.tilt_moment")) / (2 * 2.19)
    assert value("outrigger.max_reaction") - value("outrigger.max_reaction", floor_loads="simple") == pytest.approx(
        tipping_n, rel=0.15
    )


def test_the_offset_of_a_joint_loads_the_nearer_web_and_the_bushes_edges():
    assert value("sleeve_weld.force") == pytest.approx((0.5 + 57.25 / 95) * value("joint.max_resultant"))
    assert value("joint_bush.edge_pressure") > 3 * value("joint_bush.pressure")


def test_a_short_wide_machine_tips_lengthways_on_its_wheels():
    wide = {"platform_width_mm": 2000, "max_length_mm": 3000, "platform_height_mm": 12000}
    lever_mm = value("base_beam.wheelbase", **wide) / 2 - value("outrigger.machine_offset", **wide)
    assert value("stability.wheels_restoring_moment", **wide) < value("machine.mass", **wide) * 9.81 * lever_mm / 1000


def test_a_height_between_two_stage_counts_settles_on_parts_that_are_used():
    """Seven stages raise the base so far that five would do, and five lower it again."""
    between = {"max_length_mm": 2500, "platform_height_mm": 10000}
    assert solved(**between).problems == []
    assert value("arm.combined_stress", **between) > 0.75 * value("arm.allowable_combined_stress", **between)


def test_the_report_plots_force_stress_and_torque_against_height():
    plots = {plot.title: plot for plot in solved().traced().of_kind(Plot)}
    peaks = {
        "Actuator force": value("actuator.force") / 1000,
        "Arm stress": value("arm.lug_stress"),
        "Motor torque": value("lift_motor.required_torque"),
    }
    for title, peak in peaks.items():
        heights, ordinates = zip(*plots[title].curves[0].points, strict=True)
        assert heights[0] == pytest.approx(value("scissor.stowed_deck_height") / 1000) and heights[-1] >= 13
        assert max(ordinates) == pytest.approx(peak)


@pytest.mark.parametrize("load_kg", [200, 1000])
@pytest.mark.parametrize("height_mm", [6000, 8000, 10000, 13000, 16000])
def test_at_2500_mm_only_the_actuator_limits_the_duty(height_mm, load_kg):
    problems = solved(max_length_mm=2500, platform_height_mm=height_mm, rated_load_kg=load_kg).problems
    packaging = [problem for problem in problems if "actuator.packaging_length (Packaging limit" in problem]
    assert bool(problems) == bool(packaging) == (height_mm == 16000)
    assert all("max_length_mm" in problem for problem in packaging)


def test_packs_go_beside_the_stack_only_where_the_wheels_leave_no_room():
    heavy = DESIGNS["short and heavy"]
    assert (choice("stowage.place"), choice("stowage.place", **heavy)) == ("bay", "lockers")
    (refusal,) = solved(battery_place="bay", **heavy).problems
    assert "battery.least_room (Packaging limit" in refusal


def test_the_lockers_brackets_carry_the_ballast_of_the_model():
    values = {"max_length_mm": 2500, "platform_height_mm": 8000, "wind_speed_m_s": 12.5, "required_tipping_factor": 3}
    assert solved(**values).problems == []
    root = solved(**values).product.root
    held = [leaf for leaf in root.leaves() if leaf.part.name.startswith(("Ballast", "Locker", "Battery", "Drive cab"))]
    face_mm = max(centre(leaf)[1] + leaf.part.shape.section.width_mm / 2 for leaf in named("Main beam", root)[:2])
    moment_nmm = sum(9.81 * leaf.part.mass.amount * (abs(centre(leaf)[1]) - face_mm) for leaf in held) / 4
    assert value("stability.ballast_mass", **values) > 1000
    assert value("locker.moment", **values) == pytest.approx(moment_nmm, rel=0.03)


def test_a_tilt_leans_the_whole_machine():
    working = posed("working")
    moment_nm = 9.81 * (working.mass.amount * working.mass.centre[2] + 500 * 13140) / 1000 * math.sin(math.radians(0.5))
    assert moment_nm < value("stability.tilt_moment") < 1.2 * moment_nm


@pytest.mark.parametrize(
    ("pin", "failing"),
    [
        ({"arm_section": "RHS 180x60x6"}, "arm.max_stress"),
        ({"stage_count": 3}, "scissor.stack_height"),
        ({"ball_screw": "40x12"}, "screw.buckling_load"),
        ({"min_angle_deg": 5.6}, "stowing.lowest_angle"),
        ({"travel_motor": "Servo 190 95 Nm"}, "base_beam.sweep_room"),
        ({"ballast_layers": 30, "battery_place": "bay"}, "bay.height"),
        ({"ballast_layers": 0, "wind_speed_m_s": 12.5}, "stability.total_tipping_factor"),
    ],
)
def test_a_pin_that_is_too_weak_is_kept_and_fails(pin, failing):
    assert any(failing in problem for problem in solved(**pin).problems)
