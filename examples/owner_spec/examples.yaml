# An invented icebreaker. The predicted speeds were found separately, by bisection.
examples:
  predicted:
    source: Separate calculation
    ship:
      {L: 100, B: 24, T: 8, phi1: 20, L_bow: 35, L_par: 30, engine_output: 20000, D_p: 4.2, propellers: 2,
       propeller_type: CP, v_ow: 17}
    expect: {v_shown: 3.22730}
    checks: {level_ice_speed: pass, turning_circle: incomplete}
    verdict: incomplete
    conditions: [predicted_speed]
  predicted_too_slow:
    source: Separate calculation
    like: predicted
    ship: {engine_output: 19000}
    expect: {v_shown: 2.97263}
    checks: {level_ice_speed: fail, turning_circle: incomplete}
    verdict: fail
  ship_cannot_thin_the_ice:
    source: Separate calculation
    like: predicted_too_slow
    ship: {h_i: 0.5}
    expect: {v_shown: 2.97263}
    verdict: fail
  trial_met:
    source: The contract
    like: predicted_too_slow
    ship: {trial.level_ice_speed: 3, trial.level_ice_thickness: 1.5, trial.turning_diameter: 500}
    checks: {level_ice_speed: pass, turning_circle: pass}
    verdict: pass
    conditions: []
  trial_missed:
    source: The contract
    like: predicted
    ship: {trial.level_ice_speed: 2.99, trial.level_ice_thickness: 1.5, trial.turning_diameter: 501}
    checks: {level_ice_speed: fail, turning_circle: fail}
  fast_in_thinner_ice:
    source: The contract
    like: trial_met
    ship: {trial.level_ice_speed: 6, trial.level_ice_thickness: 1.2}
    checks: {level_ice_speed: out_of_range, turning_circle: pass}
  slow_in_thinner_ice:
    source: The contract
    like: trial_met
    ship: {trial.level_ice_speed: 2.5, trial.level_ice_thickness: 1.2}
    checks: {level_ice_speed: fail, turning_circle: pass}
  fast_in_thicker_ice:
    source: The contract
    like: trial_met
    ship: {trial.level_ice_speed: 3.1, trial.level_ice_thickness: 1.6}
    checks: {level_ice_speed: pass, turning_circle: pass}
  slow_in_thicker_ice:
    source: The contract
    like: trial_met
    ship: {trial.level_ice_speed: 2.5, trial.level_ice_thickness: 1.6}
    checks: {level_ice_speed: out_of_range, turning_circle: pass}
  trial_ice_not_stated:
    source: The contract
    like: trial_met
    ship: {trial.level_ice_speed: 3, trial.level_ice_thickness: null}
    checks: {level_ice_speed: incomplete, turning_circle: pass}
