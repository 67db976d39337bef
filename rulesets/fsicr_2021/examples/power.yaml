# This edition has no validity ranges.
remove:
  - unvalidated_alpha_low
  - unvalidated_alpha_high
  - unvalidated_phi1_low
  - unvalidated_phi2_low
  - unvalidated_L_high
  - unvalidated_B_low
  - unvalidated_B_high
  - unvalidated_T_low
  - unvalidated_T_high
  - unvalidated_L_bow_low
  - unvalidated_L_bow_high
  - unvalidated_L_par_low
  - unvalidated_L_par_high
  - unvalidated_D_p_low
  - unvalidated_D_p_high
  - unvalidated_A_wf_low
  - unvalidated_A_wf_high
  - unvalidated_L_low

examples:
  no_range_warning:
    source: 2021 regulation, 3.2.2
    like: annex_ship_2
    ship: {L: 251}
    only: [power]
    expect: {R_CH: 534247, P_req: 5013.48}
    notes: []
