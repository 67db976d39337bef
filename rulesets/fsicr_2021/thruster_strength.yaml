title: Strength of an azimuthing thruster (6.6.5.4 and 6.6.5.5)
topic: propulsion
basis: confirmed

remove: [inputs.propulsors.thruster_ice_loads, checks.propulsors.thruster_ice_loads]

inputs:
  propulsors.F_T1a_analysed: {title: Force used in the analysis of load case T1a, unit: kN, above: 0, clause: "6.6.5.2"}
  propulsors.F_T1c_analysed: {title: Force used in the analysis of load case T1c, unit: kN, above: 0, clause: "6.6.5.2"}
  propulsors.F_T2a_analysed: {title: Force used in the analysis of load case T2a, unit: kN, above: 0, clause: "6.6.5.2"}
  propulsors.F_T3a_analysed: {title: Force used in the analysis of load case T3a, unit: kN, above: 0, clause: "6.6.5.2"}
  propulsors.F_T3b_analysed: {title: Force used in the analysis of load case T3b, unit: kN, above: 0, clause: "6.6.5.2"}
  propulsors.F_T4a_analysed: {title: Force used in the analysis of load case T4a, unit: kN, above: 0, clause: "6.6.5.3"}
  propulsors.F_T5a_analysed: {title: Force used in the analysis of load case T5a, unit: kN, above: 0, clause: "6.6.5.3"}
  propulsors.F_T5b_analysed: {title: Force used in the analysis of load case T5b, unit: kN, above: 0, clause: "6.6.5.3"}
  propulsors.thruster_cases_analysed:
    title: The thruster analysis covers every load case, the one-sided ones too
    type: boolean
    clause: "6.6.5.4"
  propulsors.thruster_safety_nominal: {title: Least safety factor of the nominal von Mises stress against yield, above: 0, usual: [0.5, 20], clause: "6.6.5.4"}
  propulsors.thruster_safety_local: {title: Least safety factor against yield at stress concentrations, above: 0, usual: [0.5, 20], clause: "6.6.5.4"}
  propulsors.thruster_safety_operable:
    title: "Multiple of the loads that the slewing bearing, bolts and other parts bear with no need of repair"
    above: 0
    usual: [0.5, 20]
    clause: "6.6.5.4"
  propulsors.thruster_local_strength: {title: The thruster body withstands the local ice pressure, type: boolean, clause: "6.1"}
  propulsors.thruster_vibration:
    title: "Above half power the body has no global resonance of the first blade order, or is designed for it"
    about: The analysis must allow for the damping and added mass of the water, and for the stiffness of the attachment.
    type: boolean
    clause: "6.6.5.5"

constants:
  propulsors.S_thruster_nominal: {title: Safety factor on nominal stress, value: 1.3, clause: "6.6.5.4"}
  propulsors.S_thruster_local: {title: Safety factor at stress concentrations, value: 1.0, clause: "6.6.5.4"}
  propulsors.S_thruster_operable: {title: Safety factor on the loads for staying operable, value: 1.3, clause: "6.6.5.4"}

checks:
  propulsors.thruster_T1a:
    title: 'Thruster "{member}", load T1a analysed'
    when: by_formulas and azimuthing
    provided: F_T1a_analysed
    at_least: F_T1a
    analysis: true
    clause: "6.6.5.2"
  propulsors.thruster_T1c:
    title: 'Thruster "{member}", load T1c analysed'
    when: by_formulas and azimuthing and ducted
    provided: F_T1c_analysed
    at_least: F_T1c
    analysis: true
    clause: "6.6.5.2"
  propulsors.thruster_T2a:
    title: 'Thruster "{member}", load T2a analysed'
    when: by_formulas and azimuthing
    provided: F_T2a_analysed
    at_least: F_T2a
    analysis: true
    clause: "6.6.5.2"
  propulsors.thruster_T3a:
    title: 'Thruster "{member}", load T3a analysed'
    when: by_formulas and azimuthing
    provided: F_T3a_analysed
    at_least: F_T3a
    analysis: true
    clause: "6.6.5.2"
  propulsors.thruster_T3b:
    title: 'Thruster "{member}", load T3b analysed'
    when: by_formulas and azimuthing
    provided: F_T3b_analysed
    at_least: F_T3b
    analysis: true
    clause: "6.6.5.2"
  propulsors.thruster_T4a:
    title: 'Thruster "{member}", load T4a analysed'
    when: by_formulas and azimuthing
    provided: F_T4a_analysed
    at_least: F_T4a
    analysis: true
    clause: "6.6.5.3"
  propulsors.thruster_T5a:
    title: 'Thruster "{member}", load T5a analysed'
    when: by_formulas and azimuthing and (ducted or not pulls)
    provided: F_T5a_analysed
    at_least: F_T5a
    analysis: true
    clause: "6.6.5.3"
  propulsors.thruster_T5b:
    title: 'Thruster "{member}", load T5b analysed'
    when: by_formulas and azimuthing
    provided: F_T5b_analysed
    at_least: F_T5b
    analysis: true
    clause: "6.6.5.3"
  propulsors.thruster_nominal:
    title: 'Thruster "{member}", safety, nominal stress'
    when: by_formulas and azimuthing
    provided: thruster_safety_nominal
    at_least: S_thruster_nominal
    analysis: true
    clause: "6.6.5.4"
  propulsors.thruster_local:
    title: 'Thruster "{member}", safety, local stress'
    when: by_formulas and azimuthing
    provided: thruster_safety_local
    at_least: S_thruster_local
    analysis: true
    clause: "6.6.5.4"
  propulsors.thruster_operable:
    title: 'Thruster "{member}", safety, staying operable'
    when: by_formulas and azimuthing
    provided: thruster_safety_operable
    at_least: S_thruster_operable
    analysis: true
    clause: "6.6.5.4"
  propulsors.thruster_cases:
    title: 'Thruster "{member}", all load cases analysed'
    when: by_formulas and azimuthing
    declared: thruster_cases_analysed
    clause: "6.6.5.4"
  propulsors.thruster_local_strength:
    title: 'Thruster "{member}", local strength in ice'
    when: azimuthing
    declared: thruster_local_strength
    clause: "6.1"
  propulsors.thruster_vibration:
    title: 'Thruster "{member}", global vibration'
    when: by_formulas and azimuthing
    declared: thruster_vibration
    clause: "6.6.5.5"
