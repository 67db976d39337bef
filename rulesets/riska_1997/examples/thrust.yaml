examples:
  thrust:
    source: Separate calculation
    ship: {engine_output: 7200, D_p: 5, propellers: 1, propeller_type: CP, v_ow: 15, v: 5}
    expect: {T_pull: 850.412, T_net: 692.929}
    only: performance
    notes: [performance_not_checked]
  thrust_twin_screw:
    source: Separate calculation
    like: thrust
    ship: {propellers: 2}
    expect: {T_pull: 1068.47, T_net: 870.603}
  thrust_triple_screw:
    source: Separate calculation
    like: thrust
    ship: {propellers: 3}
    expect: {T_pull: 1221.11}
  thrust_fixed_pitch:
    source: Separate calculation
    like: thrust
    ship: {propeller_type: FP}
    expect: {T_pull: 765.371, T_net: 623.636}
  thrust_at_rest:
    source: Separate calculation
    like: thrust
    ship: {v: 0}
    expect: {T_net: 850.412}
  thrust_at_open_water_speed:
    source: Eq. 12, whose net thrust is nil there
    like: thrust
    ship: {v: 15}
    expect: {T_net: 0.000000}
  thrust_beyond_open_water_speed:
    source: Separate calculation
    like: thrust
    ship: {v: 15.01}
    expect: {T_net: null}
  thrust_without_open_water_speed:
    source: Separate calculation
    like: thrust
    ship: {v_ow: null, service_speed: 15}
    expect: {T_pull: 850.412, T_net: null}
  thrust_gives_the_power_factor:
    source: Eqs. 13 and 14, by which 2.03 * 1000^1.5 / 5 kW pulls 1000 / 0.8 kN
    like: thrust
    ship: {engine_output: 12838.9}
    expect: {T_pull: 1250}
    within: 1
