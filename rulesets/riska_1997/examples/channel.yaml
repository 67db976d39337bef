# An invented ship. Speeds were found by bisection, not by the closed form under test.
examples:
  channel:
    source: Separate calculation
    ship:
      {L: 150, B: 25, T: 9, alpha: 24, phi1: 40, phi2: 30, L_bow: 45, L_par: 70, A_wf: 500,
       bulbous_bow: no, engine_output: 7200, D_p: 5, propellers: 1, propeller_type: CP, v_ow: 15, v: 5,
       h_channel: 1, h_consolidated: 0}
    expect: {H_F_channel: 5.14344, R_channel: 507.213, v_channel: 7.83522}
    only: performance
  channel_at_rest:
    source: Separate calculation
    like: channel
    ship: {v: 0}
    expect: {R_channel: 479.431}
  channel_thin:
    source: Separate calculation
    like: channel
    ship: {h_channel: 0.4, v: 10}
    expect: {R_channel: 235.673, v_channel: 12.0616}
  channel_frozen:
    source: Separate calculation
    like: channel
    ship: {h_consolidated: 0.1}
    expect: {R_channel: 643.681, v_channel: 5.72649}
  channel_frozen_with_bulb:
    source: Separate calculation
    like: channel_frozen
    ship: {bulbous_bow: yes}
    expect: {R_channel: 698.248, v_channel: 4.92241}
  channel_unfrozen_needs_no_stem:
    source: Separate calculation
    like: channel
    ship: {phi1: null, L_bow: null, bulbous_bow: null}
    expect: {v_channel: 7.83522}
  channel_layer_not_stated:
    source: Separate calculation
    like: channel
    ship: {h_consolidated: null}
    expect: {v_channel: null}
  channel_nearly_beset:
    source: Separate calculation
    like: channel
    ship: {h_channel: 1.55}
    expect: {v_channel: 1.31168}
  channel_beset:
    source: Separate calculation
    like: channel
    ship: {h_channel: 1.7}
    expect: {v_channel: 0.000000}
  channel_solid_share_cancels:
    source: Separate calculation
    like: channel
    ship: {mu_B: 0.9}
    expect: {R_channel: 507.213}
  channel_own_soil_coefficients:
    source: Separate calculation
    like: channel
    ship: {mu_B: 0.8, K_P: 6, K_0: 0.5}
    expect: {R_channel: 513.936, v_channel: 7.74614}
  channel_coefficient_without_solid_share:
    source: Separate calculation
    like: channel
    ship: {K_P: 6}
    expect: {R_channel: null}
  channel_slender:
    source: Separate calculation
    like: channel
    ship: {B: 20}
    expect: {R_channel: 438.342, v_channel: 7.46772}
    notes: [unbounded_speed_term]
  channel_flat_bow:
    source: Separate calculation
    like: channel
    ship: {phi2: 8}
    expect: {R_channel: 147.515}
    notes: [shrinking_bow_term]
  channel_too_flat_a_bow:
    source: Separate calculation
    like: channel
    ship: {phi2: 6}
    expect: {R_channel: null, v_channel: null}
  channel_negative_rake:
    source: Separate calculation
    like: channel
    ship: {phi2: -10}
    expect: {R_channel: null}
