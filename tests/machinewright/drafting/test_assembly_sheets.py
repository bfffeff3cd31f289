import io
import random
from dataclasses import replace
from functools import cache

import ezdxf
import numpy as np
import pytest

from calc.catalogues.fasteners import THREADS
from calc.outline import rectangle
from machinewright._drafting.assembly import sheets as drawing
from machinewright._drafting.assembly.ballooning import add_balloons, rows_of
from machinewright._drafting.assembly.cameras import upright_cameras
from machinewright._drafting.assembly.ring import leader_of, ring_of
from machinewright._drafting.assembly.sections import Sections
from machinewright._drafting.assembly.self_check import assembly_sheet_faults
from machinewright._drafting.assembly.sheets import assembly_sheets, general_arrangement
from machinewright._drafting.assembly.strokes import centre_lines
from machinewright._drafting.assembly.symbols import balloons, weld_symbol
from machinewright._drafting.figure import Figure, segments_cross
from machinewright._drafting.legibility import legibility_faults
from machinewright._drafting.marks import Arc, Box, Dimension, Hatch, Symbol, Text, line, simple_marks
from machinewright._title_block import TitleBlock
from parts import solids
from parts.annotations import ExtraSheet, ExtraView, Level, Measure, Weld
from parts.drum import Drum, HelicalGroove
from parts.errors import LayoutError
from parts.frames import ORIGIN, at
from parts.group import Group
from parts.joints.bolted import bolted
from parts.part import made
from parts.plates import Plate
from parts.tree import Leaf
from parts.turned import Step, ring
from tests.machinewright.drafting.assembly_samples import paddle_wheel, spindle, stand, tower


@cache
def drawn(sample):
    if sample is tower:
        product = tower()
        return product.root, general_arrangement(product, TitleBlock())
    assembly = sample().freeze()
    return assembly, assembly_sheets(assembly, TitleBlock())


def marks(sheets, kind):
    return [mark for sheet in sheets for mark in sheet.figure.marks if isinstance(mark, kind)]


def texts(sheets):
    return [mark.text for sheet in sheets for mark in simple_marks(sheet.content) if isinstance(mark, Text)]


def stations(sheets, axis):
    found = (each for each in marks(sheets, Dimension) if each.states and each.states[0].feature == f"station {axis}")
    return sorted(float(each.label.text) for each in found)


@pytest.mark.parametrize("sample", [stand, paddle_wheel, spindle, tower])
def test_sheets_pass_their_own_check_and_open_as_dxf(sample):
    assembly, sheets = drawn(sample)
    document = ezdxf.read(io.StringIO(sheets[0].dxf().decode()))

    assert assembly_sheet_faults(assembly, sheets) == []
    assert not document.audit().has_errors
    assert len(document.modelspace().query("DIMENSION")) >= 3


def test_a_weldment_locates_every_member_and_plate():
    _, sheets = drawn(stand)

    # From the edge of a foot: post, both ends of the brace, lug and the other post.
    assert stations(sheets, "X") == [30, 50, 223, 630, 650]
    assert stations(sheets, "Y") == [60, 80, 85]
    assert stations(sheets, "Z") == [8, 100, 400, 460]
    assert {"700", "560", "200", "600 feet", "670.8", "Mill the feet after welding."} <= set(texts(sheets))


def test_like_welds_share_a_symbol_that_names_their_items():
    welds = [symbol for symbol in marks(drawn(stand)[1], Symbol) if symbol.kind == "weld"]

    assert sorted([mark.text for mark in weld.marks if isinstance(mark, Text)] for weld in welds) == [
        ["a3", "1/3"],
        ["a3", "2/3"],
        ["a4", "30", "a4", "30", "1/5"],
    ]


def test_a_rotor_lies_level_in_section_and_lists_what_stands_round_it():
    _, sheets = drawn(paddle_wheel)
    length = next(each for each in marks(sheets, Dimension) if each.label.text == "200")

    assert length.angle_deg == 0
    assert stations(sheets, "Z") == [45]
    assert {"80", "60", "90°", "210°", "330°"} <= set(texts(sheets))
    assert len({(hatch.angle_deg, hatch.spacing_mm) for hatch in marks(sheets, Hatch)}) == 2


def test_every_seat_has_its_fit():
    fits = sorted(each.label.text for each in marks(drawn(spindle)[1], Dimension) if each.label.text[0] == "Ø")

    assert fits == ["Ø18 H7/k6", "Ø20 k6", "Ø20 k6", "Ø47 H7", "Ø47 H7"]


@pytest.mark.parametrize("sample", [spindle, stand, paddle_wheel])
def test_balloons_point_at_material_of_their_own_row(sample, monkeypatch):
    """The kernel's own line-solid intersection says what lies under each dot."""
    assembly, panels = sample().freeze(), []

    def recording(leaves, row_of, shown, sections):
        add_balloons(leaves, row_of, shown, sections)
        panels.extend(dict.fromkeys([*shown, *sections.panels]))

    monkeypatch.setattr(drawing, "add_balloons", recording)
    assembly_sheets(assembly, TitleBlock())
    leaves, checked = list(assembly.leaves()), 0
    for panel in panels:
        for symbol in ring_of(panel.callouts, panel.box, ["left", "right"], Figure()):
            if symbol.kind == "pointer":
                x, y = np.array(leader_of(symbol)[0]) / panel.scale
                piece = nearest_piece(leaves, panel.camera.shifted(x, y), cut=panel.kind == "section")
                assert rows_of(assembly, leaves)[piece] + 1 == int(symbol.name)
                checked += 1
    assert checked >= len(assembly.rows()) - 2


def nearest_piece(leaves, sight, cut):
    from OCP.gp import gp_Dir, gp_Lin, gp_Pnt
    from OCP.IntCurvesFace import IntCurvesFace_ShapeIntersector

    tops = {}
    for index, (part, frame, _) in enumerate(leaves):
        found = IntCurvesFace_ShapeIntersector()
        found.Load(solids.kernel_solid_of(part.shape), 1e-6)
        found.Perform(gp_Lin(gp_Pnt(*frame.local_point(sight.origin)), gp_Dir(*frame.local_vector(sight.z))), -1e5, 1e5)
        depths = sorted(found.WParameter(i + 1) for i in range(found.NbPnt()))
        walls = [(low, high) for low, high in zip(depths[::2], depths[1::2], strict=False) if low < 0 or not cut]
        if walls:
            tops[index] = min(walls[-1][1], 0) if cut else walls[-1][1]
    return max(tops, key=tops.get)


def test_a_piece_shut_in_gets_a_section():
    group = Group("B-1", "Box")
    for z in (0, 90):
        group.add(made("B-2", "Lid", Plate(rectangle(300, 200), 10)), at(z=z))
    group.add(made("B-3", "Wall", Plate(rectangle(300, 200), 80, (rectangle(280, 180),))), at(z=10))
    group.add(made("B-4", "Core", ring(30, 10, 20)), at(70, 20, 10))
    assembly = group.freeze()
    sheets = assembly_sheets(assembly, TitleBlock())

    assert assembly_sheet_faults(assembly, sheets) == []
    assert marks(sheets, Hatch)


def test_a_long_tie_rod_is_cut_along_its_axis_where_its_nut_sits():
    group = Group("T-1", "Tied block")
    block = group.add(made("T-12", "Block", Plate(rectangle(400, 400), 900)))
    bolted(group, [block], [at(100, 70, 0)], THREADS["M10"])
    leaves = list(group.freeze().leaves())
    rod = next(index for index, leaf in enumerate(leaves) if leaf.part.name == "Threaded rod")
    company = [index for index, leaf in enumerate(leaves) if leaf.part.name in ("Washer", "Hexagon nut")]

    plane = next(Sections(leaves, upright_cameras(leaves, None), 0.05).revealing(rod, company)).camera

    assert plane.z[2] == pytest.approx(0)
    assert plane.origin[:2] == pytest.approx((100, 70))
    assert min(abs(plane.origin[2] - face) for face in (0, 900)) < 10


def test_a_long_parts_list_goes_on_in_further_tables():
    group = Group("L-1", "Many")
    for index in range(110):
        plate = Plate(rectangle(40, 40), 10)
        group.add(made(f"L-{index + 100}", "Tile", plate), at(50 * (index % 11), 50 * (index // 11)))
    assembly = group.freeze()
    sheets = assembly_sheets(assembly, TitleBlock())

    assert assembly_sheet_faults(assembly, sheets) == []
    assert texts(sheets).count("Parts list, continued") == 2


def test_a_general_arrangement_shows_travel_data_loads_and_its_further_sheet():
    _, sheets = drawn(tower)
    phantom = [mark for mark in simple_marks(sheets[0].figure.marks) if mark.layer == "PHANTOM"]

    assert [(sheet.name, sheet.title, sheet.scale) for sheet in sheets] == [
        ("T-0", "Tower", 0.02),
        ("T-0_2", "Installation", 0.02),
    ]
    assert Figure(phantom).bounds.height == pytest.approx(2000 * 0.02, abs=0.01)
    assert {"Top landing", "630 kg", "F1", "F2", "-25", "18000"} <= set(texts(sheets[:1]))
    assert {"Landing 5", "16200", "1720 well", "Car", "F1", "Plumb it."} <= set(texts(sheets[1:]))
    assert "F2" not in texts(sheets[1:])


def test_a_thirty_metre_tower_keeps_its_scale_on_larger_paper():
    first = assembly_sheets(tower(11).root.assemblies()[1], TitleBlock())[0]

    assert (first.paper.name, first.scale) == ("A0", 0.02)
    assert "Plan, enlarged (1:20)" in texts([first])


def test_a_small_piece_set_askew_is_listed_with_its_middle_and_angle():
    group = stand()
    group.add(made("W-16", "Tab", Plate(rectangle(40, 10), 6)), at(400, 0, 500).turned(30))
    words = texts(assembly_sheets(group.freeze(), TitleBlock()))

    assert {"450", "503", "30° in plan"} <= set(words)


def test_a_drum_shows_its_pitch_circle():
    groove = HelicalGroove(20, 10, 6, 4.3, 2.5)
    group = Group("D-1", "Drum")
    group.add(made("D-2", "Barrel", Drum((Step(200, 100),), groove=groove, rope_diameter_mm=8)))
    (sheet,) = assembly_sheets(group.freeze(), TitleBlock())

    assert [2 * arc.radius / sheet.scale for arc in marks([sheet], Arc) if arc.layer == "CENTRE"] == pytest.approx(
        [203]
    )


@pytest.mark.parametrize(
    ("view", "cause"),
    [
        (ExtraView(ORIGIN, "Plan", pose="open"), "pose 'open'"),
        (ExtraView(ORIGIN, "Plan", loads=("Roof",)), "load 'Roof'"),
        (ExtraView(at(z=5), "Plan", (Level(0, "Floor"),)), "not upright"),
        (ExtraView(at(z=5), "Plan", (Measure((0, 0, 0), (0, 0, 9), "high"),)), "measure 'high'"),
        (ExtraView(ORIGIN, "Plan", without=("P",)), "every piece"),
    ],
)
def test_a_further_sheet_that_cannot_be_drawn_names_the_cause(view, cause):
    group = Group("A", "Sample")
    group.add(made("P", "Plate", Plate(rectangle(40, 40), 10)))
    group.annotate(ExtraSheet("More", (view,)))

    with pytest.raises(LayoutError, match=cause):
        assembly_sheets(group.freeze(), TitleBlock())


def test_the_same_assembly_gives_the_same_bytes():
    assert assembly_sheets(spindle().freeze(), TitleBlock())[0].dxf() == drawn(spindle)[1][0].dxf()


@pytest.mark.parametrize("seed", range(6))
def test_crowded_callouts_neither_cross_nor_collide(seed):
    chance, body = random.Random(seed), Box(0, 0, 20 + 60 * seed, 120)
    tips = [(chance.uniform(0, body.right), chance.uniform(0, body.top)) for _ in range(24)]
    callouts = [balloons(tip, range(1, chance.choice((2, 2, 4))), on_face=True) for tip in tips[seed:]]
    callouts += [weld_symbol(tip, Weld(("a", "b"), (0, 0, 0), 4, extent="both sides"), "1/2") for tip in tips[:seed]]
    symbols = ring_of(callouts, body, ["right", "above", "left", "below"][: 2 + seed % 3], Figure())
    leaders = [leader_of(symbol) for symbol in symbols if symbol.kind != "balloon"]

    assert sorted(tip for tip, _ in leaders) == sorted(tips)
    assert not any(segments_cross(first, second) for first in leaders for second in leaders)
    assert list(legibility_faults(symbols, body.grown(500))) == []


def without(kind, name):
    return lambda all_marks: [m for m in all_marks if not (isinstance(m, Symbol) and m.kind == kind and name in m.name)]


def altered(text, change):
    return lambda all_marks: [
        each for m in all_marks for each in (change(m) if isinstance(m, Dimension) and m.label.text == text else [m])
    ]


CROSSED = [Symbol((line((30, 20 + 5 * i), (35, 25 - 5 * i)),), "pointer", str(i)) for i in (0, 1)]


@pytest.mark.parametrize(
    ("sample", "plant", "fault"),
    [
        (stand, without("balloon", "4"), "item 4 (W-14) has no balloon"),
        (stand, without("row", "2"), "item 2 (W-12) is not in the parts list"),
        (stand, without("weld", "W-15"), "has no symbol"),
        (stand, altered("600 feet", lambda _: []), "measure 600 feet is on no sheet"),
        (stand, altered("700", lambda m: [m._replace(factor=1.01 * m.factor)]), "reads 707, but the model has 700"),
        (stand, altered("700", lambda m: [m, m.label]), "is written over"),
        (stand, lambda all_marks: all_marks + CROSSED, "leaders of '0' and '1' cross"),
        (spindle, altered("Ø47 H7", lambda _: []), "fit 47 H7 is on no sheet"),
    ],
)
def test_the_check_finds_a_planted_fault(sample, plant, fault):
    assembly, sheets = drawn(sample)
    spoilt = [replace(sheet, figure=Figure(plant(sheet.figure.marks))) for sheet in sheets]

    assert any(fault in found for found in assembly_sheet_faults(assembly, spoilt))


@pytest.mark.parametrize(("circular", "count"), [(False, 1), (True, 0)])
def test_a_centre_line_that_misses_a_round_detail_is_left_out(circular, count):
    pin = Leaf(made("P", "Pin", ring(10, 0, 10), "S235JR"), at(45, 45, 0, axis=(1, 0, 0)), ())
    assert len(centre_lines([pin], ORIGIN, 1, Box(-50, -50, 50, 50), circular)) == count
