title: Engine output (chapter 3)
topic: power
basis: confirmed

constants:
  H_M: {title: Brash ice thickness in mid channel, by: ice_class, values: {IBV: 0.65, ICV: 0.50}, unit: m, clause: ch. 3 §5}
  C3: {title: Bow coefficient, value: 845, unit: kg/(m2 s2), clause: ch. 3 §5}
  C4: {title: Midbody friction coefficient, value: 42, unit: kg/(m2 s2), clause: ch. 3 §5}
  C5: {title: Speed term coefficient, value: 825, unit: kg/s2, clause: ch. 3 §5}
  K_e:
    title: Propulsion factor
    by: [propellers, fixed_pitch]
    values:
      1: {false: 2.03, true: 2.26}
      2: {false: 1.44, true: 1.60}
      3: {false: 1.18, true: 1.31}
    clause: ch. 3 §5
    replaceable: It needs the administration's approval for this ship (ch. 3 §6).
  P_floor: {title: Least output, value: 1000, unit: kW, clause: ch. 3 §2}

formulas:
  fixed_pitch:
    title: FP propeller with neither an electric nor a hydraulic drive
    expr: propeller_type == 'FP' and drive not in ('electric', 'hydraulic')
    clause: ch. 3 §5
  H_F: {title: Thickness of the ice that the bow pushes aside, expr: 0.26 + sqrt(H_M * B), unit: m, clause: ch. 3 §5}
  psi: {each: waterlines, title: Flare angle, expr: atand(tand(phi2) / sind(alpha)), unit: deg, clause: ch. 3 §5}
  C_mu:
    each: waterlines
    title: Bow friction and shape factor
    expr: max(0.15 * cosd(phi2) + sind(psi) * sind(alpha), 0.45)
    clause: ch. 3 §5
  C_psi: {each: waterlines, title: Flare factor, expr: 0 if psi <= 45 else 0.047 * psi - 2.115, clause: ch. 3 §5}
  slenderness: {each: waterlines, title: Hull proportion term, expr: "clip((L * T / B**2)**3, 5, 20)", clause: ch. 3 §5}
  R_CH:
    each: waterlines
    title: Resistance in the brash ice channel
    expr: C3 * C_mu * (H_F + H_M)**2 * (B + C_psi * H_F) + C4 * L_par * H_F**2 + C5 * slenderness * A_wf / L
    unit: N
    clause: ch. 3 §5
    replaceable: It needs the administration's approval for this ship (ch. 3 §6).
  P_req:
    each: waterlines
    title: Engine output that the channel asks for
    expr: K_e * (R_CH / 1000)**1.5 / D_p
    unit: kW
    clause: ch. 3 §5
  P_min: {title: Required engine output, expr: "max(max(waterlines.P_req), P_floor)", unit: kW, clause: ch. 3 §2}

checks:
  engine_output: {each: waterlines, title: "Engine output at {member}", provided: engine_output, at_least: P_req, clause: ch. 3 §5}
  engine_output_floor: {title: Least output, provided: engine_output, at_least: P_floor, clause: ch. 3 §2}

proofs:
  power_proof:
    title: Proof of the engine output
    about: The text names calculations and model tests. Thrust tests are read as in the Baltic rules' Guidelines.
    replaces: [engine_output]
    figures: [P_req]
    approval: It needs the administration's approval for this ship (ch. 3 §6).
    clause: ch. 3 §6
    basis: inferred

ranges:
  valid_alpha:
    <<: &table_1
      limits: R_CH
      reason: R_CH must then be found by another method (ch. 3 §6).
      clause: ch. 3 §4, Table 1
    each: waterlines
    of: alpha
    min: 15
    max: 55
  valid_phi2: {<<: *table_1, each: waterlines, of: phi2, min: 10, max: 90}
  valid_L: {<<: *table_1, of: L, min: 65, max: 90}
  valid_B: {<<: *table_1, of: B, min: 11, max: 14}
  valid_T: {<<: *table_1, each: waterlines, of: T, min: 4, max: 7}
  valid_L_bow: {<<: *table_1, each: waterlines, title: L_bow / L, of: "round(L_bow / L, 12)", min: 0.15, max: 0.40}
  valid_L_par: {<<: *table_1, each: waterlines, title: L_par / L, of: "round(L_par / L, 12)", min: 0.25, max: 0.75}
  # Ch. 3 §3 takes this one ratio at the deepest draught only.
  valid_D_p: {<<: *table_1, title: D_p / T at UIWL, of: "round(D_p / waterlines.UIWL.T, 12)", min: 0.45, max: 0.75}
  valid_A_wf: {<<: *table_1, each: waterlines, title: A_wf / (L * B), of: "round(A_wf / (L * B), 12)", min: 0.09, max: 0.27}
