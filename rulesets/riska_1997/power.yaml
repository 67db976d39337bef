# The print has 2T/R in eqs. 31, 34 and 36, and broken brackets in eq. 32. Both are read as in eq. 22.
title: The proposed power requirement (5.3)
topic: power
basis: confirmed

inputs:
  simplified_hull_form:
    title: Use the simplified formula
    about: For an older ship whose hull form data are hard to obtain.
    type: boolean
    default: false
    clause: eq. 33

constants:
  H_M: {title: Brash ice thickness in mid channel, by: ice_class, values: {IA Super: 1.0, IA: 1.0, IB: 0.8, IC: 0.6}, unit: m, clause: Table 7}
  h_consolidated_design:
    title: Consolidated layer, which the constants of C1 and C2 have built in
    by: ice_class
    values: {IA Super: 0.1, IA: 0, IB: 0, IC: 0}
    unit: m
    clause: Table 7
  C3: {title: Bow coefficient, value: 845.576, unit: kg/(m2 s2), clause: eq. 28}
  C4: {title: Midbody friction coefficient, value: 41.74, unit: kg/(m2 s2), clause: eq. 28}
  C5: {title: Speed term coefficient, by: ice_class, values: {IA Super: 825.6, IA: 825.6, IB: 660.5, IC: 495.4}, unit: kg/s2, clause: Table 8}
  K_e:
    title: Propulsion factor
    by: [propellers, propeller_type]
    values:
      1: {CP: 2.03, FP: 2.26}
      2: {CP: 1.44, FP: 1.6}
      3: {CP: 1.18, FP: 1.31}
    clause: Table 9
  f1: {value: 23, unit: N/m2, clause: eq. 31}
  f2: {value: 45.8, unit: N/m, clause: eq. 31}
  f3: {value: 14.7, unit: N/m, clause: eq. 31}
  f4: {value: 29, unit: N/m2, clause: eq. 31}
  g1: {value: 1537.3, unit: N, clause: eq. 32}
  g2: {value: 172.3, unit: N/m, clause: eq. 32}
  g3: {value: 398.7, unit: N/m1.5, clause: eq. 32}

  C3_simplified: {value: 459.993, unit: kg/(m2 s2), clause: eq. 33}
  C4_simplified: {value: 18.783, unit: kg/(m2 s2), clause: eq. 33}
  f1_simplified: {value: 10.35, unit: N/m2, clause: eqs. 34 and 36}
  f2_simplified: {value: 45.8, unit: N/m, clause: eqs. 34 and 36}
  f3_simplified: {value: 2.94, unit: N/m, clause: eqs. 34 and 36}
  f4_simplified: {value: 5.8, unit: N/m2, clause: eqs. 34 and 36}
  a_bow: {title: Bow factor of C1, by: bulbous_bow, values: {false: 1.84, true: 2.89}, clause: eqs. 34 and 36}
  b_bow: {title: Bow factor of C2, by: bulbous_bow, values: {false: 3.52, true: 6.67}, clause: eqs. 35 and 37}

formulas:
  H_F: {title: Thickness of the ice that the bow pushes aside, expr: 0.26 + sqrt(H_M * B), unit: m, clause: eq. 29}
  psi: {each: waterlines, title: Flare angle, expr: atand(tand(phi2) / sind(alpha)), unit: deg, clause: eq. 30}
  phi1_used: {each: waterlines, title: "Stem rake, 90 with a bulb", expr: 90 if bulbous_bow else phi1, unit: deg, clause: eq. 32}
  slenderness: {each: waterlines, title: Hull proportion term, expr: "clip((L * T / B**2)**3, 5, 20)", clause: eq. 28}
  bow_width:
    each: waterlines
    title: Width of the ice that the bow moves
    unit: m
    clause: eq. 28
    cases:
      - when: phi2 > 0 and B + 1.85 * H_F > 2 * H_F / tand(psi)
        expr: B + 1.85 * H_F - 2 * H_F / tand(psi)
      - out_of_range: The bow term of eq. 28 has no meaning for so flat a bow, or for a negative rake (phi2 is {phi2}).
  C1:
    each: waterlines
    title: Consolidated layer, at rest
    unit: N
    cases:
      - {when: h_consolidated_design == 0, expr: 0, clause: Table 8}
      - when: simplified_hull_form
        expr: f1_simplified * B * L / (2 * T / B + 1) + a_bow * (f2_simplified * B + f3_simplified * L + f4_simplified * B * L)
        clause: eqs. 34 and 36
      - expr: f1 * B * L_par / (2 * T / B + 1) + (1 + 0.021 * phi1_used) * (f2 * B + f3 * L_bow + f4 * B * L_bow)
    clause: eq. 31
  C2:
    each: waterlines
    title: Consolidated layer, from speed
    unit: N
    cases:
      - {when: h_consolidated_design == 0, expr: 0, clause: Table 8}
      - when: simplified_hull_form
        expr: b_bow * (g1 + g2 * B) + g3 * (1 + 1.2 * T / B) * B**2 / sqrt(L)
        clause: eqs. 35 and 37
      - expr: (1 + 0.063 * phi1_used) * (g1 + g2 * B) + g3 * (1 + 1.2 * T / B) * B**2 / sqrt(L)
    clause: eq. 32
  R_CH:
    each: waterlines
    title: Resistance in the brash ice channel
    unit: N
    clause: eq. 28
    cases:
      - when: simplified_hull_form
        title: simplified hull form
        expr: >-
          C1 + C2 + C3_simplified * (H_F + H_M)**2 * (B + 0.658 * H_F)
          + C4_simplified * L * H_F**2 + C5 * slenderness * B / 4
        clause: eq. 33
      - expr: >-
          C1 + C2 + C3 * (H_F + H_M)**2 * bow_width * (0.15 * cosd(phi2) + sind(psi) * sind(alpha))
          + C4 * L_par * H_F**2 + C5 * slenderness * A_wf / L
  P_req:
    each: waterlines
    title: Engine output that the channel asks for
    expr: K_e * (R_CH / 1000)**1.5 / D_p
    unit: kW
    clause: 5.3, power formula
  P_min:
    title: Required engine output
    about: The report works at one draught and sets no floor. The greater of the two waterlines is taken, as the rule later did.
    expr: max(waterlines.P_req)
    unit: kW
    clause: "5.3"
    basis: inferred

checks:
  engine_output: {each: waterlines, title: "Engine output at {member}", provided: engine_output, at_least: P_req, clause: "5.3"}

notes:
  not_a_regulation: {text: This is a research proposal. Meeting it gives no ice class., clause: "1"}
