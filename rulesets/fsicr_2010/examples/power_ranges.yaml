# Outside the range in which the formula was validated there is a warning, and the check still decides.
examples:
  unvalidated_alpha_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {alpha: 14, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_alpha_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {alpha: 56, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_phi1_low:
    source: Separate calculation
    like: annex_ship_5
    ship: {phi1: 24, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_phi2_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {phi2: 9, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_L_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {L: 251, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_B_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {B: 10.9, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_B_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {B: 41, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_T_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {T: 3.9, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_T_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {T: 15.1, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_L_bow_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {L_bow: 22, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_L_bow_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {L_bow: 61, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_L_par_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {L_par: 37, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_L_par_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {L_par: 113, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_D_p_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {D_p: 4, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_D_p_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {D_p: 6.8, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_A_wf_low:
    source: Separate calculation
    like: annex_ship_2
    ship: {A_wf: 337, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_A_wf_high:
    source: Separate calculation
    like: annex_ship_2
    ship: {A_wf: 1013, engine_output: 50000}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  unvalidated_L_low:
    source: Separate calculation
    like: floor
    ship: {L: 64}
    only: [power]
    checks: {waterlines.UIWL.engine_output: pass}
    notes: [outside_range]
  validated:
    source: Separate calculation
    like: annex_ship_5
    only: [power]
    expect: {P_req: 6799}
    notes: []
