# An invented trial with a run of each kind. The logs are synthetic (see make_logs.py), and the
# exponents, limits and model test are invented too: on a real trial the parties agree their own.
name: Delivery trial in ice
synthetic: yes
ship: ship.yaml

conditions:                     # for every run that does not give its own
  date: 2026-03-14
  location: Bay of Bothnia
  ship_type: General cargo
  draught: 9
  trim: 0
  hull_condition: New
  coating: Epoxy, 2 months old
  water_depth: 45
  air_temperature: -8
  wind_speed: 6
  wind_direction: 40
  ice_drift_speed: 0
  ice_type: First-year fast ice
  ice_thickness: 55 cm
  flexural_strength: 520        # kPa
  snow_depth: 8 cm
  thrust_deduction: 0.1
  added_mass: 0.05

target: {ice_thickness: 0.6, flexural_strength: 500}
correction: {thickness_exponent: 1.5, strength_exponent: 0.5}
limits: {ice_thickness: [0.5, 0.7], flexural_strength: [400, 650]}

model_test:                     # in level ice, at full scale
  - {thickness: 0.5, power: 3500, speed: 2.4}
  - {thickness: 0.5, power: 7200, speed: 5.7}
  - {thickness: 0.6, power: 3500, speed: 1.2}
  - {thickness: 0.6, power: 7200, speed: 4.3}

runs:
  level1: {kind: level_ice, log: synthetic_level_ice.csv}
  channel1: {kind: channel, log: synthetic_channel.csv, channel_thickness: 1.05, consolidated_layer: 0}
  ridge1: {kind: ridge, log: synthetic_ridge.csv, profile: "Keel 9 m, sail 1.4 m, 190 m wide"}
  turn1: {kind: turning_circle, log: synthetic_turning_circle.csv}
  out1: {kind: breaking_out, log: synthetic_breaking_out.csv, channel_width: 30}
  star1: {kind: star, log: synthetic_star.csv}
