title: Ice loads on the body of an azimuthing thruster (6.6.5)
topic: propulsion
basis: confirmed

inputs:
  propulsors.end_cap_area: {title: Impact area of an end cap that is no hemisphere, unit: m2, above: 0, max: 100, clause: "6.6.5.2"}
  propulsors.end_cap_radius:
    title: Sphere radius of the end cap
    unit: m
    above: 0
    max: 10
    clause: "6.6.5.2"
    default: {when: given(end_cap_area), expr: sqrt(end_cap_area / pi)}
  propulsors.hub_cap_radius:
    title: Sphere radius of the propeller hub
    unit: m
    above: 0
    max: 10
    clause: "6.6.5.2"
    default: {expr: hub_diameter / 2}
  propulsors.body_diameter: {title: Diameter of the thruster body, unit: m, above: 0, max: 15, clause: "6.6.5.2"}
  propulsors.nozzle_thickness: {title: Thickness of the nozzle, unit: m, above: 0, max: 5, clause: Table 6-16}
  propulsors.nozzle_length: {title: Length of the nozzle, unit: m, above: 0, max: 15, clause: Table 6-16}
  propulsors.front_area:
    title: Projected area of the thruster from ahead
    about: Of a thruster that is taller than the design ridge H_r, only that height counts.
    unit: m2
    above: 0
    max: 500
    clause: "6.6.5.3"
  propulsors.side_area:
    title: Projected area of the thruster from the side
    about: Of a thruster that is taller than the design ridge H_r, only that height counts.
    unit: m2
    above: 0
    max: 500
    clause: "6.6.5.3"

  # The tables hold unless the ship has its own figures.
  propulsors.C_DMI: {title: Dynamic magnification of an impact, above: 0, usual: [1, 2], default: {expr: C_DMI_table}, clause: Table 6-17}
  propulsors.v_impact: {title: Impact speed in the main direction, unit: m/s, above: 0, max: 20, default: {expr: v_impact_table}, clause: "6.6.5.2"}
  propulsors.v_reversing: {title: Impact speed when reversing, unit: m/s, above: 0, max: 20, default: {expr: v_reversing_table}, clause: "6.6.5.2"}
  propulsors.v_lateral: {title: Impact speed from the side, unit: m/s, above: 0, max: 20, default: {expr: v_lateral_table}, clause: "6.6.5.2"}
  propulsors.v_ridge: {title: Speed into a ridge, unit: m/s, above: 0, max: 20, default: {expr: v_ridge_table}, clause: "6.6.5.3"}
  propulsors.v_ridge_lateral: {title: Speed into a ridge sideways, unit: m/s, above: 0, max: 20, default: {expr: v_ridge_lateral_table}, clause: "6.6.5.3"}

constants:
  propulsors.H_iced:
    title: Thickness of the ice block that hits the thruster
    by: design_class
    values: {IA Super: 1.17, IA: 1.0, IB: 0.8, IC: 0.67}
    unit: m
    clause: Table 6-17
  propulsors.m_ice:
    title: Mass of that block
    by: design_class
    values: {IA Super: 8670, IA: 5460, IB: 2800, IC: 1600}
    unit: kg
    clause: Table 6-17
  propulsors.C_DMI_table:
    title: Tabled dynamic magnification
    by: design_class
    values: {IA Super: 1.3, IA: 1.2, IB: 1.1, IC: 1.0}
    clause: Table 6-17
  propulsors.v_impact_table:
    title: Tabled impact speed in the main direction
    by: design_class
    values: {IA Super: 6, IA: 5, IB: 5, IC: 5}
    unit: m/s
    clause: Tables 6-18 and 6-19
  propulsors.v_reversing_table:
    title: Tabled impact speed when reversing
    about: The clause's text points to the transverse speed here. The tables' own row is never lower, and is used.
    by: design_class
    values: {IA Super: 4, IA: 3, IB: 3, IC: 3}
    unit: m/s
    clause: Tables 6-18 and 6-19
  propulsors.v_lateral_table:
    title: Tabled impact speed from the side
    by: [sheltered, design_class]
    values:
      true: {IA Super: 3, IA: 2, IB: 2, IC: 2}
      false: {IA Super: 4, IA: 3, IB: 3, IC: 3}
    unit: m/s
    clause: Tables 6-18 and 6-19
  propulsors.H_r:
    title: Thickness of the design ridge
    by: design_class
    values: {IA Super: 8, IA: 8, IB: 6.5, IC: 5}
    unit: m
    clause: Tables 6-21 and 6-22
  propulsors.v_ridge_table:
    title: Tabled speed into a ridge
    by: [leads, design_class]
    values:
      false: {IA Super: 4, IA: 2, IB: 2, IC: 2}
      true: {IA Super: 6, IA: 4, IB: 4, IC: 4}
    unit: m/s
    clause: Tables 6-21 and 6-22
  propulsors.v_ridge_lateral_table:
    title: Tabled speed into a ridge sideways
    by: [leads, design_class]
    values:
      false: {IA Super: 2, IA: 1, IB: 1, IC: 1}
      true: {IA Super: 3, IA: 2, IB: 2, IC: 2}
    unit: m/s
    clause: Tables 6-21 and 6-22

formulas:
  propulsors.sheltered:
    title: Aft on the centreline of a ship that goes bow first
    expr: position == 'centre' or (position == 'pulling' and on_centreline and not thruster_first)
    clause: Table 6-18

  propulsors.v_end_cap: {title: Impact speed on the end cap, expr: v_reversing if pulls else v_impact, unit: m/s, clause: "6.6.5.2"}
  propulsors.v_hub: {title: Impact speed on the hub, expr: v_impact if pulls else v_reversing, unit: m/s, clause: "6.6.5.2"}
  propulsors.R_nozzle:
    title: Equivalent sphere radius of the nozzle's edge
    expr: min(sqrt(nozzle_thickness * H_iced / pi), H_iced / 2)
    unit: m
    clause: "6.6.5.2"
  propulsors.R_side:
    title: Equivalent sphere radius of the body's side
    about: The clause lifts the cap of half the block's thickness only for the end cap and the hub.
    expr: min(body_diameter / 2, H_iced / 2)
    unit: m
    clause: "6.6.5.2"
    basis: inferred
  propulsors.R_off_centre:
    title: "Equivalent sphere radius of the side of the body or nozzle, whichever is greater"
    unit: m
    clause: Table 6-16
    basis: inferred
    cases:
      - {when: ducted, expr: "max(R_side, min(nozzle_length / 2, H_iced / 2))"}
      - {expr: R_side}

  # F_ti of equation 6.46 and F_tr of equation 6.48 in each load case.
  propulsors.F_T1a:
    title: Load case T1a, impact on the end cap
    when: azimuthing
    expr: C_DMI * 34.5 * sqrt(end_cap_radius) * (m_ice * v_end_cap**2)**0.333
    unit: kN
    clause: Table 6-16
  propulsors.F_T1b:
    title: Load case T1b, impact on one half of the end cap
    when: azimuthing
    expr: 0.5 * F_T1a
    unit: kN
    clause: Table 6-16
  propulsors.F_T1c:
    title: Load case T1c, impact on the nozzle's edge
    when: azimuthing and ducted
    expr: C_DMI * 34.5 * sqrt(R_nozzle) * (m_ice * v_impact**2)**0.333
    unit: kN
    clause: Table 6-16
    about: The nozzle meets the ice in the main direction whether the unit pushes or pulls.
    basis: inferred
  propulsors.F_T2a:
    title: Load case T2a, impact on the hub
    when: azimuthing
    expr: C_DMI * 34.5 * sqrt(hub_cap_radius) * (m_ice * v_hub**2)**0.333
    unit: kN
    clause: Table 6-16
  propulsors.F_T2b:
    title: Load case T2b, impact on one half of the hub
    when: azimuthing
    expr: 0.5 * F_T2a
    unit: kN
    clause: Table 6-16
  propulsors.F_T3a:
    title: Load case T3a, impact on the middle of the body's side
    when: azimuthing
    expr: C_DMI * 34.5 * sqrt(R_side) * (m_ice * v_lateral**2)**0.333
    unit: kN
    clause: Table 6-16
  propulsors.F_T3b:
    title: Load case T3b, impact off centre on the side of the body or nozzle
    when: azimuthing
    expr: C_DMI * 34.5 * sqrt(R_off_centre) * (m_ice * v_lateral**2)**0.333
    unit: kN
    clause: Table 6-16
  propulsors.F_T4a:
    title: Load case T4a, ridge on the whole front
    when: azimuthing
    expr: 32 * v_ridge**0.66 * H_r**0.9 * front_area**0.74
    unit: kN
    clause: Table 6-20
  propulsors.F_T4b:
    title: Load case T4b, ridge on one half of the front
    when: azimuthing
    expr: 0.5 * F_T4a
    unit: kN
    clause: Table 6-20
  propulsors.F_tr_lateral:
    title: Ridge load from the side
    expr: 32 * v_ridge_lateral**0.66 * H_r**0.9 * side_area**0.74
    unit: kN
    clause: "6.6.5.3"
  propulsors.F_T5a:
    title: Load case T5a, ridge on the whole side
    when: azimuthing and (ducted or not pulls)
    expr: F_tr_lateral
    unit: kN
    clause: Table 6-20
  propulsors.F_T5b:
    title: Load case T5b, ridge on one half of the side
    when: azimuthing
    expr: 0.5 * F_tr_lateral
    unit: kN
    clause: Table 6-20
