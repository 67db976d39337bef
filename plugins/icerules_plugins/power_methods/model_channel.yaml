# What a model test in a channel must be, and the ice resistance R_i that it gives.
basis: confirmed

inputs:
  R_CH:
    each: waterlines
    title: Channel resistance at 5 knots, full scale, as tested
    about: Without the open water resistance, and before any correction for friction.
    unit: kN
    min: 10
    max: 10000
    aliases: [value, resistance]
    clause: Guidelines App. 4, 2
  R_level:
    each: waterlines
    title: Resistance in 0.1 m of level ice at 5 knots, full scale
    about: For IA Super, unless the consolidated layer was modelled.
    unit: kN
    above: 0
    max: 10000
    aliases: [level_ice_resistance]
    clause: Guidelines App. 4, 5
  layer_modelled: {title: The tested channel had the consolidated layer, type: boolean, default: false, clause: "Guidelines App. 4, 5"}
  mu: {title: Friction between the model and the ice, above: 0, max: 0.5, usual: [0.03, 0.2], aliases: [mu_actual, friction], clause: "Guidelines App. 4, 4"}
  H_av: {title: "Average thickness of the channel, full scale", unit: m, above: 0, max: 5, aliases: [channel_thickness], clause: "Guidelines App. 4, 3"}
  channel_width: {title: "Width of the channel, full scale", unit: m, above: 0, clause: "Guidelines App. 4, 3"}
  profile_width: {title: "Breadth over which it was profiled, full scale", unit: m, above: 0, clause: "Guidelines App. 4, 3"}
  profile_spacing: {title: "Spacing of the points across a profile, in the basin", unit: m, above: 0, clause: "Guidelines App. 4, 3"}
  profile_step: {title: "Distance between profiles, in the basin", unit: m, above: 0, clause: "Guidelines App. 4, 3"}
  coverage: {title: Share of the channel covered with ice, unit: "%", above: 0, max: 100, clause: "Guidelines App. 4, 3"}
  reference: {title: The test report, type: text, aliases: [source]}

constants:
  mu_target: {title: Friction at full scale, value: 0.1, clause: "Guidelines App. 4, 4"}
  h_consolidated: {title: Consolidated layer of the class, by: ice_class, values: {IA Super: 0.1}, otherwise: 0, unit: m, clause: Guidelines App. 4}

formulas:
  H_av_required: {title: Average thickness of the rule channel, expr: H_M + 0.014 * B, unit: m, clause: "Guidelines App. 4, eq. 1"}
  friction_factor:
    title: Correction to a friction of 0.1
    about: The Guidelines correct only a test with less friction, so one with more earns no reduction.
    expr: (0.6 + 4 * mu_target) / (0.6 + 4 * min(mu, mu_target))
    clause: Guidelines App. 4, 4
  R_i:
    each: waterlines
    title: Ice resistance
    unit: kN
    clause: Guidelines App. 4, 1
    cases:
      # The text gives the correction for the channel only, but asks for a friction of 0.1 throughout.
      - when: h_consolidated > 0 and not layer_modelled
        title: level ice superposed
        expr: friction_factor * (R_CH + R_level)
        clause: Guidelines App. 4, 5
        basis: inferred
      - expr: friction_factor * R_CH

# 1e-9 m keeps a length that was typed exactly from missing its limit in floating point.
ranges:
  thickness:
    <<: &channel {limits: R_i, clause: "Guidelines App. 4, 3"}
    holds: H_av + 1e-9 >= H_av_required
    reason: The channel was {H_av} thick on average, and must be {H_av_required}, so the test proves nothing.
  width:
    <<: *channel
    holds: channel_width + 1e-9 >= 2 * B
    reason: The channel was {channel_width} wide, and must be twice the breadth ({B}), so the test proves nothing.
  profiled_width:
    <<: *channel
    holds: profile_width + 1e-9 >= 1.6 * B
    reason: The channel was profiled over {profile_width}, and must be over 1.6 times the breadth ({B}), so the test proves nothing.
  profiled_across: {<<: *channel, title: profile_spacing, of: profile_spacing, max: 0.2, reason: So coarse a profile proves nothing.}
  profiled_along: {<<: *channel, title: profile_step, of: profile_step, max: 2, reason: So coarse a profile proves nothing.}
  covered: {<<: *channel, title: coverage, of: coverage, min: 100, reason: A test in a channel with open water proves nothing.}

notes:
  wide_channel:
    when: channel_width > 2 * B + 1e-9
    level: note
    text: The channel was {channel_width} wide. The Guidelines ask for twice the breadth ({B}) and give no tolerance.
    clause: Guidelines App. 4, 3
