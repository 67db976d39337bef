title: Propulsors and their design ice conditions (6.1 to 6.3)
topic: propulsion
basis: inferred

groups:
  propulsors: {title: Propulsors, member: Propulsor}

inputs:
  propulsors.count: {title: Number of propulsors of this design, type: integer, min: 1, max: 3, default: 1}
  propulsors.position:
    title: Position
    about: >-
      "centre" and "wing" are pushing propellers aft, on a ship that goes bow first in ice. "pulling" is a
      pulling propeller aft, "bow" any propeller at the bow, and "stern first" any propeller aft on a ship
      that is meant to go stern first in ice.
    choices: [centre, wing, pulling, bow, stern first]
    spellings: {centre: [center], stern first: [stern-first, stern_first, double acting]}
    clause: Table 6-7
  # Asked for only by the thruster loads of 2021, and only where the position does not tell.
  propulsors.pulling: {title: The propeller pulls, type: boolean, clause: Table 6-7}
  propulsors.on_centreline: {title: The thruster is on the centreline, type: boolean, clause: Table 6-7}
  propulsors.thruster_first: {title: The ship is meant to go thruster first in ice, type: boolean, clause: Table 6-7}
  propulsors.ducted: {title: In a nozzle, type: boolean, clause: "6.1"}
  propulsors.azimuthing: {title: Azimuthing, type: boolean, clause: "6.1"}
  propulsors.propeller_type:
    title: Propeller type
    choices: [CP, FP]
    spellings: {CP: [CPP, controllable pitch], FP: [FPP, fixed pitch]}
    default: {expr: ship.propeller_type, basis: confirmed}
    clause: "6.1"
  propulsors.drive:
    title: Drive
    choices: [diesel, turbine, electric, hydraulic]
    spellings: {electric: [diesel-electric]}
    default: {expr: ship.drive, basis: confirmed}
    clause: Table 6-9
  propulsors.D_p:
    title: Propeller diameter
    unit: m
    above: 0
    max: 20
    usual: [0.8, 11]
    default: {expr: ship.D_p, basis: confirmed}
    clause: "6.2"
  propulsors.blades: {title: Number of blades, type: integer, min: 2, max: 9, aliases: [Z], clause: "6.2"}
  propulsors.hub_diameter: {title: Hub diameter at the propeller plane, unit: m, above: 0, max: 10, clause: "6.2"}
  propulsors.EAR: {title: Expanded blade area ratio, above: 0, max: 2, usual: [0.3, 1.2], clause: "6.2"}
  propulsors.rpm:
    title: Propeller speed at MCR, running free
    unit: rpm
    min: 20  # so that revolutions per second, which would give far too small loads, are refused
    max: 5000
    usual: [50, 1200]
    clause: "6.2"
  propulsors.mcr: {title: Power to one propeller at MCR, unit: kW, above: 0, usual: [100, 90000], clause: "6.2"}
  propulsors.shaft_depth: {title: Depth of the propeller's centreline below the LIWL, unit: m, above: 0, max: 30, clause: "6.2"}

constants:
  propulsors.H_ice:
    title: Thickness of the design ice block
    by: design_class
    values: {IA Super: 1.75, IA: 1.5, IB: 1.2, IC: 1.0}
    unit: m
    clause: Table 6-3

formulas:
  propulsors.n_n: {title: Nominal propeller speed, expr: rpm / 60, unit: rev/s, clause: "6.2"}
  # Rounded, or a top that is exactly h_i deep would often count as shallow.
  propulsors.tip_depth: {title: Depth of the propeller's top below the LIWL, expr: "round(shaft_depth - D_p / 2, 12)", unit: m, clause: "6.5"}
  propulsors.near_surface: {title: The propeller's top is less than h_i deep, expr: tip_depth < h_i, clause: "6.5"}
  shallow_as_stated:
    title: The stated immersion is less than h_i, though no shaft depth shows it
    about: It is then unknown which propeller is meant, so all are taken as shallow.
    expr: given(propeller_immersion) and propeller_immersion < h_i and not any(propulsors.near_surface)
    clause: "6.5"
  propulsors.design_class:
    title: Ice class for which the propulsor is designed
    about: The LIWL stands for the ballast condition.
    choices: [IA Super, IA, IB, IC]
    clause: "6.5"
    output: true
    cases:
      - {when: ice_class == 'IA Super', expr: "'IA Super'"}
      - {when: ice_class == 'IA', expr: "'IA'"}
      - {when: near_surface or shallow_as_stated, expr: "'IA'", title: Shallow propeller}
      - {when: ice_class == 'IB', expr: "'IB'"}
      - {when: ice_class == 'IC', expr: "'IC'"}

  propulsors.pulls:
    title: A pulling unit
    expr: position == 'pulling' or (position in ('bow', 'stern first') and pulling)
    clause: Table 6-7
  propulsors.leads:
    title: Goes thruster first
    expr: position in ('bow', 'stern first') or (position == 'pulling' and thruster_first)
    clause: Table 6-7
  open_propulsors:
    title: Propulsors that are described as having no nozzle
    about: For a method that counts on a nozzle's thrust.
    expr: sum(not propulsors.ducted) if given(propulsors) else 0
    clause: "6.1"
    output: false
  propulsors.at_centre: {title: Said to be a centre propeller, expr: given(position) and position == 'centre', clause: Table 6-7}
  propulsors.mcr_stated: {title: The power is stated, expr: given(mcr), clause: "6.1"}
  propulsors.as_ship_type: {title: Of the ship's propeller type, expr: propeller_type == ship.propeller_type, clause: "6.1"}
  propulsors.as_ship_drive: {title: With the ship's drive, expr: drive == ship.drive, clause: "6.1"}

notes:
  several_centre_propellers:
    when: given(propulsors) and sum(propulsors.at_centre) > 1
    level: condition
    text: >-
      More than one propeller has the position "centre". That is right only if they stand one behind the other.
      Propellers side by side are "wing", and take more ice loads.
    clause: Table 6-7
  designed_as_IA:
    each: propulsors
    when: ice_class in ('IB', 'IC') and design_class == 'IA'
    text: The propeller's top is less than {h_i} deep in ballast, so the propulsor is designed as for ice class IA (6.5).
    clause: "6.5"

# A ship must not pass as one ship in the power and hull chapters and as another here.
checks:
  propulsors_listed:
    title: Every propeller is described
    needs: sum(propulsors.count) == propellers
    reason: The propulsors' counts must add up to the number of propellers, {propellers}.
    missing: [propulsors]
    clause: "6.1"
  propulsors_diameter:
    title: The propulsors have the ship's propeller diameter
    when: given(propulsors) and given(D_p) and count(propulsors) > 0
    needs: min(propulsors.D_p) <= D_p <= max(propulsors.D_p)
    reason: The ship's D_p ({D_p}) lies outside the diameters of its propulsors. Correct one or the other.
    clause: "6.2"
  propulsors_type:
    title: The propulsors have the ship's propeller type
    when: given(propulsors) and given(propeller_type)
    needs: any(propulsors.as_ship_type)
    reason: The ship's propeller_type is {propeller_type}, but no propulsor is of that type. Correct one or the other.
    clause: "6.1"
  propulsors_drive:
    title: The propulsors have the ship's drive
    when: given(propulsors)
    needs: any(propulsors.as_ship_drive)
    reason: The ship's drive is {drive}, but no propulsor has that drive. Correct one or the other.
    clause: Table 6-9
  propulsors_azimuthing:
    title: The ship and its propulsors agree on azimuthing
    when: given(propulsors)
    needs: any(propulsors.azimuthing) == azimuthing
    reason: The ship's own key azimuthing must be true if, and only if, one of its propulsors is azimuthing.
    clause: "6.1"
  propulsors_power:
    title: The propulsors take the whole engine output
    when: given(propulsors) and given(engine_output) and all(propulsors.mcr_stated)
    needs: sum(propulsors.count * propulsors.mcr) >= 0.99 * engine_output  # 1 % for rounded shares
    reason: The propulsors' mcr adds up to less than the engine output ({engine_output}). Correct one or the other.
    clause: "6.2"
  propulsors_immersion:
    title: The propulsors lie as deep as the stated immersion
    when: given(propulsors) and given(propeller_immersion) and count(propulsors) > 0
    needs: min(propulsors.tip_depth) >= propeller_immersion - 0.05  # 5 cm for rounded depths
    reason: >-
      By its shaft_depth and diameter, a propeller's top is less deep than propeller_immersion
      ({propeller_immersion}). Correct one or the other.
    clause: "6.5"

# These catch slips of the pen. They are no part of the regulation.
constraints:
  hub_within_propeller:
    each: propulsors
    holds: hub_diameter < D_p
    at: hub_diameter
    reason: the hub ({hub_diameter}) is not smaller than the propeller ({D_p}). Check both diameters.
  hub_ratio:
    each: propulsors
    holds: hub_diameter >= D_p or 0.12 <= hub_diameter / D_p <= 0.5
    at: hub_diameter
    level: warning
    reason: a hub of {hub_diameter} is unusual for a propeller of {D_p}.
  one_on_the_centreline:
    each: propulsors
    holds: position != 'centre' or count == 1
    at: count
    reason: >-
      {count} propellers of one design cannot all be centre propellers. Write position: wing, or describe
      each one by itself.
  shaft_above_keel:
    each: propulsors
    holds: shaft_depth <= waterlines.LIWL.T
    at: shaft_depth
    level: warning
    reason: >-
      the shaft ({shaft_depth}) lies deeper than the draught at the LIWL ({waterlines.LIWL.T}).
      Check that its depth is measured from the LIWL.
  # A key that contradicts the position would otherwise be passed over, and the loads come out too small.
  pulling_position:
    each: propulsors
    holds: pulling == pulls
    at: pulling
    reason: it contradicts the position, {position}. "centre" and "wing" are for pushing propellers, "pulling" for pulling ones.
  thruster_first_position:
    each: propulsors
    holds: thruster_first == leads
    at: thruster_first
    reason: it contradicts the position, {position}. A propulsor that leads in ice has the position "bow" or "stern first".
  centreline_position:
    each: propulsors
    holds: not (position == 'centre' and not on_centreline) and not (on_centreline and (position == 'wing' or count > 1))
    at: on_centreline
    reason: it contradicts the position ({position}) or the count ({count}). Correct one or the other.
