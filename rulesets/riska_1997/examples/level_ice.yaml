# The hull and power are Sotka's (Table 2). Her propeller type and open water speed are assumed.
# Speeds and thicknesses were found by bisection, not by the closed forms under test.
examples:
  level:
    source: Separate calculation
    ship:
      {L: 150, B: 21.5, T: 9.5, phi1: 29, L_bow: 32.4, L_par: 77, engine_output: 11470, D_p: 5.45,
       propellers: 1, propeller_type: CP, v_ow: 17, h_i: 0.54, v: 5}
    expect: {R_level: 588.665, v_level: 9.04240, h_limit: 1.42501}
    only: performance
  level_open_water:
    source: Separate calculation
    like: level
    ship: {h_i: 0}
    expect: {R_level: 0.000000, v_level: 17.0000}
  level_nearly_beset:
    source: Separate calculation
    like: level
    ship: {h_i: 1.42}
    expect: {v_level: 0.0360972}
  level_beset:
    source: Separate calculation
    like: level
    ship: {h_i: 1.43}
    expect: {v_level: 0.000000}
    notes: [beyond_baltic_ice]
  level_without_thickness:
    source: Separate calculation
    like: level
    ship: {h_i: null}
    expect: {h_limit: 1.42501, v_level: null, R_level: null}
  level_bulb_is_left_out:
    source: Separate calculation
    like: level
    ship: {bulbous_bow: yes}
    expect: {v_level: 9.04240}
    notes: [bulb_in_level_ice]
  level_takes_the_upper_waterline:
    source: Separate calculation
    like: level
    ship: {waterlines.LIWL.T: 6, waterlines.LIWL.phi1: 60, waterlines.LIWL.L_par: 50}
    expect: {v_level: 9.04240}
  level_icebreaker:
    source: Separate calculation
    like: level
    ship:
      {L: 100, B: 24, T: 8, phi1: 20, L_bow: 35, L_par: 30, engine_output: 19000, D_p: 4.2, propellers: 2,
       h_i: 1.2}
    expect: {R_level: 1506.70, v_level: 5.13035, h_limit: 2.00685}
    notes: [unlike_validation_ships]
