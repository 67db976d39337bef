basis: confirmed

inputs:
  gauge: {title: What measured the pull, choices: [load_cell, winch], spellings: {winch: [winch gauge]}, clause: "Guidelines App. 3, 2"}
  speed:
    title: Speed during the test
    unit: kn
    min: 0
    max: 40
    default: {when: given(logged_speed), expr: logged_speed}
    clause: Guidelines App. 3, 2
  azimuthing: {title: Driven by azimuthing thrusters, about: It makes no difference in a tow test., type: boolean}

constants:
  factor: {title: Tow pull over channel resistance, by: gauge, values: {load_cell: 1.00, winch: 1.10}, clause: Guidelines Table 1}

formulas:
  required: {title: Tow pull required, expr: factor * R_max, unit: kN, clause: Guidelines Table 1}

checks:
  force: {title: Tow pull at 5 knots, provided: force, at_least: required, clause: Guidelines 7.4.1}

ranges:
  speed:
    <<: &five_knots {min: 5, limits: force, reason: A test below 5 knots proves nothing., clause: "Guidelines App. 3, 2"}
    title: The speed
    of: speed
  logged_speed: {<<: *five_knots, title: The mean speed in the log, when: given(logged_speed) and given(speed), of: logged_speed}
