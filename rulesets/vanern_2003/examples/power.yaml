# Each branch, floor, cap and range of chapter 3, from both sides.
examples:
  two_waterlines:
    source: Separate calculation
    like: annex_ship_1
    ship:
      engine_output: 1600
      keel_laid: 2004-01-01
      waterlines.LIWL.T: 4
      waterlines.LIWL.alpha: 35
      waterlines.LIWL.phi2: 65
      waterlines.LIWL.L_bow: 13
      waterlines.LIWL.L_par: 53.5
      waterlines.LIWL.A_wf: 100
    only: [power]
    expect: {waterlines.LIWL.P_req: 1504.39, P_min: 1579.27}
    checks:
      waterlines.UIWL.engine_output: pass
      waterlines.LIWL.engine_output: pass
      engine_output_floor: pass
    verdict: pass
    conditions: []
  too_little:
    source: Separate calculation
    like: two_waterlines
    ship: {engine_output: 999}
    checks:
      waterlines.UIWL.engine_output: fail
      waterlines.LIWL.engine_output: fail
      engine_output_floor: fail
  floor:
    source: Separate calculation
    like: two_waterlines
    ship: {ice_class: ICV, propellers: 2}
    expect: {P_min: 1000.00}
  slender_above_cap:
    source: Separate calculation
    like: annex_ship_1
    ship: {T: 5.7}
    expect: {R_CH: 175452, P_req: 1684.90, slenderness: 20.000}
  slender_below_floor:
    source: Separate calculation
    like: annex_ship_1
    ship: {T: 4, B: 14}
    expect: {R_CH: 178985, P_req: 1736.06, slenderness: 5.000}
  propellers_1_FP:
    source: Separate calculation
    like: annex_ship_1
    ship: {propellers: 1, propeller_type: FP}
    expect: {R_CH: 168040, P_req: 1758.20, K_e: 2.260}
  propellers_2_CP:
    source: Separate calculation
    like: annex_ship_1
    ship: {propellers: 2, propeller_type: CP}
    expect: {R_CH: 168040, P_req: 1120.27, K_e: 1.440}
  propellers_2_FP:
    source: Separate calculation
    like: annex_ship_1
    ship: {propellers: 2, propeller_type: FP}
    expect: {R_CH: 168040, P_req: 1244.75, K_e: 1.600}
  propellers_3_CP:
    source: Separate calculation
    like: annex_ship_1
    ship: {propellers: 3, propeller_type: CP}
    expect: {R_CH: 168040, P_req: 918.00, K_e: 1.180}
  propellers_3_FP:
    source: Separate calculation
    like: annex_ship_1
    ship: {propellers: 3, propeller_type: FP}
    expect: {R_CH: 168040, P_req: 1019.14, K_e: 1.310}
  FP_electric:
    source: Separate calculation
    like: annex_ship_1
    ship: {propeller_type: FP, drive: electric}
    expect: {R_CH: 168040, P_req: 1579.27}
  alpha_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {alpha: 14.9, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  alpha_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {alpha: 55.1, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  phi2_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {phi2: 9.9, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  L_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {L: 64.9, L_bow: 14, L_par: 45, A_wf: 110, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  L_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {L: 90.1, L_bow: 14, L_par: 45, A_wf: 110, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  B_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {B: 10.9, A_wf: 110, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  B_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {B: 14.1, A_wf: 110, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  T_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {T: 3.9, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  T_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {T: 7.1, D_p: 3.5, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  L_bow_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {L_bow: 12.2, L_par: 40, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  L_bow_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {L_bow: 32.9, L_par: 40, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  L_par_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {L_par: 20.4, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  L_par_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {L_par: 61.6, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  D_p_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {D_p: 2.15, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  D_p_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {D_p: 3.61, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  A_wf_too_low:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {A_wf: 95, L_bow: 25, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  A_wf_too_high:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {A_wf: 288, L_bow: 25, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  on_the_limits:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {alpha: 55, phi2: 90, B: 11, T: 4, D_p: 3, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: pass}
  D_p_exactly_at_the_upper_limit:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {T: 5.6, D_p: 4.2, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: pass}
  D_p_exactly_at_the_lower_limit:
    source: SJÖFS 2003:16, Table 1
    like: annex_ship_1
    ship: {T: 4.4, D_p: 1.98, engine_output: 9000}
    checks: {waterlines.UIWL.engine_output: pass}
  D_p_only_at_the_deepest_draught:
    source: SJÖFS 2003:16, ch. 3 §3
    like: two_waterlines
    ship: {D_p: 3.5}
    checks: {waterlines.LIWL.engine_output: pass}
  shallow_LIWL:
    source: SJÖFS 2003:16, Table 1
    like: two_waterlines
    ship: {waterlines.LIWL.T: 3.9}
    checks: {waterlines.UIWL.engine_output: pass, waterlines.LIWL.engine_output: out_of_range}
  laid_before_2004:
    source: SJÖFS 2003:16, ch. 1 §1
    like: two_waterlines
    ship: {keel_laid: 2003-12-31}
    only: [power]
    verdict: pass
    conditions: [before_application]
  laid_before_the_repeal:
    source: SJÖFS 2003:16, ch. 1 §1
    like: two_waterlines
    ship: {keel_laid: 2009-05-31}
    only: [power]
    verdict: pass
    conditions: []
  laid_after_the_repeal:
    source: SJÖFS 2003:16, ch. 1 §1
    like: two_waterlines
    ship: {keel_laid: 2009-06-01}
    only: [power]
    verdict: pass
    conditions: [repealed_edition]
