title: "Engine output: the channel resistance formula (3.2.2)"
topic: power
basis: confirmed

constants:
  H_M:
    title: Brash ice thickness in mid channel
    by: ice_class
    values: {IA Super: 1.0, IA: 1.0, IB: 0.8, IC: 0.6}
    unit: m
    clause: "3.2.2"
  C3: {title: Bow coefficient, value: 845, unit: kg/(m2 s2), clause: "3.2.2"}
  C4: {title: Midbody friction coefficient, value: 42, unit: kg/(m2 s2), clause: "3.2.2"}
  C5: {title: Speed term coefficient, value: 825, unit: kg/s2, clause: "3.2.2"}
  K_e:
    title: Propulsion factor
    by: [propellers, fixed_pitch]
    values:
      1: {false: 2.03, true: 2.26}
      2: {false: 1.44, true: 1.60}
      3: {false: 1.18, true: 1.31}
    clause: Table 3-1
    replaceable: It needs the administration's approval for this ship (3.2.5).

  f1: {value: 23, unit: N/m2, clause: Table 3-2, basis: inferred}
  f2: {value: 45.8, unit: N/m, clause: Table 3-2, basis: inferred}
  f3: {value: 14.7, unit: N/m, clause: Table 3-2, basis: inferred}
  f4: {value: 29, unit: N/m2, clause: Table 3-2, basis: inferred}
  g1: {value: 1530, unit: N, clause: Table 3-2, basis: inferred}
  g2: {value: 170, unit: N/m, clause: Table 3-2, basis: inferred}
  g3: {value: 400, unit: N/m1.5, clause: Table 3-2, basis: inferred}

formulas:
  fixed_pitch:
    title: FP propeller with neither an electric nor a hydraulic drive
    expr: propeller_type == 'FP' and drive not in ('electric', 'hydraulic')
    clause: Table 3-1
  H_F: {title: Thickness of the ice that the bow pushes aside, expr: 0.26 + sqrt(H_M * B), unit: m, clause: "3.2.2"}

  phi1_used:
    each: waterlines
    title: Stem rake, 90 with a bulbous bow
    expr: 90 if bulbous_bow else phi1
    unit: deg
    clause: "3.2.2"
    basis: inferred
  phi2_used:
    each: waterlines
    title: Bow rake, 90 where it is negative
    expr: 90 if phi2 < 0 else phi2
    unit: deg
    clause: Guidelines 7.1
  psi:
    each: waterlines
    title: Flare angle
    expr: atand(tand(phi2_used) / sind(alpha))
    unit: deg
    clause: "3.2.2"
  C_mu:
    each: waterlines
    title: Bow friction and shape factor
    expr: max(0.15 * cosd(phi2_used) + sind(psi) * sind(alpha), 0.45)
    clause: "3.2.2"
  C_psi:
    each: waterlines
    title: Flare factor
    expr: 0 if psi <= 45 else 0.047 * psi - 2.115
    clause: "3.2.2"
  slenderness:
    each: waterlines
    title: Hull proportion term
    expr: clip((L * T / B**2)**3, 5, 20)
    clause: "3.2.2"

  C1:
    each: waterlines
    title: Consolidated layer, at rest
    unit: N
    clause: "3.2.2"
    cases:
      - when: ice_class == 'IA Super'
        expr: f1 * B * L_par / (2 * T / B + 1) + (1 + 0.021 * phi1_used) * (f2 * B + f3 * L_bow + f4 * B * L_bow)
        basis: inferred
      - expr: 0
  C2:
    each: waterlines
    title: Consolidated layer, from speed
    unit: N
    clause: "3.2.2"
    cases:
      - when: ice_class == 'IA Super'
        expr: (1 + 0.063 * phi1_used) * (g1 + g2 * B) + g3 * (1 + 1.2 * T / B) * B**2 / sqrt(L)
        basis: inferred
      - expr: 0

  R_CH:
    each: waterlines
    title: Resistance in the brash ice channel
    unit: N
    clause: 3.2.2, eq. 3.2
    replaceable: It needs the administration's approval for this ship (3.2.5).
    cases:
      - {when: simplified_hull_form, title: simplified hull form, expr: R_CH_simplified, clause: "3.2.4"}
      - expr: >-
          C1 + C2 + C3 * C_mu * (H_F + H_M)**2 * (B + C_psi * H_F)
          + C4 * L_par * H_F**2 + C5 * slenderness * A_wf / L
  P_req:
    each: waterlines
    title: Engine output that the channel asks for
    expr: K_e * (R_CH / 1000)**1.5 / D_p
    unit: kW
    clause: 3.2.2, eq. 3.1

# No held text has these limits, so leaving them is only a warning.
ranges:
  validated_alpha:
    <<: &validated
      limits: R_CH
      level: warning
      reason: The formula was not validated there (limits unconfirmed).
      clause: "3.2.2"
      basis: unconfirmed
    each: waterlines
    when: not simplified_hull_form
    of: alpha
    min: 15
    max: 55
  validated_phi1: {<<: *validated, each: waterlines, when: ice_class == 'IA Super' and not simplified_hull_form, title: phi1, of: phi1_used, min: 25, max: 90}
  validated_phi2: {<<: *validated, each: waterlines, when: not simplified_hull_form, title: phi2, of: phi2_used, min: 10, max: 90}
  validated_L: {<<: *validated, of: L, min: 65, max: 250}
  validated_B: {<<: *validated, of: B, min: 11, max: 40}
  validated_T: {<<: *validated, each: waterlines, of: T, min: 4, max: 15}
  validated_L_bow: {<<: *validated, each: waterlines, when: not simplified_hull_form, title: L_bow / L, of: "round(L_bow / L, 12)", min: 0.15, max: 0.40}
  validated_L_par: {<<: *validated, each: waterlines, when: not simplified_hull_form, title: L_par / L, of: "round(L_par / L, 12)", min: 0.25, max: 0.75}
  validated_D_p: {<<: *validated, title: D_p / T at UIWL, of: "round(D_p / waterlines.UIWL.T, 12)", min: 0.45, max: 0.75}
  validated_A_wf: {<<: *validated, each: waterlines, when: not simplified_hull_form, title: A_wf / (L * B), of: "round(A_wf / (L * B), 12)", min: 0.09, max: 0.27}
