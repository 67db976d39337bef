# The guideline prints no sample case. These runs are invented, and each figure was calculated separately.
examples:
  level_ice:
    source: Separate calculation
    ship:
      L: 100
      engine_output: 7000
      run: {kind: level_ice, thrust_deduction: 0.1, ice_thickness: 0.5}
      stretches:
        a:
          {start: 0, distance: 200, speed: 4, thrust: 700, thrust_uncertainty: 10,
           torque: 500, torque_uncertainty: 3, rpm: 120, rpm_uncertainty: 0.96}
    expect:
      stretches.a.ship_lengths: 2.00
      stretches.a.long_enough: true
      stretches.a.power: 6283.2               # 2 pi x 2 rev/s x 500
      stretches.a.power_uncertainty: 62.83    # 0.6 % and 0.8 % make 1 %
      stretches.a.resistance: 630.0
      stretches.a.resistance_uncertainty: 9.00
      stretches.a.ice_factor: null
      stretches.a.design_point: null
  short_stretch:
    source: Separate calculation
    like: level_ice
    ship: {stretches.a.distance: 199.9}
    expect: {stretches.a.long_enough: false}
    notes: [short_stretch]
  two_shafts:
    source: Separate calculation
    like: level_ice
    ship: {run.shafts: 2}
    expect: {stretches.a.power: 12566.4, stretches.a.resistance: 1260.0}
    notes: [above_engine_output]
  one_of_two_shafts_logged:
    source: Separate calculation
    like: level_ice
    ship: {propellers: 2, log.shafts: 1}
    expect: {stretches.a.power: 6283.2}
    notes: [one_shaft]
  logged_power:
    source: Separate calculation
    like: level_ice
    ship: {stretches.a.torque: null, stretches.a.logged_power: 3000, stretches.a.logged_power_uncertainty: 20, run.shafts: 2}
    expect: {stretches.a.power: 6000, stretches.a.power_uncertainty: 40}
  stated_power:
    source: Separate calculation
    like: level_ice
    ship: {stretches.a.rpm: null, run.power: 5500}
    expect: {stretches.a.power: 5500, stretches.a.power_uncertainty: null}
  no_thrust_deduction:
    source: "6.4: the thrust deduction must be determined"
    like: level_ice
    ship: {run.thrust_deduction: null}
    expect: {stretches.a.resistance: null}
  model_test:
    source: Separate calculation
    like: level_ice
    ship: {model_test.a: {speed: 4.2, thickness: 0.5}}
    expect: {model_test.a.power: 7000}

  corrected_for_thickness:
    source: Separate calculation
    like: level_ice
    ship: {run.target.ice_thickness: 0.605, run.correction.thickness_exponent: 1.5}
    expect:
      stretches.a.ice_factor: 1.3310          # 1.21^1.5
      stretches.a.corrected_resistance: 838.53
      stretches.a.corrected_power: 9648.2     # 6283.19 x 1.331^1.5
      stretches.a.corrected_speed: 4.000
      stretches.a.within_limits: true
  corrected_for_strength_too:
    source: Separate calculation
    like: corrected_for_thickness
    ship: {run.flexural_strength: 625, run.target.flexural_strength: 400, run.correction.strength_exponent: 0.5}
    expect: {stretches.a.strength_factor: 0.8000, stretches.a.ice_factor: 1.0648}
  strength_not_measured:
    source: "6.3: deviations are to be taken into account"
    like: corrected_for_strength_too
    ship: {run.flexural_strength: null}
    expect: {stretches.a.ice_factor: null, stretches.a.corrected_speed: null}
  no_exponent_agreed:
    source: "6.3: the guideline gives none"
    like: corrected_for_thickness
    ship: {run.correction.thickness_exponent: null}
    expect: {stretches.a.ice_factor: null}
  speed_corrected:
    source: Separate calculation
    like: corrected_for_thickness
    ship: {run.correction.applies_to: speed}
    expect: {stretches.a.corrected_speed: 3.0053, stretches.a.corrected_power: 6283.2, stretches.a.corrected_resistance: null}
  on_the_limits:
    source: Separate calculation
    like: corrected_for_strength_too
    ship: {run.limits: {ice_thickness: {min: 0.5, max: 0.7}, flexural_strength: {min: 300, max: 625}}}
    expect: {stretches.a.within_limits: true}
  too_thin:
    source: Separate calculation
    like: on_the_limits
    ship: {run.ice_thickness: 0.49}
    expect: {stretches.a.within_limits: false}
    notes: [thickness_outside_limits]
  too_thick:
    source: Separate calculation
    like: on_the_limits
    ship: {stretches.a.thickness: 0.71}
    expect: {stretches.a.within_limits: false}
  too_strong:
    source: Separate calculation
    like: on_the_limits
    ship: {run.flexural_strength: 626}
    expect: {stretches.a.within_limits: false}
    notes: [strength_outside_limits]
  too_weak:
    source: Separate calculation
    like: on_the_limits
    ship: {run.flexural_strength: 299}
    expect: {stretches.a.within_limits: false}
  limits_swapped:
    source: Separate calculation
    like: on_the_limits
    ship: {run.limits.ice_thickness.max: 0.4}
    error: the least comes first

  channel:
    source: Ice Class Rules 3.2.5
    ship:
      ice_class: IA
      run: {kind: channel, channel_thickness: 1.0}
      stretches: {a: {start: 0, speed: 5}}
    expect: {stretches.a.design_point: reached, stretches.a.over_design_speed: 0.00, design_channel: 1.00}
  channel_too_slow:
    source: Ice Class Rules 3.2.5
    like: channel
    ship: {stretches.a.speed: 4.99}
    expect: {stretches.a.design_point: slower, stretches.a.over_design_speed: -0.010}
  channel_too_thin:
    source: Ice Class Rules 3.2.5
    like: channel
    ship: {run.channel_thickness: 0.99}
    expect: {stretches.a.design_point: lighter_channel}
  channel_of_IB: {source: Ice Class Rules 3.2.5, like: channel, ship: {ice_class: IB}, expect: {design_channel: 0.80}}
  channel_of_IC: {source: Ice Class Rules 3.2.5, like: channel, ship: {ice_class: IC}, expect: {design_channel: 0.60}}
  channel_of_IBV: {source: "SJÖFS 2003:16", like: channel, ship: {ice_class: IBV}, expect: {design_channel: 0.650}}
  channel_of_ICV: {source: "SJÖFS 2003:16", like: channel, ship: {ice_class: ICV}, expect: {design_channel: 0.500}}
  channel_of_II: {source: Ice Class Rules 1.8, like: channel, ship: {ice_class: II}, expect: {stretches.a.design_point: null}}
  channel_of_IA_Super:
    source: Ice Class Rules 3.2.5
    like: channel
    ship: {ice_class: IA Super, run.consolidated_layer: 0.1}
    expect: {stretches.a.design_point: reached, design_channel: 1.00}
  channel_not_consolidated:
    source: Ice Class Rules 3.2.5
    like: channel_of_IA_Super
    ship: {run.consolidated_layer: 0.09}
    expect: {stretches.a.design_point: lighter_channel}
  channel_layer_not_measured:
    source: Ice Class Rules 3.2.5
    like: channel_of_IA_Super
    ship: {run.consolidated_layer: null}
    expect: {stretches.a.design_point: null}
  channel_corrected:
    source: Separate calculation
    like: channel
    ship:
      run.target: {channel_thickness: 1.2, flexural_strength: 500}
      run.correction: {thickness_exponent: 2, applies_to: speed}
      run.limits.channel_thickness: {min: 1.1, max: 1.3}
    expect: {stretches.a.ice_factor: 1.440, stretches.a.corrected_speed: 3.472, stretches.a.within_limits: false}

  ridge:
    source: Separate calculation
    ship:
      displacement: 10000
      run: {kind: ridge, added_mass: 0.1, max_ramming_speed: 7}
      rams:
        a: {impact_time: 60, impact_speed: 4 m/s, exit_speed: 0, stopped: true, penetration: 40, thrust: 500,
            extraction_torque: 300, extraction_rpm: 60}
        b: {impact_time: 400, impact_speed: 3 m/s, exit_speed: 1 m/s, stopped: false, penetration: 50, thrust: 500}
    expect:
      rams.a.inertia: 2200.0                  # 11 000 t x 16 / 80
      rams.a.resistance: 2700.0
      rams.a.extraction_power: 1885.0
      rams.b.inertia: 880.0                   # 11 000 t x (9 - 1) / 100
      ram_count: 2
      total_penetration: 90.0
      through: true
    notes: [ramming_too_fast]
  ridge_with_thrust_deduction:
    source: Separate calculation
    like: ridge
    ship: {run.thrust_deduction: 0.2, run.displacement: 5000, rams.b.stopped: true}
    expect: {rams.a.resistance: 1500.0, through: false}
  ridge_with_no_added_mass:
    source: "6.4: the inertia includes the added mass"
    like: ridge
    ship: {run.added_mass: null}
    expect: {rams.a.resistance: null}

  turning_circle:
    source: Separate calculation
    ship: {L: 120, run.kind: turning circle, log: {diameter: 540, heading_change: 179.9, approach_distance: 119}}
    expect: {diameter_over_L: 4.50}
    notes: [short_turn, short_approach]
  breaking_out:
    source: Separate calculation
    ship: {L: 120, B: 20, run: {kind: breaking_out, L_bow: 35, antenna: -40}, log.shoulder_advance: 280}
    expect: {leading_end: 100.0, shoulder_ahead: 65.0, channel_edge: 10.0, distance: 180.0, distance_over_L: 1.50}
  breaking_out_astern:
    source: Separate calculation
    like: breaking_out
    ship: {run.direction: astern, run.channel_width: 32}
    expect: {leading_end: 20.0, shoulder_ahead: -40.0, channel_edge: 16.0, distance: 260.0}
  star:
    source: Separate calculation
    ship: {L: 120, run.kind: star, log: {length: 300, width: 240, heading_change: 180}}
    expect: {length_over_L: 2.50, width_over_L: 2.00}
  drift_with_no_direction:
    source: "5.5"
    ship: {run: {kind: star, ice_drift_speed: 0.2}}
    error: no direction is given

  nothing_recorded:
    source: 5.4 and 5.5
    ship: {run.kind: level_ice}
    checks:
      {ship_type: incomplete, hull_condition: incomplete, coating: incomplete, thrust: incomplete,
       torque: incomplete, engine_type: incomplete, power: incomplete, rudders: incomplete,
       rudder_angle: incomplete, propeller_type: incomplete, rpm: incomplete, propeller_size: incomplete,
       propellers: incomplete, speed: incomplete, ship_motions: incomplete, propeller_ice: incomplete,
       date: incomplete, time: incomplete, location: incomplete, water_depth: incomplete,
       air_temperature: incomplete, wind: incomplete, ice_drift: incomplete, friction: incomplete,
       ice_thickness: incomplete, ice_type: incomplete, flexural_strength: incomplete,
       compressive_strength: incomplete, ice_density: incomplete, snow_depth: incomplete,
       snow_density: incomplete, ice_temperature: incomplete, ice_salinity: incomplete,
       ice_morphology: incomplete, ice_pressure: incomplete, cusp_dimensions: incomplete,
       profile: not_applicable, structure: not_applicable}
  all_recorded:
    source: 5.4 and 5.5
    ship:
      L: 100
      B: 20
      displacement: 9000
      drive: electric
      propellers: 2
      propeller_type: FP
      D_p: 4
      logged: {thrust: true, torque: true, rpm: true, rudder: true, speed: true, position: true, date: true, time: true}
      run:
        {kind: level_ice, ship_type: Icebreaker, hull_condition: Good, draught: 7, trim: 0, coating: Worn,
         rudder_type: Spade, rudders: 2, propeller_pitch: 3.1 m, propeller_rotation: Outwards, ship_motions: Slight,
         propeller_ice_interaction: Rare, water_depth: 60, air_temperature: -12, wind_speed: 4, wind_direction: 10,
         ice_drift_speed: 0, friction: 0.08, ice_thickness: 0.8, ice_type: Fast ice, flexural_strength: 500,
         compressive_strength: 3 MPa, ice_density: 900, snow_depth: 0.1, snow_density: 300, ice_temperature: -4,
         ice_salinity: 0.6, ice_morphology: Columnar, ice_pressure: No pressure, cusp_dimensions: 2 m by 6 m}
    verdict: pass
    checks:
      {ship_type: pass, hull_condition: pass, coating: pass, thrust: pass, torque: pass, engine_type: pass,
       power: pass, rudders: pass, rudder_angle: pass, propeller_type: pass, rpm: pass,
       propeller_size: pass, propellers: pass, speed: pass, ship_motions: pass, propeller_ice: pass,
       date: pass, time: pass, location: pass, water_depth: pass, air_temperature: pass, wind: pass,
       ice_drift: pass, friction: pass, ice_thickness: pass, ice_type: pass, flexural_strength: pass,
       compressive_strength: pass, ice_density: pass, snow_depth: pass, snow_density: pass,
       ice_temperature: pass, ice_salinity: pass, ice_morphology: pass, ice_pressure: pass,
       cusp_dimensions: pass, profile: not_applicable, structure: not_applicable}
  recorded_in_writing:
    source: 5.4 and 5.5
    ship:
      run:
        {kind: ridge, engine_type: Diesel, power: 5000, rudder_angle: 0, date: 2026-03-14, time: "10:15",
         location: Off Raahe, profile: Drilled, structure: 1.2 m consolidated}
    checks:
      {engine_type: pass, power: pass, rudder_angle: pass, date: pass, time: pass, location: pass, profile: pass,
       structure: pass, snow_depth: not_applicable}
  ridge_not_surveyed:
    source: "5.5"
    ship: {run.kind: ridge}
    checks: {profile: incomplete, structure: incomplete}
