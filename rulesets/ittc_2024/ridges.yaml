title: Ridges
topic: trial
basis: confirmed

groups:
  rams: {title: Rams, member: Ram, optional: true}

inputs:
  rams.acceleration_time: {title: Time of the run-up, unit: s, clause: "3.4"}
  rams.acceleration_distance: {title: Length of the run-up, unit: m, clause: "3.4"}
  rams.impact_time: {title: Moment of impact, unit: s, clause: "3.4"}
  rams.impact_speed: {title: Impact speed, unit: kn, symbol: v_0, clause: "3.4"}
  rams.exit_speed: {title: Least speed, unit: kn, symbol: v_1, clause: "3.4"}
  rams.stopped: {title: Stopped in the ridge, type: boolean, clause: "3.4"}
  rams.penetration: {title: Penetration, unit: m, symbol: s, clause: "3.4"}
  rams.penetration_time: {title: Time of the penetration, unit: s, clause: "3.4"}
  rams.extraction_time: {title: Time to come free, unit: s, clause: "3.4"}
  rams.backing_time: {title: Time of backing, unit: s, clause: "3.4"}
  rams.backing_distance: {title: Distance backed, unit: m, clause: "3.4"}
  rams.thrust: {title: Mean thrust, unit: kN, symbol: T, clause: "6.4"}
  rams.extraction_torque: {title: Torque on coming free, unit: kNm, symbol: Q, clause: "3.4"}
  rams.extraction_rpm: {title: Shaft rate on coming free, unit: rpm, symbol: n, clause: "3.4"}
  log.ridge_time: {title: Time from the first impact, unit: s, clause: "3.4"}
  run.max_ramming_speed: {title: Agreed greatest ramming speed, unit: kn, above: 0, clause: "3.4"}

constants:
  knot: {title: One knot, value: 0.514444444444, unit: m/s, symbol: c_kn, clause: unit conversion}

formulas:
  rams.inertia:
    title: Mean inertial force
    about: Both forces are averaged over the distance, so this is the energy lost for each metre.
    when: penetration > 0
    expr: run.displacement * (1 + run.added_mass) * knot**2 * (impact_speed**2 - exit_speed**2) / (2 * penetration)
    unit: kN
    symbol: F_i
    clause: "6.4"
    output: true
  rams.resistance:
    title: Ridge resistance
    unit: kN
    symbol: R
    clause: "6.4"
    output: true
    cases:
      - {when: given(run.thrust_deduction), expr: run.shafts * thrust * (1 - run.thrust_deduction) + inertia}
      - {expr: run.shafts * thrust + inertia}
  rams.extraction_power:
    title: Power on coming free
    expr: run.shafts * 2 * pi * extraction_rpm / 60 * extraction_torque
    unit: kW
    symbol: P
    clause: "3.4"
    output: true
  ram_count: {title: Rams, when: count(rams) > 0, expr: count(rams), clause: "3.4", output: true}
  total_penetration:
    {title: Penetration in all, when: count(rams) > 0, expr: sum(rams.penetration), unit: m, clause: "3.4", output: true}
  through: {title: Came through, when: count(rams) > 0, expr: not all(rams.stopped), clause: "3.4", output: true}

notes:
  ramming_too_fast:
    each: rams
    when: impact_speed > run.max_ramming_speed
    text: The ram at {impact_time} struck at {impact_speed}, more than the agreed {run.max_ramming_speed}.
    clause: "3.4"
