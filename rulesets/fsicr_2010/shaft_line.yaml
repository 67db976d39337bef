title: Hub, pitch mechanism, shaft line and thrusters (6.6.1 and 6.6.3 to 6.6.5)
topic: propulsion
basis: inferred

# The rule gives the loads and the safety factors, and leaves the stresses to the maker's analysis.
# A safety factor means nothing without its load, so the ship states both.
inputs:
  propulsors.Q_smax_analysed: {title: Spindle torque used in the analyses, unit: kNm, above: 0, clause: "6.6.3"}
  propulsors.N_ice_analysed:
    title: Ice loads on one blade used in the fatigue analyses
    about: A part that every blade loads, such as the shaft, must have been analysed for this times the number of blades.
    above: 0
    clause: "6.6.3"
  propulsors.T_r_analysed: {title: Thrust used in the analyses, unit: kN, above: 0, clause: "6.6.4"}
  propulsors.Q_peak_analysed: {title: Shaft torque used in the analyses, unit: kNm, above: 0, clause: "6.6.4"}
  propulsors.F_ex_analysed: {title: Blade failure load used in the analyses, unit: kN, above: 0, clause: "6.6.4"}
  propulsors.Q_sex_analysed: {title: Extreme spindle torque used in the analyses, unit: kNm, above: 0, clause: "6.6.3"}

  # "hub" is the weakest of the blade bolts, the CP mechanism, the boss and its fit on the shaft.
  # "shaft" is the weakest of the shafts, bearings, couplings, flanges and seals.
  propulsors.hub_safety_yield:
    title: Least safety factor of the hub, blade bolts and CP mechanism against yield
    above: 0
    usual: [0.5, 20]
    clause: "6.6.3"
  propulsors.hub_safety_fatigue:
    title: Least safety factor of the hub, blade bolts and CP mechanism against fatigue
    above: 0
    usual: [0.5, 20]
    clause: "6.6.3"
  propulsors.hub_safety_blade_failure:
    title: Least safety factor of the hub, blade bolts and CP mechanism against yield at blade failure
    above: 0
    usual: [0.5, 20]
    clause: "6.6.3"
  propulsors.shaft_safety_yield:
    title: Least safety factor of the shaft line against yield
    above: 0
    usual: [0.5, 20]
    clause: "6.6.4"
  propulsors.shaft_safety_fatigue:
    title: Least safety factor of the shaft line against fatigue
    above: 0
    usual: [0.5, 20]
    clause: "6.6.4"
  propulsors.shaft_safety_blade_failure:
    title: Least safety factor of the shaft line against yield at blade failure
    above: 0
    usual: [0.5, 20]
    clause: "6.6.4"

  propulsors.pyramid_strength: {title: The loss of a blade does no significant damage to the rest of the line, type: boolean, clause: "6.6.1"}
  propulsors.thruster_ice_loads: {title: The thruster body is designed for ice loads, type: boolean, clause: "6.6.5"}
  propulsors.thruster_blade_loss:
    title: "Steering gear, fitting and thruster body withstand the loss of a blade in its worst position"
    type: boolean
    clause: "6.6.5.1"

constants:
  propulsors.S_hub_yield: {title: Safety factor of the hub against yield, value: 1.3, clause: "6.6.3"}
  propulsors.S_hub_fatigue: {title: Safety factor of the hub against fatigue, value: 1.5, clause: "6.6.3"}
  propulsors.S_hub_blade_failure: {title: Safety factor of the hub against yield at blade failure, value: 1.0, clause: "6.6.3"}
  propulsors.S_shaft_yield: {title: Safety factor of the shaft line against yield, value: 1.3, clause: "6.6.4"}
  propulsors.S_shaft_fatigue: {title: Safety factor of the shaft line against fatigue, value: 1.5, clause: "6.6.4"}
  propulsors.S_shaft_blade_failure: {title: Safety factor of the shaft line against yield at blade failure, value: 1.0, clause: "6.6.4"}

checks:
  propulsors.spindle_torque_cases:
    title: 'Propulsor "{member}", load cases'' spindle torque'
    when: by_formulas
    needs: Q_s_cases > 0
    reason: Work out the spindle torque from the load cases on the blade's real shape.
    clause: "6.5.1.7"
  propulsors.spindle_torque:
    title: 'Propulsor "{member}", spindle torque analysed'
    when: by_formulas
    provided: Q_smax_analysed
    at_least: Q_smax
    analysis: true
    clause: "6.5.1.7"
  propulsors.load_cycles:
    title: 'Propulsor "{member}", load cycles analysed'
    when: by_formulas
    provided: N_ice_analysed
    at_least: N_ice
    analysis: true
    clause: "6.5.1.9"
  propulsors.thrust:
    title: 'Propulsor "{member}", thrust analysed'
    when: by_formulas
    provided: T_r_analysed
    at_least: T_r
    analysis: true
    clause: "6.5.2.2"
  propulsors.torque:
    title: 'Propulsor "{member}", shaft torque analysed'
    when: by_formulas
    provided: Q_peak_analysed
    at_least: Q_peak
    analysis: true
    clause: "6.5.3"
  propulsors.blade_failure_load:
    title: 'Propulsor "{member}", failure load analysed'
    when: by_formulas
    provided: F_ex_analysed
    at_least: F_ex
    analysis: true
    clause: "6.5.4"
  propulsors.extreme_spindle_torque:
    title: 'Propulsor "{member}", failure torque analysed'
    when: by_formulas
    provided: Q_sex_analysed
    at_least: Q_sex
    analysis: true
    clause: "6.5.4"

  propulsors.torsional_load:
    title: 'Propulsor "{member}", ice torque analysed'
    when: by_formulas and torsion_analysed
    provided: Q_max_analysed
    at_least: Q_max
    analysis: true
    clause: "6.5.3.4"
  propulsors.excitation_held:
    title: 'Propulsor "{member}", excitation is known'
    when: by_formulas and torsion_analysed
    needs: alpha_i > 0
    reason: The rule gives no excitation for this case and number of blades.
    clause: Table 6-11
  propulsors.torsional_cases:
    title: 'Propulsor "{member}", all excitations analysed'
    when: by_formulas and torsion_analysed
    declared: excitation_cases_analysed
    clause: "6.5.3.4"

  # 6.6.3 says "greater than" and 6.6.4 "at least".
  propulsors.hub_yield:
    title: 'Propulsor "{member}", hub safety, yield'
    when: by_formulas
    provided: hub_safety_yield
    above: S_hub_yield
    analysis: true
    clause: "6.6.3"
  propulsors.hub_fatigue:
    title: 'Propulsor "{member}", hub safety, fatigue'
    when: by_formulas
    provided: hub_safety_fatigue
    above: S_hub_fatigue
    analysis: true
    clause: "6.6.3"
  propulsors.hub_blade_failure:
    title: 'Propulsor "{member}", hub safety, blade loss'
    when: by_formulas
    provided: hub_safety_blade_failure
    above: S_hub_blade_failure
    analysis: true
    clause: "6.6.3"
  propulsors.shaft_yield:
    title: 'Propulsor "{member}", shaft safety, yield'
    when: by_formulas
    provided: shaft_safety_yield
    at_least: S_shaft_yield
    analysis: true
    clause: "6.6.4"
  propulsors.shaft_fatigue:
    title: 'Propulsor "{member}", shaft safety, fatigue'
    when: by_formulas
    provided: shaft_safety_fatigue
    at_least: S_shaft_fatigue
    analysis: true
    clause: "6.6.4"
  propulsors.shaft_blade_failure:
    title: 'Propulsor "{member}", shaft safety, blade loss'
    when: by_formulas
    provided: shaft_safety_blade_failure
    at_least: S_shaft_blade_failure
    analysis: true
    clause: "6.6.4"

  propulsors.pyramid_strength:
    title: 'Propulsor "{member}", blade is the weakest link'
    declared: pyramid_strength
    clause: "6.6.1"
  propulsors.thruster_ice_loads:
    title: 'Thruster "{member}", designed for ice loads'
    about: No formulas for these loads are held for this edition. The 2021 edition has them.
    when: by_formulas and azimuthing
    declared: thruster_ice_loads
    clause: "6.6.5"
    basis: unconfirmed
  propulsors.thruster_blade_loss:
    title: 'Thruster "{member}", withstands a blade loss'
    when: by_formulas and azimuthing
    declared: thruster_blade_loss
    clause: "6.6.5.1"
