basis: confirmed

inputs:
  thrust:
    each: waterlines
    title: Thrust of all propellers at 5 knots, full scale
    about: From the actual propeller and engine data, less any loss from ice in the propeller.
    symbol: T
    unit: kN
    units: {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    aliases: [T, force]
    clause: Guidelines App. 4, 6
  t: {title: Thrust deduction at 5 knots, min: 0, below: 1, usual: [0.02, 0.35], clause: "Guidelines App. 4, 1"}
  R_OW: {each: waterlines, title: "Open water resistance at 5 knots, full scale", unit: kN, above: 0, max: 5000, aliases: [R_ow], clause: "Guidelines App. 4, 1"}

  report.complete: {title: The report holds every item not answered by itself, type: boolean, aliases: [report], clause: "Guidelines App. 4, Annex"}
  report.basin: {<<: &item {type: boolean, default: {when: given(report.complete), expr: report.complete}}, title: "The report gives the basin and its model ice"}
  report.ship: {<<: *item, title: "The report gives the ship's particulars"}
  report.model: {<<: *item, title: "The report gives the model's particulars"}
  report.lines: {<<: *item, title: "The report gives the hull lines"}
  report.scale: {<<: *item, title: "The report gives the scale"}
  report.propulsion: {<<: *item, title: "The report gives net thrust and bollard pull curves"}
  report.model_propellers: {<<: *item, title: "The report gives the model propellers"}
  report.model_bollard_pull: {<<: *item, title: "The report gives the model's pull against rpm"}
  report.programme: {<<: *item, title: "The report gives the test programme"}
  report.friction_procedure: {<<: *item, title: "The report gives how friction was measured"}
  report.propulsion_measurement: {<<: *item, title: "The report gives how propulsion was measured"}
  report.resistance_measurement: {<<: *item, title: "The report gives the tests' measuring system"}
  report.analysis: {<<: *item, title: "The report gives how the data were analysed"}
  report.ice_thickness: {<<: *item, title: "The report gives parent ice thickness"}
  report.ice_strength: {<<: *item, title: "The report gives parent ice strength"}
  report.channel_making: {<<: *item, title: "The report gives how the channel was made"}
  report.channel_profiles: {<<: *item, title: "The report gives the channel profiles"}
  report.channel_averages: {<<: *item, title: "The report gives mean thickness over B and 1.6 B"}
  report.porosity: {<<: *item, title: "The report gives porosity and coverage photos"}
  report.consolidated_layer: {<<: *item, title: "The report gives how the frozen layer was made"}
  report.friction: {<<: *item, title: "The report gives the measured friction"}
  report.time_histories: {<<: *item, title: "The report gives the time histories"}
  report.brash_behaviour: {<<: *item, title: "The report gives brash behaviour and strength"}
  report.photographs: {<<: *item, title: "The report gives photos after the tests"}
  report.model_results: {<<: *item, title: "The report gives the model-scale results"}
  report.full_scale: {<<: *item, title: "The report gives the full-scale prediction"}
  report.open_water: {<<: *item, title: "The report gives open water resistance"}
  report.rule_power: {<<: *item, title: "The report gives the rule's power calculation"}

formulas:
  required: {title: Total resistance in the channel, expr: max(waterlines.R_i + waterlines.R_OW), unit: kN, clause: "Guidelines App. 4, 1"}
  net_thrust: {title: Thrust after the deduction, expr: min(waterlines.thrust) * (1 - t), unit: kN, clause: "Guidelines App. 4, 1"}

checks:
  thrust: {title: "Thrust at 5 knots, T (1 - t)", provided: net_thrust, at_least: required, clause: "Guidelines App. 4, 1"}
  report.basin: {title: "Report: the basin and its model ice", declared: report.basin, clause: "App. 4, Annex 1"}
  report.ship: {title: "Report: the ship's particulars", declared: report.ship, clause: "App. 4, Annex 2.1"}
  report.model: {title: "Report: the model's particulars", declared: report.model, clause: "App. 4, Annex 2.2"}
  report.lines: {title: "Report: the hull lines", declared: report.lines, clause: "App. 4, Annex 2.3"}
  report.scale: {title: "Report: the scale", declared: report.scale, clause: "App. 4, Annex 2.4"}
  report.propulsion: {title: "Report: net thrust and bollard pull curves", declared: report.propulsion, clause: "App. 4, Annex 3.1"}
  report.model_propellers: {title: "Report: the model propellers", declared: report.model_propellers, clause: "App. 4, Annex 3.2"}
  report.model_bollard_pull: {title: "Report: the model's pull against rpm", declared: report.model_bollard_pull, clause: "App. 4, Annex 3.3"}
  report.programme: {title: "Report: the test programme", declared: report.programme, clause: "App. 4, Annex 4.1"}
  report.friction_procedure: {title: "Report: how friction was measured", declared: report.friction_procedure, clause: "App. 4, Annex 4.2"}
  report.propulsion_measurement: {title: "Report: how propulsion was measured", declared: report.propulsion_measurement, clause: "App. 4, Annex 4.3"}
  report.resistance_measurement: {title: "Report: the tests' measuring system", declared: report.resistance_measurement, clause: "App. 4, Annex 4.4"}
  report.analysis: {title: "Report: how the data were analysed", declared: report.analysis, clause: "App. 4, Annex 4.5"}
  report.ice_thickness: {title: "Report: parent ice thickness", declared: report.ice_thickness, clause: "App. 4, Annex 5.1"}
  report.ice_strength: {title: "Report: parent ice strength", declared: report.ice_strength, clause: "App. 4, Annex 5.2"}
  report.channel_making: {title: "Report: how the channel was made", declared: report.channel_making, clause: "App. 4, Annex 5.3"}
  report.channel_profiles: {title: "Report: the channel profiles", declared: report.channel_profiles, clause: "App. 4, Annex 5.4"}
  report.channel_averages: {title: "Report: mean thickness over B and 1.6 B", declared: report.channel_averages, clause: "App. 4, Annex 5.5"}
  report.porosity: {title: "Report: porosity and coverage photos", declared: report.porosity, clause: "App. 4, Annex 5.6"}
  report.consolidated_layer: {title: "Report: how the frozen layer was made", declared: report.consolidated_layer, when: h_consolidated > 0 and layer_modelled, clause: "App. 4, Annex 5.7"}
  report.friction: {title: "Report: the measured friction", declared: report.friction, clause: "App. 4, Annex 6.1"}
  report.time_histories: {title: "Report: the time histories", declared: report.time_histories, clause: "App. 4, Annex 6.2"}
  report.brash_behaviour: {title: "Report: brash behaviour and strength", declared: report.brash_behaviour, clause: "App. 4, Annex 6.3"}
  report.photographs: {title: "Report: photos after the tests", declared: report.photographs, clause: "App. 4, Annex 6.4"}
  report.model_results: {title: "Report: the model-scale results", declared: report.model_results, clause: "App. 4, Annex 6.5"}
  report.full_scale: {title: "Report: the full-scale prediction", declared: report.full_scale, clause: "App. 4, Annex 6.6"}
  report.open_water: {title: "Report: open water resistance", declared: report.open_water, clause: "App. 4, Annex 7.1"}
  report.rule_power: {title: "Report: the rule's power calculation", declared: report.rule_power, clause: "App. 4, Annex 7.2"}
