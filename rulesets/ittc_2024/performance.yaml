title: Level ice and channel runs
topic: trial
basis: confirmed

groups:
  stretches: {title: Steady stretches, member: Stretch, optional: true}
  model_test: {title: "Model test results, at full scale", member: Point, optional: true}

inputs:
  stretches.start: {title: Start, unit: s}
  stretches.end: {title: End, unit: s}
  stretches.distance: {title: Distance, unit: m, min: 0, symbol: s}
  stretches.speed: {title: Speed, unit: kn, min: 0, symbol: v, clause: "3.2"}
  stretches.speed_uncertainty: {title: Uncertainty of the speed, unit: kn, min: 0}
  stretches.thrust: {title: Thrust, unit: kN, min: 0, symbol: T, clause: "3.2"}
  stretches.thrust_uncertainty: {title: Uncertainty of the thrust, unit: kN, min: 0, symbol: U_T}
  stretches.torque: {title: Torque, unit: kNm, min: 0, symbol: Q, clause: "3.2"}
  stretches.torque_uncertainty: {title: Uncertainty of the torque, unit: kNm, min: 0, symbol: U_Q}
  stretches.rpm: {title: Shaft rate, unit: rpm, min: 0, symbol: n, clause: "3.2"}
  stretches.rpm_uncertainty: {title: Uncertainty of the shaft rate, unit: rpm, min: 0, symbol: U_n}
  stretches.logged_power: {title: Logged power, unit: kW, min: 0, symbol: P_log}
  stretches.logged_power_uncertainty: {title: Uncertainty of the logged power, unit: kW, min: 0, symbol: U_log}
  stretches.thickness:
    title: Thickness of the ice
    unit: m
    above: 0
    max: 15
    symbol: h
    default:
      cases:
        - {when: run.kind == 'channel', expr: run.channel_thickness}
        - {expr: run.ice_thickness}

  model_test.speed: {title: Speed, unit: kn, min: 0, clause: "6.1"}
  model_test.power: {title: Delivered power, unit: kW, above: 0, default: {expr: engine_output}, clause: "6.1"}
  model_test.thickness:
    title: Thickness of the level ice or the brash
    unit: m
    above: 0
    max: 15
    aliases: [ice_thickness, channel_thickness]
    clause: "6.1"

  run.target.ice_thickness:
    {title: Target ice thickness, unit: m, above: 0, max: 10, symbol: h_target, aliases: [run.target.thickness], clause: "6.3"}
  run.target.channel_thickness: {title: Target channel thickness, unit: m, above: 0, max: 15, symbol: h_target, clause: "6.3"}
  run.target.flexural_strength: {title: Target flexural strength, unit: kPa, min: 10, max: 5000, symbol: sigma_target, clause: "6.3"}
  run.target.power: {title: Power at which the speed is to be shown, unit: kW, above: 0}
  run.correction.thickness_exponent: {title: Agreed exponent of thickness, min: 0, max: 5, symbol: x, clause: "6.3"}
  run.correction.strength_exponent: {title: Agreed exponent of strength, min: 0, max: 5, symbol: y, clause: "6.3"}
  run.correction.applies_to:
    title: What the exponents correct
    about: The resistance at the same speed, or the speed at the same power.
    choices: [resistance, speed]
    default: resistance
  run.limits.ice_thickness.min: {title: Least agreed ice thickness, unit: m, min: 0, clause: "2"}
  run.limits.ice_thickness.max: {title: Greatest agreed ice thickness, unit: m, min: 0, clause: "2"}
  run.limits.channel_thickness.min: {title: Least agreed channel thickness, unit: m, min: 0, clause: "2"}
  run.limits.channel_thickness.max: {title: Greatest agreed channel thickness, unit: m, min: 0, clause: "2"}
  run.limits.flexural_strength.min: {title: Least agreed flexural strength, unit: kPa, min: 0, clause: "2"}
  run.limits.flexural_strength.max: {title: Greatest agreed flexural strength, unit: kPa, min: 0, clause: "2"}

constants:
  least_lengths: {title: Ship lengths at constant power, value: 2, clause: "3.2"}
  run.correction.power_exponent:
    title: Exponent from thrust to power
    about: At low speed thrust goes as power to the 2/3.
    value: 1.5
    symbol: z
    clause: Riska 1997, eq. 10
    basis: inferred
  design_speed: {title: Design speed of the class, value: 5, unit: kn, clause: Ice Class Rules 3.2.5}
  design_channel:
    title: Design channel of the class
    by: ice_class
    values: {IA Super: 1.0, IA: 1.0, IB: 0.8, IC: 0.6, IBV: 0.65, ICV: 0.5, II: null, III: null}
    unit: m
    clause: Ice Class Rules 3.2.5; SJÖFS 2003:16
  design_layer:
    title: Its consolidated layer
    by: ice_class
    values: {IA Super: 0.1}
    otherwise: 0
    unit: m
    clause: Ice Class Rules 3.2.5

formulas:
  stretches.ship_lengths: {title: Ship lengths, expr: distance / L, clause: "3.2", output: true}
  stretches.long_enough: {title: Long enough, expr: ship_lengths >= least_lengths, clause: "3.2", output: true}
  stretches.power:
    title: Delivered power
    unit: kW
    symbol: P
    clause: "5.2.4"
    output: true
    cases:
      - {when: given(torque) and given(rpm), expr: run.shafts * 2 * pi * rpm / 60 * torque}
      - {when: given(logged_power), expr: run.shafts * logged_power}
      - {expr: run.power}
  stretches.power_uncertainty:
    title: Uncertainty of the power
    unit: kW
    symbol: U_P
    clause: "6.3"
    basis: inferred
    output: true
    cases:
      - when: given(torque) and given(rpm)
        expr: run.shafts * 2 * pi / 60 * sqrt((rpm * torque_uncertainty)**2 + (torque * rpm_uncertainty)**2)
      - {expr: run.shafts * logged_power_uncertainty}
  stretches.resistance:
    title: Total resistance
    expr: run.shafts * thrust * (1 - run.thrust_deduction)
    unit: kN
    symbol: R
    clause: "6.4"
    output: true
  stretches.resistance_uncertainty:
    title: Uncertainty of the resistance
    expr: run.shafts * thrust_uncertainty * (1 - run.thrust_deduction)
    unit: kN
    symbol: U_R
    clause: "6.3"
    basis: inferred
    output: true

  # The guideline leaves the method to the parties. A power law is the form that their exponents fit.
  stretches.thickness_factor:
    title: Factor for the thickness
    symbol: f_h
    clause: "6.3"
    basis: inferred
    cases:
      - when: run.kind == 'channel'
        expr: (run.target.channel_thickness / thickness)**run.correction.thickness_exponent
      - expr: (run.target.ice_thickness / thickness)**run.correction.thickness_exponent
  stretches.strength_factor:
    title: Factor for the strength
    symbol: f_sigma
    clause: "6.3"
    basis: inferred
    cases:
      - when: run.kind != 'channel' and given(run.target.flexural_strength)
        expr: (run.target.flexural_strength / run.flexural_strength)**run.correction.strength_exponent
      - expr: 1
  stretches.ice_factor:
    title: Factor to the target ice
    when: given(run.target.channel_thickness) if run.kind == 'channel' else given(run.target.ice_thickness)
    expr: thickness_factor * strength_factor
    symbol: f
    clause: "6.3"
    basis: inferred
    output: true
  stretches.corrected_resistance:
    title: Resistance in the target ice
    when: run.correction.applies_to == 'resistance'
    expr: resistance * ice_factor
    unit: kN
    symbol: R_target
    clause: "6.3"
    basis: inferred
    output: true
  stretches.corrected_power:
    title: Power in the target ice
    when: ice_factor > 0
    unit: kW
    symbol: P_target
    clause: "6.3"
    basis: inferred
    output: true
    cases:
      - {when: run.correction.applies_to == 'resistance', expr: power * ice_factor**run.correction.power_exponent}
      - {expr: power}
  stretches.corrected_speed:
    title: Speed in the target ice
    when: run.correction.applies_to == 'speed' or corrected_power > 0
    unit: kn
    symbol: v_target
    clause: "6.3"
    basis: inferred
    output: true
    cases:
      - {when: run.correction.applies_to == 'speed', expr: speed / ice_factor}
      - {expr: speed}
  stretches.thickness_agreed:
    title: Thickness within the agreed limits
    clause: "2"
    cases:
      - when: run.kind == 'channel'
        expr: >-
          not given(run.limits.channel_thickness.min)
          or run.limits.channel_thickness.min <= thickness <= run.limits.channel_thickness.max
      - expr: >-
          not given(run.limits.ice_thickness.min)
          or run.limits.ice_thickness.min <= thickness <= run.limits.ice_thickness.max
  strength_agreed:
    title: Strength within the agreed limits
    expr: >-
      run.kind == 'channel' or not given(run.limits.flexural_strength.min)
      or run.limits.flexural_strength.min <= run.flexural_strength <= run.limits.flexural_strength.max
    clause: "2"
  stretches.within_limits:
    {title: Ice within the agreed limits, expr: thickness_agreed and strength_agreed, clause: "2", output: true}

  stretches.over_design_speed:
    title: Speed over the design speed
    when: run.kind == 'channel' and run.direction == 'ahead'
    expr: speed - design_speed
    unit: kn
    symbol: Delta_v
    clause: Ice Class Rules 3.2.5
    output: true
  stretches.design_ice:
    title: Channel at least as heavy as that of the class
    expr: thickness >= design_channel and (design_layer == 0 or run.consolidated_layer >= design_layer)
    clause: Ice Class Rules 3.2.5
  stretches.design_point:
    title: The design point of the class
    when: run.kind == 'channel' and run.direction == 'ahead' and ice_class not in ('II', 'III')
    choices: [reached, slower, lighter_channel]
    clause: Ice Class Rules 3.2.5
    output: true
    cases:
      - {when: speed < design_speed, expr: "'slower'"}
      - {when: design_ice, expr: "'reached'"}
      - {expr: "'lighter_channel'"}

constraints:
  ice_thickness_limits:
    holds: run.limits.ice_thickness.min <= run.limits.ice_thickness.max
    at: run.limits.ice_thickness.max
    reason: of two limits, the least comes first.
  channel_thickness_limits:
    holds: run.limits.channel_thickness.min <= run.limits.channel_thickness.max
    at: run.limits.channel_thickness.max
    reason: of two limits, the least comes first.
  flexural_strength_limits:
    holds: run.limits.flexural_strength.min <= run.limits.flexural_strength.max
    at: run.limits.flexural_strength.max
    reason: of two limits, the least comes first.

notes:
  short_stretch:
    each: stretches
    when: not long_enough
    text: >-
      The steady stretch from {start} is {distance} long, which is less than two ship lengths of {L} each.
      Its means are less sure.
    clause: "3.2"
  thickness_outside_limits:
    each: stretches
    when: not thickness_agreed
    text: From {start} the thickness, {thickness}, is outside the agreed limits. Corrected figures decide nothing.
    clause: "2"
  strength_outside_limits:
    when: count(stretches) > 0 and not strength_agreed
    text: The flexural strength, {run.flexural_strength}, is outside the agreed limits. Corrected figures decide nothing.
    clause: "2"
  above_engine_output:
    each: stretches
    when: power - power_uncertainty > engine_output
    text: From {start} the power, {power}, is more than the engine output of {engine_output}.
  one_shaft:
    when: 0 < log.shafts < propellers and not given(run.shafts)
    text: >-
      The ship has more propellers than the log has shafts, so its thrust and power are taken as the total.
      If they are of one shaft, give the number of like shafts as 'shafts'; if they are the total, give 1.
