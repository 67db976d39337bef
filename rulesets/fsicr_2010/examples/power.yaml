# Each branch, floor and cap of the power formula, from both sides.
examples:
  two_waterlines:
    source: Separate calculation
    like: annex_ship_2
    ship:
      engine_output: 7200
      waterlines.LIWL.T: 5.8
      waterlines.LIWL.alpha: 20
      waterlines.LIWL.phi1: 90
      waterlines.LIWL.phi2: 48
      waterlines.LIWL.L_bow: 52
      waterlines.LIWL.L_par: 55
      waterlines.LIWL.A_wf: 540
    only: [power]
    expect:
      waterlines.LIWL.P_req: 5294.19
      P_min: 5294.19
      waterlines.LIWL.C_mu: 0.4500
      waterlines.LIWL.slenderness: 5.000
    checks:
      waterlines.UIWL.engine_output: pass
      waterlines.LIWL.engine_output: pass
      engine_output_floor: pass
    verdict: pass
    conditions: [new_ship_assumed]
  just_enough:
    source: Separate calculation
    like: two_waterlines
    ship: {engine_output: 5294.2}
    checks: {waterlines.LIWL.engine_output: pass}
  just_short_at_LIWL:
    source: Separate calculation
    like: two_waterlines
    ship: {engine_output: 5294.1}
    checks: {waterlines.UIWL.engine_output: pass, waterlines.LIWL.engine_output: fail}
  short_with_a_gap:
    source: Separate calculation
    like: annex_ship_2
    ship: {engine_output: 4900}
    only: [power]
    expect: {P_min: null}
    checks: {waterlines.UIWL.engine_output: fail, waterlines.LIWL.engine_output: incomplete}
    verdict: fail
  flare_below_45:
    source: Separate calculation
    like: annex_ship_2
    ship: {alpha: 40, phi2: 32}
    expect: {R_CH: 585276, P_req: 5748.67, C_psi: 0.0000}
  flare_above_45:
    source: Separate calculation
    like: annex_ship_2
    ship: {alpha: 40, phi2: 34}
    expect: {R_CH: 603879, P_req: 6024.92}
  slender_below_cap:
    source: Separate calculation
    like: annex_ship_2
    ship: {B: 22.4}
    expect: {R_CH: 473584, P_req: 4184.28}
  slender_above_cap:
    source: Separate calculation
    like: annex_ship_2
    ship: {B: 22.2}
    expect: {R_CH: 469033, P_req: 4124.12, slenderness: 20.000}
  slender_above_floor:
    source: Separate calculation
    like: annex_ship_2
    ship: {T: 7.2}
    expect: {R_CH: 515568, P_req: 4752.86}
  slender_below_floor:
    source: Separate calculation
    like: annex_ship_2
    ship: {T: 7.1}
    expect: {R_CH: 515128, P_req: 4746.78, slenderness: 5.000}
  vertical_bow:
    source: Separate calculation
    like: annex_ship_2
    ship: {phi2: 90}
    expect: {R_CH: 647357, P_req: 6687.16}
  negative_rake:
    source: Separate calculation
    like: annex_ship_2
    ship: {phi2: -10}
    expect: {R_CH: 647357, P_req: 6687.16, phi2_used: 90.0}
  bulb_overrides_stem_rake:
    source: Separate calculation
    like: annex_ship_1
    ship: {phi1: 30}
    expect: {R_CH: 719784, P_req: 7840.23, phi1_used: 90.0}
  propellers_1_FP:
    source: Separate calculation
    like: annex_ship_2
    ship: {propellers: 1, propeller_type: FP}
    expect: {R_CH: 529092, P_req: 5500.92, K_e: 2.260}
  propellers_2_CP:
    source: Separate calculation
    like: annex_ship_2
    ship: {propellers: 2, propeller_type: CP}
    expect: {R_CH: 529092, P_req: 3505.01, K_e: 1.440}
  propellers_2_FP:
    source: Separate calculation
    like: annex_ship_2
    ship: {propellers: 2, propeller_type: FP}
    expect: {R_CH: 529092, P_req: 3894.46, K_e: 1.600}
  propellers_3_CP:
    source: Separate calculation
    like: annex_ship_2
    ship: {propellers: 3, propeller_type: CP}
    expect: {R_CH: 529092, P_req: 2872.16, K_e: 1.180}
  propellers_3_FP:
    source: Separate calculation
    like: annex_ship_2
    ship: {propellers: 3, propeller_type: FP}
    expect: {R_CH: 529092, P_req: 3188.59, K_e: 1.310}
  FP_electric:
    source: Separate calculation
    like: annex_ship_2
    ship: {propeller_type: FP, drive: electric}
    expect: {R_CH: 529092, P_req: 4941.09}
  FP_hydraulic:
    source: Separate calculation
    like: annex_ship_2
    ship: {propeller_type: FP, drive: hydraulic}
    expect: {R_CH: 529092, P_req: 4941.09}
  FP_turbine:
    source: Separate calculation
    like: annex_ship_2
    ship: {propeller_type: FP, drive: turbine}
    expect: {R_CH: 529092, P_req: 5500.92}
  floor:
    source: Separate calculation
    like: annex_ship_2
    ship:
      L: 70
      B: 11
      D_p: 3
      propellers: 3
      engine_output: 1000
      waterlines.UIWL.T: 4.5
      waterlines.UIWL.alpha: 24
      waterlines.UIWL.phi1: 30
      waterlines.UIWL.phi2: 30
      waterlines.UIWL.L_bow: 20
      waterlines.UIWL.L_par: 35
      waterlines.UIWL.A_wf: 120
      waterlines.LIWL.T: 4.5
      waterlines.LIWL.alpha: 24
      waterlines.LIWL.phi1: 30
      waterlines.LIWL.phi2: 30
      waterlines.LIWL.L_bow: 20
      waterlines.LIWL.L_par: 35
      waterlines.LIWL.A_wf: 120
    expect: {P_req: 703.29, P_min: 1000.00}
    checks: {engine_output_floor: pass}
  under_the_floor:
    source: Separate calculation
    like: floor
    ship: {engine_output: 999.9}
    checks: {waterlines.UIWL.engine_output: pass, engine_output_floor: fail}
  floor_IA_Super:
    source: Separate calculation
    like: floor
    ship: {ice_class: IA Super, engine_output: 2799}
    expect: {P_min: 2800.00}
    checks: {waterlines.UIWL.engine_output: pass, engine_output_floor: fail}
  simplified_for_an_old_ship:
    source: Separate calculation
    like: two_waterlines
    ship: {simplified_hull_form: yes, keel_laid: 1995-03-01, delivered: 1996-02-01}
    on: 2026-01-15
    checks: {waterlines.UIWL.engine_output: pass, waterlines.LIWL.engine_output: pass}
  simplified_for_a_new_ship:
    source: Separate calculation
    like: two_waterlines
    ship: {simplified_hull_form: yes}
    checks: {waterlines.UIWL.engine_output: out_of_range, waterlines.LIWL.engine_output: out_of_range}
  simplified_for_an_old_IB:
    source: Separate calculation
    like: simplified_for_an_old_ship
    ship: {ice_class: IB, owner_option: 2010}
    expect: {R_CH: 510563, P_req: 4683.82}
    checks: {waterlines.UIWL.engine_output: out_of_range}
  class_II:
    source: 2021 regulation, 1.8
    ship: {ice_class: II}
    checks: {engine_output_floor: not_applicable}
    verdict: pass
    notes: [nothing_to_meet]
