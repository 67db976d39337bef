title: The ship

groups:
  waterlines:
    title: Ice waterlines, upper (UIWL) and lower (LIWL)
    members: [UIWL, LIWL]
    main: UIWL
    aliases: {LWL: UIWL, BWL: LIWL}

inputs:
  ice_class:
    title: Ice class
    choices: [IA Super, IA, IB, IC]
    ranked: true
    exempt:
      II: Ice class II asks for no strengthening and no engine output, so there is nothing to meet (1.8).
      III: Ice class III asks for no strengthening and no engine output, so there is nothing to meet (1.8).
    spellings:
      IA Super: [IAS, 1AS, 1A Super]
      IA: [1A]
      IB: [1B]
      IC: [1C]
    aliases: [iceclass]
    clause: "1.8"
  imo: {title: IMO number, type: text, aliases: [imo_number, imo_no]}
  call_sign: {title: Call sign, type: text}

  contracted:
    title: Contracted
    type: date
    aliases: [contract_date]
    clause: "1"
    default:
      when: not (given(keel_laid) or given(delivered))
      # Whatever day is assessed, a new ship is no older than the edition in force.
      expr: max(today, '2021-07-05')
      condition: {code: new_ship_assumed, text: "No dates are given, so the ship is taken as new."}
  keel_laid: {title: Keel laid, type: date, not_before: contracted, aliases: [keel_date], clause: "1"}
  delivered: {title: Delivered, type: date, not_before: keel_laid, aliases: [delivery_date], clause: "1"}

  L: {title: Length between perpendiculars, unit: m, above: 0, max: 1000, usual: [15, 420], aliases: [Lpp, LBP], clause: "3.2.1"}
  B: {title: Breadth, unit: m, above: 0, max: 200, usual: [4, 70], aliases: [beam], clause: "3.2.1"}
  displacement: {title: Displacement at the UIWL, unit: t, above: 0, usual: [50, 700000], clause: "2.2"}
  deadweight: {title: Deadweight, unit: t, min: 0, aliases: [dwt]}
  bulbous_bow: {title: Bulbous bow, type: boolean, aliases: [bulb], clause: "3.2.2"}
  service_speed: {title: Maximum service speed, unit: kn, above: 0, usual: [5, 45]}

  engine_output:
    title: Engine output
    about: >-
      What the machinery can deliver to the propellers continuously, with shaft motors counted in.
      Where the output is restricted, the restricted figure.
    unit: kW
    above: 0
    usual: [100, 120000]
    aliases: [power, engine_power]
    clause: "3.1"
  drive: {title: Drive, choices: [diesel, turbine, electric, hydraulic], spellings: {electric: [diesel-electric]}, default: diesel, clause: Table 3-1}
  propellers: {title: Number of propellers, type: integer, min: 1, max: 3, clause: Table 3-1}
  propeller_type:
    title: Propeller type
    choices: [CP, FP]
    spellings: {CP: [CPP, controllable pitch], FP: [FPP, fixed pitch]}
    clause: Table 3-1
  D_p: {title: Propeller diameter, unit: m, above: 0, max: 20, usual: [0.8, 11], clause: "3.2.1"}
  azimuthing: {title: Driven by azimuthing thrusters, type: boolean, default: false}

  T: {each: waterlines, title: Draught amidships, unit: m, above: 0, max: 50, usual: [1, 25], aliases: [draught, draft], clause: "3.2.1"}
  alpha: {each: waterlines, title: Waterline angle at B/4, unit: deg, above: 0, max: 90, usual: [5, 80], clause: "3.2.1"}
  phi1: {each: waterlines, title: Stem rake at the centreline, unit: deg, above: 0, max: 90, usual: [5, 90], clause: "3.2.1"}
  phi2: {each: waterlines, title: Bow rake at B/4, unit: deg, min: -90, max: 90, clause: "3.2.1"}
  L_bow: {each: waterlines, title: Length of the bow, unit: m, above: 0, clause: "3.2.1"}
  L_par: {each: waterlines, title: Length of the parallel midbody, unit: m, min: 0, clause: "3.2.1"}
  A_wf: {each: waterlines, title: Waterplane area of the bow, unit: m2, above: 0, clause: "3.2.1"}

# These catch slips of the pen. They are no part of the regulation.
constraints:
  waterline_order:
    holds: waterlines.LIWL.T <= waterlines.UIWL.T
    at: waterlines.LIWL.T
    reason: >-
      the LIWL ({waterlines.LIWL.T}) is deeper than the UIWL ({waterlines.UIWL.T}).
      Check whether the two are swapped.
  bow_and_midbody:
    each: waterlines
    holds: L_bow + L_par <= 1.1 * L
    at: L_par
    reason: L_bow ({L_bow}) and L_par ({L_par}) add up to well over L ({L}). Check the three lengths.
  bow_and_midbody_tight:
    each: waterlines
    holds: not (L < L_bow + L_par <= 1.1 * L)
    at: L_par
    level: warning
    reason: L_bow ({L_bow}) and L_par ({L_par}) add up to more than L ({L}).
  bow_area:
    each: waterlines
    holds: A_wf <= 1.1 * L_bow * B
    at: A_wf
    level: warning
    reason: A_wf ({A_wf}) is more than a rectangle of L_bow ({L_bow}) by B ({B}).
  breadth:
    holds: B < L
    at: B
    reason: the breadth ({B}) is not less than the length ({L}). Check whether the two are swapped.
  deadweight:
    holds: deadweight < displacement
    at: deadweight
    level: warning
    reason: the deadweight ({deadweight}) is not less than the displacement ({displacement}).
  # A block coefficient under 0.2. A lost digit here would lower the ice pressure on every member.
  fullness:
    holds: displacement > 0.2 * L * B * waterlines.UIWL.T
    at: displacement
    level: warning
    reason: "{displacement} is very little for a hull of {L} by {B} by {waterlines.UIWL.T}. Check the figure and its unit."
