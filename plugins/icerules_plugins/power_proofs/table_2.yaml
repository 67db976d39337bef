# Table 2, and the open water resistance for a ship that gives actual values in its place.
basis: confirmed

inputs:
  azimuthing: {title: Driven by azimuthing thrusters, type: boolean, default: {expr: ship.azimuthing}, clause: Guidelines Table 2}
  R_OW:
    title: Open water resistance at 5 knots
    unit: kN
    above: 0
    max: 5000
    aliases: [R_ow]
    clause: Guidelines Table 1
    default:
      cases:
        - {when: given(wetted_surface), title: from the wetted surface, expr: 1.5 * C_f * rho / 2 * v**2 * wetted_surface / 1000}
        - {when: table_factor == 0, not_held: "Table 2 of the Guidelines does not list ice class {ice_class}. Give the actual R_OW."}
        # Printed as a percentage, but only the fraction gives Table 2.
        - {title: typical share of R_CH, expr: 0.12 * H_typical**-1.3 * R_max, clause: Guidelines App. 2}
  t:
    title: Thrust deduction at 5 knots
    min: 0
    below: 1
    usual: [0.02, 0.35]
    default: {expr: 0.13 if azimuthing else 0.15}
    clause: Guidelines App. 2
  wetted_surface: {title: Wetted surface, symbol: S, unit: m2, above: 0, aliases: [S], clause: Guidelines Table 1}
  rho:
    title: Density of the water
    about: Sea water by default, which gives the most resistance.
    unit: kg/m3
    min: 990
    max: 1035
    default: {expr: 1025, basis: inferred}
  nu:
    title: Kinematic viscosity of the water
    about: That of sea water at 0 °C by default.
    unit: m2/s
    min: 5e-7
    max: 3e-6
    aliases: [viscosity]
    default: {expr: 1.83e-6, basis: inferred}

constants:
  table_factor:
    title: Thrust over channel resistance
    by: [azimuthing, ice_class]
    values:
      false: {IA Super: 1.28, IA: 1.32, IB: 1.37, IC: 1.45}
      true: {IA Super: 1.25, IA: 1.29, IB: 1.34, IC: 1.42}
    otherwise: 0
    clause: Guidelines Table 2
    output: false
  H_typical:
    title: Channel thickness behind Table 2
    by: ice_class
    values: {IA Super: 1.3, IA: 1.0, IB: 0.8, IC: 0.6}
    otherwise: null
    unit: m
    clause: Guidelines App. 2

formulas:
  factor:
    title: Factor of Table 2
    clause: Guidelines Table 2
    cases:
      - {when: table_factor > 0, expr: table_factor}
      - not_held: Table 2 of the Guidelines does not list ice class {ice_class}. Give the actual R_OW.
  v: {title: Design speed of 5 knots, expr: 5 * 1852 / 3600, unit: m/s, clause: Guidelines Table 1}
  # Printed with the exponent 2; the ITTC 1957 line has -2.
  C_f: {title: Frictional resistance coefficient, expr: 0.075 / log10(v * L / nu / 100)**2, clause: Guidelines Table 1}

constraints:
  likely_surface:
    holds: wetted_surface >= L * waterlines.LIWL.T
    at: wetted_surface
    reason: "{wetted_surface} is less than one side of the hull. Check the figure and its unit."
  as_the_ship:
    holds: not given(ship.azimuthing) or azimuthing == ship.azimuthing
    at: azimuthing
    level: warning
    reason: it contradicts the ship's own key azimuthing. The proof's value is used.
