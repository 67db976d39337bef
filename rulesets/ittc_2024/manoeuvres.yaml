title: Manoeuvres
topic: trial
basis: confirmed

inputs:
  run.antenna: {title: Position antenna forward of amidships, unit: m, default: 0, symbol: x_antenna}
  run.channel_width: {title: Channel width, unit: m, above: 0, default: {expr: B}, symbol: B_channel, clause: "5.3.15"}
  run.shoulder:
    title: Shoulder from the leading end of the ship
    about: Where it is not known, amidships, which gives the longer distance.
    unit: m
    min: 0
    symbol: x_shoulder
    clause: "4.3"
    default:
      basis: inferred
      cases:
        - {when: run.direction == 'ahead' and given(run.L_bow), expr: run.L_bow}
        - {expr: L / 2}

  log.diameter: {title: Diameter of the fitted circle, unit: m, symbol: D, clause: "4.2"}
  log.fit_residual: {title: Scatter of the track about it, unit: m}
  log.side: {title: Side, choices: [port, starboard]}
  log.turn_start: {title: Start of the turn, unit: s}
  log.heading_change: {title: Change of heading, unit: deg, clause: "4.2"}
  log.time_to_90: {title: Time to 90 degrees, unit: s, clause: "4.2"}
  log.time_to_180: {title: Time to 180 degrees, unit: s, clause: "4.2"}
  log.tactical_diameter: {title: Distance sideways at 180 degrees, unit: m}
  log.turn_rate: {title: Rate of turn, unit: deg/min, clause: "4.2"}
  log.turning_speed: {title: Speed in the turn, unit: kn, clause: "4.2"}
  log.approach_speed: {title: Speed of approach, unit: kn, clause: "4.3"}
  log.approach_distance: {title: Length of the approach, unit: m, clause: "4.2"}
  log.shoulder_advance: {title: "Shoulder at the edge, ahead of where the antenna was", unit: m, symbol: x_out}
  log.time: {title: Time, unit: s, clause: "4.4"}
  log.length: {title: Space along the approach, unit: m, symbol: l, clause: "4.4"}
  log.width: {title: Space across the approach, unit: m, symbol: b, clause: "4.4"}
  log.turns: {title: "Turns, ahead and astern", type: integer, clause: "4.4"}

constants:
  least_turn: {title: Least change of heading, value: 180, unit: deg, clause: "4.2, 4.4"}
  least_approach: {title: Ship lengths of straight approach, value: 1, clause: "4.2"}

formulas:
  diameter_over_L: {title: Diameter in ship lengths (D/L), expr: log.diameter / L, symbol: D_L, clause: "4.2", output: true}
  leading_end:
    title: Leading end ahead of the antenna
    when: run.kind == 'breaking_out'
    expr: L / 2 - run.antenna if run.direction == 'ahead' else L / 2 + run.antenna
    unit: m
    symbol: x_end
    clause: "4.3"
  shoulder_ahead:
    title: Shoulder ahead of the antenna
    when: run.kind == 'breaking_out'
    expr: leading_end - run.shoulder
    unit: m
    symbol: x_s
    clause: "4.3"
    output: true
  channel_edge:
    title: Channel edge from the line of approach
    when: run.kind == 'breaking_out'
    expr: run.channel_width / 2
    unit: m
    symbol: y_edge
    clause: "4.3"
    basis: inferred
    output: true
  distance:
    {title: Distance to break out, expr: log.shoulder_advance - leading_end, unit: m, symbol: d, clause: "4.3", output: true}
  distance_over_L: {title: The same in ship lengths, expr: distance / L, symbol: d_L, clause: "4.3", output: true}
  length_over_L: {title: "Space along, in ship lengths", expr: log.length / L, symbol: l_L, clause: "4.4", output: true}
  width_over_L: {title: "Space across, in ship lengths", expr: log.width / L, symbol: b_L, clause: "4.4", output: true}

notes:
  short_turn:
    when: run.kind in ('turning_circle', 'star') and log.heading_change < least_turn
    text: The ship turned only {log.heading_change}, less than the 180 degrees that the guideline asks for.
    clause: "4.2, 4.4"
  short_approach:
    when: run.kind == 'turning_circle' and log.approach_distance < least_approach * L
    text: The log has {log.approach_distance} of approach, less than a ship length, so the times are less sure.
    clause: "4.2"
