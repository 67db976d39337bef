title: Hull, ice load (4.2)
topic: hull
basis: inferred

inputs:
  hull.output_on_drawing:
    title: The shell expansion drawing states the engine output used for the scantlings
    type: boolean
    clause: "4.2.2"

constants:
  h:
    title: Height of the ice load
    by: ice_class
    values: {IA Super: 0.35, IA: 0.30, IB: 0.25, IC: 0.22}
    unit: m
    clause: Table 4-1
  p0: {title: Nominal ice pressure, value: 5.6, unit: MPa, clause: "4.2.2"}
  l0: {title: Reference load length, value: 0.6, unit: m, clause: "4.2.2"}
  a:
    each: &loaded [plates, frames, decks_and_bulkheads, stringers, web_frames, stem_plates, direct_analyses, rudder_plates, rudder_frames]
    title: Slope of the size factor
    by: [load_region, k_above_12]
    values:
      bow: {false: 30, true: 6}
      midbody: {false: 8, true: 2}
      stern: {false: 8, true: 2}
    clause: Table 4-2
  b:
    each: *loaded
    title: Base of the size factor
    by: [load_region, k_above_12]
    values:
      bow: {false: 230, true: 518}
      midbody: {false: 214, true: 286}
      stern: {false: 214, true: 286}
    clause: Table 4-2
  c_p:
    each: *loaded
    title: Region factor
    by: [ice_class, load_region]
    values:
      IA Super: {bow: 1.0, midbody: 1.0, stern: 0.75}
      IA: {bow: 1.0, midbody: 0.85, stern: 0.65}
      IB: {bow: 1.0, midbody: 0.70, stern: 0.45}
      IC: {bow: 1.0, midbody: 0.50, stern: 0.25}
    clause: Table 4-3

formulas:
  k:
    title: Size and power of the ship
    about: It takes the output that is installed, not the output that is required.
    expr: sqrt(displacement * engine_output) / 1000
    clause: "4.2.2"
    unit: ""
  k_above_12: {title: k is above 12, expr: k > 12, clause: Table 4-2}

  plates.load_region:
    title: Region whose pressure applies
    choices: [bow, midbody, stern]
    cases:
      - {when: "region in ('bow', 'fore foot')", expr: "'bow'"}
      - {when: "region in ('midbody', 'upper bow')", expr: "'midbody'"}
      - {expr: "'stern'"}
    clause: "4.3.1"
  load_region:
    each: [frames, decks_and_bulkheads, stringers, web_frames, direct_analyses]
    title: Region whose pressure applies
    choices: [bow, midbody, stern]
    expr: region
    clause: "4.2.2"

  l_a:
    each: [plates, decks_and_bulkheads, rudder_plates]
    title: Load length on the shell
    cases:
      - {when: framing == 'transverse', expr: spacing}
      - {expr: 1.7 * spacing}
    unit: m
    clause: Table 4-4
  frames.l_a: &frame_load_length
    title: Load length
    cases:
      - {when: framing == 'transverse', expr: spacing}
      - {expr: span}
    unit: m
    clause: Table 4-4
  rudder_frames.l_a: *frame_load_length
  stringers.l_a: {title: Load length, expr: span, unit: m, clause: Table 4-4}
  web_frames.l_a: {title: Load length, expr: 2 * spacing, unit: m, clause: Table 4-4}

  c_d: {each: *loaded, title: Size factor, expr: "min((a * k + b) / 1000, 1)", clause: "4.2.2"}
  c_a: {each: *loaded, title: Load length factor, expr: "clip(sqrt(l0 / l_a), 0.35, 1.0)", clause: "4.2.2"}
  p: {each: *loaded, title: Design ice pressure, expr: c_d * c_p * c_a * p0, unit: MPa, output: true, clause: "4.2.2"}

checks:
  output_on_drawing:
    title: Engine output on shell expansion
    declared: hull.output_on_drawing
    clause: "4.2.2"
