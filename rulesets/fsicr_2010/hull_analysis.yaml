title: Hull, loads for direct analysis (4.1) and for connections (Guidelines 8.1)
topic: hull
basis: inferred

inputs:
  direct_analyses.load_length: {title: Length of the load patch, unit: m, above: 0, max: 100, clause: "4.1"}
  direct_analyses.model:
    title: Kind of model
    choices: [finite elements, beam theory]
    spellings: {finite elements: [FE, FEM, FEA], beam theory: [beam]}
    clause: "4.1"
  direct_analyses.applied_pressure: {title: Pressure applied in the analysis, unit: MPa, above: 0, max: 50, clause: "4.1"}
  direct_analyses.von_mises_stress: {title: Greatest von Mises stress, unit: N/mm2, above: 0, usual: [20, 1000], clause: "4.1"}
  direct_analyses.shear_stress: {title: Greatest shear stress, unit: N/mm2, min: 0, clause: "4.1"}
  direct_analyses.formulas_inapplicable:
    title: The Administration or the classification society finds that the formulas do not suit this structure
    type: boolean
    clause: "4.1"
  direct_analyses.worst_positions_covered:
    title: The patch was placed where the structure is weakest
    about: >-
      At the UIWL, at patch_depth below the LIWL and at several heights between; at several places along the ship,
      mid-span among them; and with several lengths where the structure does not settle the length.
    type: boolean
    clause: "4.1"
  connection_capacity:
    each: [frames, stringers]
    title: Load that the connection to the supporting structure carries without yielding or buckling
    unit: MN
    above: 0
    max: 100
    clause: Guidelines 8.1
  hull.connections_carry_load:
    title: The connections of frames and stringers carry F_connection without yielding or buckling
    type: boolean
    clause: Guidelines 8.1

formulas:
  direct_analyses.l_a: {title: Load length, expr: load_length, unit: m, clause: "4.1"}
  p_direct:
    each: [plates, frames, stringers, web_frames, direct_analyses]
    title: Pressure for a direct analysis, on a patch h by l_a
    expr: 1.8 * p
    unit: MPa
    output: true
    clause: "4.1"
  patch_depth: {title: Lowest centre of the load patch below the LIWL, expr: 0.5 * h_i, unit: m, clause: "4.1"}
  direct_analyses.tau_max:
    title: Allowed shear stress in a beam model
    when: model == 'beam theory'
    expr: 0.9 * sigma_y / sqrt(3)
    unit: N/mm2
    clause: "4.1"

  # l_a is a transverse frame's spacing, and the span of a longitudinal or a stringer.
  frames.F_connection:
    title: Load on the frame's connection
    expr: p * h * l_a
    unit: MN
    output: true
    clause: Guidelines 8.1
    basis: confirmed
  stringers.F_connection:
    title: Load on the stringer's connection
    expr: 1.8 * p * h * l_a
    unit: MN
    output: true
    clause: Guidelines 8.1
    basis: confirmed

checks:
  direct_analyses.allowed: {title: 'Analysis "{member}" may replace the formulas', declared: formulas_inapplicable, clause: "4.1"}
  direct_analyses.positions: {title: 'Analysis "{member}" covers the worst positions', declared: worst_positions_covered, clause: "4.1"}
  direct_analyses.pressure:
    title: Analysis "{member}", pressure applied
    provided: applied_pressure
    at_least: p_direct
    analysis: true
    clause: "4.1"
  direct_analyses.von_mises_stress:
    title: Analysis "{member}", von Mises stress
    provided: von_mises_stress
    below: sigma_y
    analysis: true
    clause: "4.1"
  direct_analyses.shear_stress:
    title: Analysis "{member}", shear stress
    when: model == 'beam theory'
    provided: shear_stress
    at_most: tau_max
    analysis: true
    clause: "4.1"

  frames.connection:
    title: Frame "{member}", connection
    when: given(connection_capacity)
    provided: connection_capacity
    at_least: F_connection
    analysis: true
    clause: Guidelines 8.1
    basis: confirmed
  stringers.connection:
    title: Stringer "{member}", connection
    when: given(connection_capacity)
    provided: connection_capacity
    at_least: F_connection
    analysis: true
    clause: Guidelines 8.1
    basis: confirmed
  connections:
    title: Connections carry their loads
    declared: hull.connections_carry_load
    clause: Guidelines 8.1
    basis: confirmed
