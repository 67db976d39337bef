# Invented ships. The figures come from a separate calculation, written from the regulation's text.
remove: [web_for_spacing, web_of_a_longitudinal_ignores_the_spacing]

examples:
  tripping_angles:
    source: Clause 4.4.4.2
    checks: {frames.at_15.tripping: fail, frames.bulb_at_15.tripping: fail, frames.axis_unknown.tripping: fail}
  web_of_widely_spaced_frames:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        a: {region: stern, framing: transverse, spacing: 0.8, sigma_y: 315, profile: tee, web_height: 200}
    expect: {frames.a.t_w_min: 9.00000}
