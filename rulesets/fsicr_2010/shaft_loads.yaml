title: Thrust and torque in the shaft line (6.5.2 and 6.5.3)
topic: propulsion
basis: inferred

# Torques and inertias are all reduced to the propeller's speed.
# The rule's fall-backs leave out a fixed pitch propeller on a hydraulic drive, so it has none.
inputs:
  propulsors.T_n: {title: "Thrust at MCR, running free", unit: kN, above: 0, usual: [5, 8000], clause: "6.5.2.2"}
  propulsors.T_bollard:
    title: Hydrodynamic bollard thrust
    unit: kN
    above: 0
    usual: [5, 8000]
    clause: "6.5.2.2"
    default:
      when: propeller_type == 'CP' or drive != 'hydraulic'
      clause: Table 6-8
      cases:
        - {when: propeller_type == 'CP' and not ducted, expr: 1.25 * T_n}
        - {when: propeller_type == 'CP', expr: 1.1 * T_n}
        - {when: "drive in ('turbine', 'electric')", expr: T_n}
        - {when: not ducted, expr: 0.85 * T_n}
        - {expr: 0.75 * T_n}

  propulsors.bollard_rpm:
    title: Propeller speed at MCR in the bollard condition
    unit: rpm
    min: 15
    max: 5000
    clause: "6.5.3.1"
    default:
      when: propeller_type == 'CP' or drive != 'hydraulic'
      clause: Table 6-9
      cases:
        - {when: propeller_type == 'FP' and drive == 'diesel', expr: 0.85 * rpm}
        - {expr: rpm}
  propulsors.pitch_07: {title: "Pitch at 0.7 R at MCR, running free", unit: m, above: 0, max: 30, clause: "6.5.3.1"}
  propulsors.bollard_pitch_07:
    title: Pitch of a CP propeller at 0.7 R at MCR in the bollard condition
    unit: m
    above: 0
    max: 30
    clause: "6.5.3.1"
    default: {when: propeller_type == 'CP', expr: 0.7 * pitch_07}

  propulsors.Q_motor: {title: Peak torque of the electric motor, unit: kNm, above: 0, clause: Table 6-10}
  propulsors.Q_emax:
    title: Greatest torque of the prime mover
    unit: kNm
    above: 0
    clause: "6.5.3.3"
    default:
      when: propeller_type == 'CP' or drive != 'hydraulic'
      clause: Table 6-10
      cases:
        - {when: drive == 'electric', expr: Q_motor}
        - {when: propeller_type == 'CP' or drive == 'turbine', expr: Q_n}
        - {expr: 0.75 * Q_n}
  propulsors.I_e: {title: Inertia from the component to the engine's far end, unit: kg m2, above: 0, clause: "6.5.3.3"}
  propulsors.I_t: {title: Inertia of the whole propulsion line, unit: kg m2, above: 0, clause: "6.5.3.3"}
  propulsors.direct_two_stroke: {title: A directly coupled two-stroke diesel with no flexible coupling, type: boolean, clause: "6.5.3.3"}
  propulsors.Q_vib: {title: Vibratory torque in open water, unit: kNm, min: 0, clause: "6.5.3.3"}
  propulsors.resonance:
    title: Torsional resonance of the first blade order
    about: In the operating speed range, or within 20 % of the greatest speed in the bollard condition.
    type: boolean
    clause: "6.5.3.3"

  propulsors.torsional_analysis:
    title: Kind of torsional analysis with ice
    about: This and the keys on that analysis are needed only with a resonance.
    choices: [time domain, frequency domain]
    clause: "6.5.3.4"
  propulsors.excitation_case: {title: Excitation case with the greatest response, type: integer, min: 1, max: 4, clause: Table 6-11}
  propulsors.Q_response: {title: Greatest torque of the time domain analysis, unit: kNm, above: 0, clause: "6.5.3.4.1"}
  propulsors.mean_torques_included: {title: The response includes the mean torques of engine and propeller, type: boolean, clause: "6.5.3.4.1"}
  propulsors.Q_max_analysed: {title: Ice torque used in the torsional analysis, unit: kNm, above: 0, clause: "6.5.3.4"}
  propulsors.excitation_cases_analysed:
    title: The torsional analysis covers every excitation case and speed
    about: >-
      MCR running free, MCR at the bollard and the resonant speeds. If a resonance lies just above the MCR speed, go on
      to 105 % of it. A diesel with no elastic coupling is taken at its worst phase against the ice.
    type: boolean
    clause: "6.5.3.4"

# `icerules excitation` looks these up for each excitation_case from 1 to excitation_cases.
constants:
  propulsors.excitation_cases: {title: Number of excitation cases, value: 3, clause: Table 6-11, basis: unconfirmed, output: false}
  propulsors.C_q:
    title: Peak of one blade impact over Q_max
    by: excitation_case
    values: {1: 0.75, 2: 1.0, 3: 0.5, 4: null}
    clause: Table 6-11
    basis: unconfirmed
    output: true
  propulsors.alpha_i:
    title: Duration of one blade impact
    by: excitation_case
    values: {1: 90, 2: 135, 3: 45, 4: null}
    unit: deg
    clause: Table 6-11
    basis: unconfirmed
  propulsors.E0:
    title: Ice blocks in contact
    by: excitation_case
    values: {1: 1, 2: 1, 3: 2, 4: null}
    clause: Table 6-11
    basis: unconfirmed
  propulsors.N_ramp: {title: "Revolutions in which the impacts build up, and die down", value: 1, clause: "6.5.3.4.1", output: false}

formulas:
  propulsors.T_f: {title: Greatest forward ice thrust, expr: 1.1 * F_f, unit: kN, clause: "6.5.2.1", output: true}
  propulsors.T_b: {title: Greatest backward ice thrust, expr: 1.1 * F_b, unit: kN, clause: "6.5.2.1", output: true}
  propulsors.T_r:
    title: Design thrust along the shaft line, in both directions
    expr: max(T_bollard + 2.2 * T_f, 1.5 * T_b)
    unit: kN
    clause: "6.5.2.2"
    output: true

  propulsors.P_07:
    title: Pitch for the ice torque
    unit: m
    clause: "6.5.3.1"
    cases:
      - {when: propeller_type == 'CP', expr: bollard_pitch_07}
      - {expr: pitch_07}
  propulsors.torque_shape:
    title: The factors common to all ice torque formulas
    expr: (1 - hub_diameter / D_p) * (P_07 / D_p)**0.16 * (bollard_rpm / 60 * D_p)**0.17
    clause: "6.5.3.1"
    unit: ""
  propulsors.Q_max:
    title: Greatest ice torque on the propeller
    unit: kNm
    clause: "6.5.3"
    output: true
    cases:
      - {when: not ducted and D_p <= 1.8 * H_ice, expr: 10.9 * torque_shape * D_p**3, clause: "6.5.3.1"}
      - {when: not ducted, expr: 20.7 * torque_shape * D_p**1.9 * H_ice**1.1, clause: "6.5.3.1"}
      - {when: D_p <= 1.8 * H_ice, expr: 7.7 * torque_shape * D_p**3, clause: "6.5.3.2"}
      - {expr: 14.6 * torque_shape * D_p**1.9 * H_ice**1.1, clause: "6.5.3.2"}

  propulsors.Q_n: {title: "Torque at MCR, running free", expr: mcr / (2 * pi * n_n), unit: kNm, clause: "6.2"}
  propulsors.torsion_analysed:
    title: The peak torque comes from a torsional analysis
    about: A resonance demands one. Without a resonance it may be chosen.
    expr: resonance or given(torsional_analysis)
    clause: "6.5.3.4"
  propulsors.Q_peak:
    title: Design torque of the shaft line
    unit: kNm
    clause: "6.5.3"
    output: true
    cases:
      - when: not torsion_analysed and drive == 'diesel' and direct_two_stroke
        expr: Q_emax + Q_vib + Q_max * I_e / I_t
        clause: "6.5.3.3"
      - {when: not torsion_analysed, expr: Q_emax + Q_max * I_e / I_t, clause: "6.5.3.3"}
      - {when: torsional_analysis == 'frequency domain', expr: Q_peak_harmonic, clause: "6.5.3.4.2"}
      - {when: mean_torques_included, expr: Q_response, clause: "6.5.3.4.1"}
      - {expr: Q_emax + Q_response, clause: "6.5.3.4.1"}
  propulsors.Q_peak_harmonic:
    title: Design torque from a frequency domain analysis
    when: torsional_analysis == 'frequency domain'
    unit: kNm
    clause: "6.5.3.4.2"
    basis: unconfirmed
    cases:
      - not_held: No frequency domain excitation is held for this edition. Analyse the shaft line in the time domain.

  propulsors.N_Q: {title: Revolutions in one milling sequence, expr: 2 * H_ice, clause: "6.5.3.4.1", unit: ""}
  propulsors.impact_spacing:
    title: Rotation from one blade impact to the next
    expr: 360 / (E0 * blades)
    unit: deg
    clause: "6.5.3.4.1"

constraints:
  inertias:
    each: propulsors
    holds: I_e <= I_t
    at: I_e
    reason: the inertia on the engine side ({I_e}) is more than that of the whole line ({I_t}). Check whether the two are swapped.
  two_stroke_is_diesel:
    each: propulsors
    holds: not direct_two_stroke or drive == 'diesel'
    at: direct_two_stroke
    reason: a directly coupled two-stroke engine is a diesel drive, but the drive is {drive}. Correct one or the other.
  motor_is_electric:
    each: propulsors
    holds: drive == 'electric' or given(Q_emax)
    at: Q_motor
    reason: >-
      a motor's peak torque counts only on an electric drive, and this one is {drive}. Write drive: electric, or
      give the greatest torque of all prime movers together as Q_emax.
  # A torque on the fast side of a gear would make the design torque far too small. Even Table 6-10 goes down
  # to 0.75 Q_n, so the limit for any prime mover is a loose one.
  prime_mover_torque:
    each: propulsors
    holds: Q_emax >= 0.5 * Q_n
    at: Q_emax
    reason: "{Q_emax} is less than half of the torque at MCR ({Q_n}). Give the torque at the propeller's speed, after any gear."
  motor_torque:
    each: propulsors
    holds: given(Q_emax) or Q_motor >= 0.95 * Q_n
    at: Q_motor
    reason: a peak of {Q_motor} is less than the torque at MCR ({Q_n}). Give the torque at the propeller's speed, after any gear.
  pitch_ratio:
    each: propulsors
    holds: 0.4 <= pitch_07 / D_p <= 2
    at: pitch_07
    level: warning
    reason: a pitch of {pitch_07} is unusual for a propeller of {D_p}. Give the pitch itself, not the pitch ratio.
