# The report prints no case with all its inputs, so these are worked out separately from its equations.
examples:
  IA:
    source: Separate calculation
    ship:
      {ice_class: IA, alpha: 24, phi1: 90, phi2: 30, L: 150, B: 25, T: 9,
       L_bow: 45, L_par: 70, A_wf: 500, D_p: 5, propellers: 1, propeller_type: CP, bulbous_bow: yes}
    expect: {R_CH: 527182, P_req: 4914.36}
  two_waterlines:
    source: Separate calculation
    like: IA
    ship:
      engine_output: 4900
      waterlines.LIWL.T: 5.8
      waterlines.LIWL.alpha: 20
      waterlines.LIWL.phi1: 90
      waterlines.LIWL.phi2: 48
      waterlines.LIWL.L_bow: 52
      waterlines.LIWL.L_par: 55
      waterlines.LIWL.A_wf: 540
    expect: {waterlines.LIWL.P_req: 4872.76, P_min: 4914.36}
    checks: {waterlines.UIWL.engine_output: fail, waterlines.LIWL.engine_output: pass}
    notes: [not_a_regulation]
  IB:
    source: Separate calculation
    like: IA
    ship: {ice_class: IB}
    expect: {R_CH: 411753, P_req: 3392.20}
  IC:
    source: Separate calculation
    like: IA
    ship: {ice_class: IC}
    expect: {R_CH: 301490, P_req: 2125.37}
  IA_Super_bulb:
    source: Separate calculation
    like: IA
    ship: {ice_class: IA Super, phi1: 30}
    expect: {R_CH: 718210, P_req: 7814.54}
  IA_Super_no_bulb:
    source: Separate calculation
    like: IA
    ship: {ice_class: IA Super, phi1: 30, bulbous_bow: no}
    expect: {R_CH: 652733, P_req: 6770.64}
  simplified_IA:
    source: Separate calculation
    like: IA
    ship: {simplified_hull_form: yes}
    expect: {R_CH: 642993, P_req: 6619.66}
  simplified_IA_Super_bulb:
    source: Separate calculation
    like: IA
    ship: {simplified_hull_form: yes, ice_class: IA Super}
    expect: {R_CH: 801120, P_req: 9206.03}
  simplified_IA_Super_no_bulb:
    source: Separate calculation
    like: IA
    ship: {simplified_hull_form: yes, ice_class: IA Super, bulbous_bow: no}
    expect: {R_CH: 758206, P_req: 8476.31}
  slender_above_cap:
    source: Separate calculation
    like: IA
    ship: {B: 22.2}
    expect: {R_CH: 467383, P_req: 4102.37}
  slender_below_floor:
    source: Separate calculation
    like: IA
    ship: {T: 7.1}
    expect: {R_CH: 513208, P_req: 4720.26}
  propellers_1_FP:
    source: Separate calculation
    like: IA
    ship: {propellers: 1, propeller_type: FP}
    expect: {R_CH: 527182, P_req: 5471.16, K_e: 2.260}
  propellers_2_CP:
    source: Separate calculation
    like: IA
    ship: {propellers: 2, propeller_type: CP}
    expect: {R_CH: 527182, P_req: 3486.05, K_e: 1.440}
  propellers_2_FP:
    source: Separate calculation
    like: IA
    ship: {propellers: 2, propeller_type: FP}
    expect: {R_CH: 527182, P_req: 3873.38, K_e: 1.600}
  propellers_3_CP:
    source: Separate calculation
    like: IA
    ship: {propellers: 3, propeller_type: CP}
    expect: {R_CH: 527182, P_req: 2856.62, K_e: 1.180}
  propellers_3_FP:
    source: Separate calculation
    like: IA
    ship: {propellers: 3, propeller_type: FP}
    expect: {R_CH: 527182, P_req: 3171.33, K_e: 1.310}
  drive_is_ignored:
    source: Separate calculation
    like: IA
    ship: {propeller_type: FP, drive: electric}
    expect: {R_CH: 527182, P_req: 5471.16}
  no_floor:
    source: Separate calculation
    like: IA
    ship:
      {L: 70, B: 11, D_p: 3, propellers: 3, T: 4.5, alpha: 24, phi1: 30,
       phi2: 30, L_bow: 20, L_par: 35, A_wf: 120, ice_class: IC}
    expect: {R_CH: 82986, P_req: 297.35}
  flat_bow:
    source: Separate calculation
    like: IA
    ship: {phi2: 8}
    expect: {R_CH: 148527, P_req: 734.91}
  too_flat_a_bow:
    source: Separate calculation
    like: IA
    ship: {phi2: 6, engine_output: 7200}
    expect: {R_CH: null}
    checks: {waterlines.UIWL.engine_output: out_of_range}
