title: The ship, and what a trial file says of a run
basis: confirmed

inputs:
  ice_class:
    title: Ice class
    choices: [IA Super, IA, IB, IC, IBV, ICV, II, III]
    spellings: {IA Super: [IAS, 1AS, 1A Super], IA: [1A], IB: [1B], IC: [1C]}
  L: {title: Length between perpendiculars, unit: m, above: 0}
  B: {title: Breadth, unit: m, above: 0}
  displacement: {title: Displacement, unit: t, above: 0}
  engine_output: {title: Engine output, unit: kW, above: 0}
  drive: {title: Drive, type: text}
  propellers: {title: Number of propellers, type: integer, min: 1}
  propeller_type: {title: Propeller type, type: text}
  D_p: {title: Propeller diameter, unit: m, above: 0}
  run.L_bow: {title: Length of the bow, unit: m, above: 0, symbol: L_bow}

  run.kind:
    title: Kind of run
    choices: [level_ice, channel, ridge, turning_circle, breaking_out, star]
    spellings:
      level_ice: [level, level-ice, level_ice_test, ice_sheet]
      channel: [brash, brash_ice, brash_channel, brash_ice_channel, own_channel, old_channel, channel_ice]
      ridge: [ridges, ram, rams, ramming, ridge_ramming, ridge_penetration]
      turning_circle: [turn, turning, circle, turning-circle, turning_test]
      breaking_out: [breakout, break_out, break-out, breaking-out, channel_breakout, breaking_out_of_channel]
      star: [star_manoeuvre, star_maneuver, star-manoeuvre, star_turn, captains_turn, "captain's turn"]
  run.direction: {title: Direction, choices: [ahead, astern], default: ahead}
  run.shafts:
    title: Like shafts that the log stands for
    about: 2 if the log has the thrust and torque of one of two shafts that run alike.
    type: integer
    min: 1
    symbol: n_shafts
    default: 1
  run.power: {title: "Delivered power, where it is not logged", unit: kW, above: 0, symbol: P}
  run.thrust_deduction: {title: Thrust deduction, min: 0, below: 1, usual: [0, 0.35], symbol: t, clause: "6.4"}
  run.added_mass: {title: "Added mass, as a share of the displacement", min: 0, max: 1, symbol: k_a, clause: "6.4"}
  run.displacement: {title: Displacement on trial, unit: t, above: 0, symbol: Delta, default: {expr: displacement}}

  run.ship_type: {title: Ship type, type: text, clause: "5.4"}
  run.hull_condition: {title: Hull condition, type: text, clause: "5.4"}
  run.draught: {title: Draught on trial, unit: m, above: 0, aliases: [run.draft], clause: "5.4"}
  run.trim: {title: Trim, unit: m, clause: "5.4"}
  run.coating: {title: Coating condition, type: text, clause: "5.4"}
  run.engine_type: {title: Engine type, type: text, clause: "5.4"}
  run.rudder_type: {title: Rudder type, type: text, clause: "5.4"}
  run.rudders: {title: Number of rudders, type: integer, min: 0, clause: "5.4"}
  run.rudder_angle: {title: Rudder or pod angle, unit: deg, clause: "5.4"}
  run.propeller_pitch: {title: Propeller pitch, type: text, clause: "5.4"}
  run.propeller_rotation: {title: Turning direction of each propeller, type: text, clause: "5.4"}
  run.ship_motions: {title: Ship motions, type: text, clause: "5.4"}
  run.propeller_ice_interaction: {title: Propeller-ice interaction, type: text, clause: "5.4"}

  run.date: {title: Date, type: text, clause: "5.5"}
  run.time_of_day: {title: Time, type: text, aliases: [run.time], clause: "5.5"}
  run.location: {title: Location, type: text, clause: "5.5"}
  run.water_depth: {title: Water depth, unit: m, above: 0, clause: "5.5"}
  run.air_temperature: {title: Air temperature, unit: degC, clause: "5.5"}
  run.wind_speed: {title: Wind speed, unit: m/s, min: 0, clause: "5.5"}
  run.wind_direction: {title: Wind from, unit: deg, clause: "5.5"}
  run.ice_drift_speed: {title: Ice drift speed, unit: kn, min: 0, max: 5, clause: "5.5"}
  run.ice_drift_direction: {title: Ice drift towards, unit: deg, clause: "5.5"}
  run.friction: {title: Ice-hull friction coefficient, min: 0, max: 1, clause: "5.5"}

  run.ice_thickness:
    {title: Ice thickness, unit: m, above: 0, max: 10, symbol: h, aliases: [run.h_i, run.thickness], clause: "5.5"}
  run.flexural_strength:
    {title: Flexural strength, unit: kPa, min: 10, max: 5000, symbol: sigma_f, aliases: [run.ice_strength], clause: "5.5"}
  run.compressive_strength: {title: Compressive strength, unit: kPa, above: 0, usual: [100, 20000], clause: "5.5"}
  run.shear_strength: {title: Shear strength, unit: kPa, above: 0, clause: "5.5"}
  run.ice_density: {title: Ice density, unit: kg/m3, above: 0, usual: [700, 950], clause: "5.5"}
  run.ice_type: {title: Ice type, type: text, clause: "5.5"}
  run.snow_depth: {title: Snow depth, unit: m, min: 0, max: 3, aliases: [run.snow_thickness], clause: "5.5"}
  run.snow_density: {title: Snow density, unit: kg/m3, above: 0, clause: "5.5"}
  run.ice_temperature: {title: Ice temperature, unit: degC, clause: "5.5"}
  run.ice_salinity: {title: Ice salinity in parts per thousand, min: 0, clause: "5.5"}
  run.ice_morphology: {title: Ice morphology, type: text, clause: "5.5"}
  run.ice_pressure: {title: Ice pressure, type: text, clause: "5.5"}
  run.cusp_dimensions: {title: Dimensions of the broken cusps, type: text, clause: "5.5"}
  run.piece_size: {title: Ice piece size and channel coverage, type: text, clause: "5.5"}
  run.profile: {title: Ridge or channel profile, type: text, clause: "5.5"}
  run.structure: {title: Structure and consolidation, type: text, clause: "5.5"}
  run.channel_thickness:
    {title: Brash ice thickness in mid channel, unit: m, above: 0, max: 15, symbol: h_channel, aliases: [run.h_channel], clause: "3.3"}
  run.consolidated_layer:
    {title: Consolidated layer, unit: m, min: 0, max: 10, symbol: h_consolidated, aliases: [run.h_consolidated], clause: "3.3"}

constraints:
  drift:
    holds: run.ice_drift_speed == 0 or given(run.ice_drift_direction)
    at: run.ice_drift_speed
    reason: the ice drifts, but no direction is given. Add ice_drift_direction, the bearing that it moves towards.
