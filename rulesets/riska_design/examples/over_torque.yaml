examples:
  over_torque:
    source: Separate calculation
    ship: {engine_output: 15000, propellers: 2, bollard_rate: 150, over_torque: 0.4, slowed_rate: 90}
    expect: {Q_bollard: 477.465, Q_allowed: 668.451, full_power_rate: 107.143, P_slowed: 12600.0}
  over_torque_keeps_full_power:
    source: Separate calculation
    like: over_torque
    ship: {slowed_rate: 110}
    expect: {P_slowed: 15000.0}
  no_over_torque:
    source: Separate calculation
    like: over_torque
    ship: {over_torque: 0, slowed_rate: 110}
    expect: {full_power_rate: 150.000, P_slowed: 11000.0}
  allowance_not_stated:
    source: Separate calculation
    like: over_torque
    ship: {over_torque: null}
    expect: {Q_bollard: 477.465, P_slowed: null}
