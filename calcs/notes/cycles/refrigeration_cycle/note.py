"""A refrigeration plant of one stage, or of two with an open intercooler, from its cooling load."""

from calcs.methods import compressor_limits
from calcs.notes.cycles._limits import check_stages
from calcs.notes.cycles.refrigeration_cycle import circuit, compressors
from calcs.notes.cycles.refrigeration_cycle.efficiencies import efficiencies
from calcs.notes.cycles.refrigeration_cycle.inputs import GROUPS, PRESETS
from calcs.notes.cycles.refrigeration_cycle.pressures import stage_spans
from calcs.notes.cycles.refrigeration_cycle.published import PUBLISHED
from calcs.properties import refrigerant
from calcs.sheet import Note, Sheet, _


def calculate(sheet: Sheet) -> None:
    given, fluid = sheet.given, refrigerant(sheet.text("refrigerant"))

    sheet.section("pressures", _("Temperatures and pressures"))
    spans = stage_spans(sheet, fluid)

    sheet.section("efficiencies", _("Efficiencies of the compressor"))
    efficiencies(sheet, fluid, spans)

    sheet.section("compression", _("Compression"))
    stages = circuit.compression(sheet, fluid)

    sheet.section("states", _("State points"))
    circuit.states(sheet, fluid, stages)

    sheet.section("duties", _("Flow and duties"))
    flows = circuit.flows(sheet, stages)
    circuit.duties(sheet, stages[0], flows[0])

    sheet.section("compressors", _("Compressor and motor"))
    powers = [
        compressors.size_stage(sheet, span.sheet, stage, flow)
        for span, stage, flow in zip(spans, stages, flows, strict=True)
    ]

    sheet.section("performance", _("Power and cooling COP"))
    compressors.performance(sheet, stages, powers)

    sheet.section("operation", _("Operating limits"))
    cure = _(
        "Even out the stages with `intermediate_temperature`, or bring the evaporating and "
        "condensing temperatures closer."
    )
    check_stages(sheet, {"stage_count": stages}, [span.ratio for span in spans], cure)
    compressor_limits.check_dry_stages(sheet, fluid, [stages], given.suction_line_superheat)
    compressor_limits.check_suction_pressure(sheet, fluid, sheet["evaporating_pressure"])
    compressor_limits.check_critical_margin(sheet, fluid, given.condensing_temperature)


NOTE = Note(
    id="refrigeration-cycle",
    title=_("Refrigeration cycle"),
    summary=_(
        "Finds the states, duties, compressor displacement, power and motor of a refrigeration "
        "plant with one stage or two, from its cooling load."
    ),
    groups=GROUPS,
    presets=PRESETS,
    calculate=calculate,
    task=[
        "refrigerant",
        "cooling_load",
        "evaporating_temperature",
        "condensing_temperature",
        "stage_count",
    ],
    results=[
        "evaporating_pressure",
        "intermediate_pressure",
        "condensing_pressure",
        "intercooler_temperature",
        "highest_pressure_ratio",
        "suction_enthalpy",
        "discharge_enthalpy",
        "valve_enthalpy",
        "refrigerating_effect",
        "refrigerant_flow",
        "discharge_temperature",
        "inlet_superheat",
        "condenser_duty",
        "subcooler_duty",
        "suction_line_duty",
        "suction_volume_flow",
        "volumetric_efficiency",
        "indicated_efficiency",
        "required_compressor_displacement",
        "motor_rating",
        "low_stage_refrigerant_flow",
        "low_stage_discharge_temperature",
        "low_stage_suction_volume_flow",
        "low_stage_volumetric_efficiency",
        "low_stage_indicated_efficiency",
        "low_stage_required_compressor_displacement",
        "low_stage_motor_rating",
        "compressor_power",
        "shaft_power",
        "electric_power",
        "cop",
        "ideal_cop",
        "condenser_glide",
        "evaporator_inlet_temperature",
    ],
    headline=[
        "cop",
        "electric_power",
        "condenser_duty",
        "refrigerant_flow",
        "low_stage_required_compressor_displacement",
        "required_compressor_displacement",
        "discharge_temperature",
    ],
    caveat=_(
        "The estimated efficiencies are course formulas for large piston compressors and tend to "
        "understate the power. Select a real compressor by its maker's data. Pressure drops, "
        "pumps and fans are left out."
    ),
    unchecked=_("The estimated efficiencies, for ammonia and for open piston compressors."),
    published=PUBLISHED,
)
