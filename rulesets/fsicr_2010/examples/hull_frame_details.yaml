# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  web_of_a_longitudinal_ignores_the_spacing:
    source: Separate calculation; 2.5 % of the spacing would be 10 mm
    ship:
      ice_class: IC
      displacement: 5000
      engine_output: 1800
      frames:
        a: {region: stern, framing: longitudinal, spacing: 0.4, span: 2, sigma_y: 235, profile: tee, web_height: 200}
    expect: {frames.a.t_w_min: 9.000, frames.a.t_w_spacing: 0}
  web_for_height:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        flat_bar: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 200}
        tee: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: tee, web_height: 500}
        bulb_flat: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: bulb flat, web_height: 430}
        angle: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: angle, web_height: 450}
    expect:
      frames.flat_bar.t_w_min: 12.5874
      frames.tee.t_w_min: 11.0238
      frames.bulb_flat.t_w_min: 9.48043
      frames.angle.t_w_min: 9.92138
  web_for_shell:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        transverse: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 235, profile: tee, web_height: 200}
        longitudinal: {region: bow, framing: longitudinal, spacing: 0.6, sigma_y: 315, span: 3, profile: tee, web_height: 200}
        close: {region: bow, framing: longitudinal, spacing: 0.3, sigma_y: 315, span: 3, profile: tee, web_height: 200}
        far: {region: bow, framing: longitudinal, spacing: 3, sigma_y: 315, span: 3, profile: tee, web_height: 200}
        floor: {region: stern, framing: transverse, spacing: 0.3, sigma_y: 315, profile: tee, web_height: 200}
    expect:
      frames.transverse.t_w_shell: 10.1235
      frames.transverse.t_w_min: 10.1235
      frames.longitudinal.t_w_shell: 15.2563
      frames.longitudinal.t_w_min: 15.2563
      frames.close.t_w_shell: 10.3061
      frames.close.t_w_min: 10.3061
      frames.far.t_w_shell: 28.4283
      frames.far.t_w_min: 28.4283
      frames.floor.t_w_shell: 4.55041
      frames.floor.t_w_min: 9.00000
  web_for_spacing:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        met: {region: stern, framing: transverse, spacing: 0.8, sigma_y: 315, profile: tee, web_height: 200, web_thickness: 20}
        thin: {region: stern, framing: transverse, spacing: 0.8, sigma_y: 315, profile: tee, web_height: 200, web_thickness: 19.99}
        longitudinal: {region: stern, framing: longitudinal, spacing: 0.8, sigma_y: 315, profile: tee, web_height: 200}
      decks_and_bulkheads:
        met: {region: bow, framing: transverse, spacing: 0.8, sigma_y: 315, thickness: 20}
        thin: {region: bow, framing: transverse, spacing: 0.8, sigma_y: 315, thickness: 19.99}
      rudder_frames:
        met: {framing: transverse, spacing: 0.8, web_thickness: 20}
        thin: {framing: transverse, spacing: 0.8, web_thickness: 19.99}
    expect: {frames.met.t_w_min: 20.0000}
    checks:
      frames.met.web_for_spacing: pass
      frames.thin.web_for_spacing: fail
      decks_and_bulkheads.met.web_for_spacing: pass
      decks_and_bulkheads.thin.web_for_spacing: fail
      rudder_frames.met.web_for_spacing: pass
      rudder_frames.thin.web_for_spacing: fail
      frames.longitudinal.web_for_spacing: not_applicable
  web_checked:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        height_met: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 220, web_thickness: 13.85}
        height_thin: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 220, web_thickness: 13.84}
        shell_met: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 220, web_thickness: 8.75}
        shell_thin: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 220, web_thickness: 8.74}
        floor_met: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 220, web_thickness: 9}
        floor_thin: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, profile: flat bar, web_height: 220, web_thickness: 8.99}
    checks:
      frames.height_met.web_for_height: pass
      frames.height_thin.web_for_height: fail
      frames.shell_met.web_for_shell: pass
      frames.shell_thin.web_for_shell: fail
      frames.floor_met.web_floor: pass
      frames.floor_thin.web_floor: fail
  deck_in_place_of_a_frame:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      decks_and_bulkheads:
        height_met: {region: midbody, framing: longitudinal, spacing: 0.5, sigma_y: 235, web_height: 600, thickness: 11.43}
        height_thin: {region: midbody, framing: longitudinal, spacing: 0.5, sigma_y: 235, web_height: 600, thickness: 11.42}
        shell_met: {region: midbody, framing: longitudinal, spacing: 0.5, sigma_y: 235, web_height: 600, thickness: 10.81}
        shell_thin: {region: midbody, framing: longitudinal, spacing: 0.5, sigma_y: 235, web_height: 600, thickness: 10.8}
        floor_met: {region: midbody, framing: longitudinal, spacing: 0.5, sigma_y: 235, web_height: 600, thickness: 9}
        floor_thin: {region: midbody, framing: longitudinal, spacing: 0.5, sigma_y: 235, web_height: 600, thickness: 8.99}
    expect: {decks_and_bulkheads.shell_met.t_w_min: 11.4259}
    checks:
      decks_and_bulkheads.height_met.web_for_height: pass
      decks_and_bulkheads.height_thin.web_for_height: fail
      decks_and_bulkheads.shell_met.web_for_shell: pass
      decks_and_bulkheads.shell_thin.web_for_shell: fail
      decks_and_bulkheads.floor_met.web_floor: pass
      decks_and_bulkheads.floor_thin.web_floor: fail
  bulkhead_in_place_of_a_frame:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      decks_and_bulkheads:
        a: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 235, web_height: 300}
    expect: {decks_and_bulkheads.a.t_w_min: 10.1235}
  web_fails_while_its_height_is_unknown:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        a: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, web_thickness: 8}
    expect: {frames.a.t_w_min: null}
    checks: {frames.a.web_floor: fail, frames.a.web_for_height: incomplete}
  frame_brackets:
    source: The clause
    ship:
      ice_class: IA
      frames:
        met: {framing: longitudinal, web_thickness: 11, bracket_thickness: 11}
        thin: {framing: transverse, web_thickness: 11, bracket_thickness: 10.9}
        unknown: {framing: longitudinal, web_thickness: 11}
        without: {framing: transverse, web_thickness: 11}
    checks:
      frames.met.brackets: pass
      frames.thin.brackets: fail
      frames.unknown.brackets: incomplete
      frames.without.brackets: not_applicable
  tripping_regions_IA_Super:
    source: The clause
    ship:
      ice_class: IA Super
      frames:
        bow: {region: bow, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        midbody: {region: midbody, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        stern: {region: stern, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        long: {region: stern, span: 4.01, profile: tee, inclination: 30, tripping_spacing: 2}
    checks:
      frames.bow.tripping: fail
      frames.midbody.tripping: fail
      frames.stern.tripping: fail
      frames.long.tripping: fail
  tripping_regions_IA:
    source: The clause
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        midbody: {region: midbody, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        stern: {region: stern, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        long: {region: stern, span: 4.01, profile: tee, inclination: 30, tripping_spacing: 2}
    checks:
      frames.bow.tripping: fail
      frames.midbody.tripping: fail
      frames.stern.tripping: not_applicable
      frames.long.tripping: fail
  tripping_regions_IB:
    source: The clause
    ship:
      ice_class: IB
      frames:
        bow: {region: bow, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        midbody: {region: midbody, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        stern: {region: stern, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        long: {region: stern, span: 4.01, profile: tee, inclination: 30, tripping_spacing: 2}
    checks:
      frames.bow.tripping: fail
      frames.midbody.tripping: not_applicable
      frames.stern.tripping: not_applicable
      frames.long.tripping: fail
  tripping_regions_IC:
    source: The clause
    ship:
      ice_class: IC
      frames:
        bow: {region: bow, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        midbody: {region: midbody, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        stern: {region: stern, span: 4, profile: tee, inclination: 30, tripping_spacing: 2}
        long: {region: stern, span: 4.01, profile: tee, inclination: 30, tripping_spacing: 2}
    checks:
      frames.bow.tripping: fail
      frames.midbody.tripping: not_applicable
      frames.stern.tripping: not_applicable
      frames.long.tripping: fail
  tripping_supports:
    source: The clause
    ship:
      ice_class: IA
      frames:
        met: {region: bow, span: 3, profile: tee, inclination: 30, tripping_spacing: 1.3}
        far: {region: bow, span: 3, profile: tee, inclination: 30, tripping_spacing: 1.31}
        short: {region: bow, span: 1.3, profile: tee, inclination: 30, tripping_spacing: 1.3}
        longer: {region: bow, span: 1.31, profile: tee, inclination: 30, tripping_spacing: 1.31}
        no_angles: {region: bow, span: 3, tripping_spacing: 1.2}
        nothing: {region: bow, span: 3}
        unsupported: {region: bow, span: 3, inclination: 20}
        analysed: {region: bow, span: 3, profile: tee, inclination: 30, tripping_spacing: 2, tripping_by_analysis: true}
        not_analysed: {region: bow, span: 3, profile: tee, inclination: 30, tripping_spacing: 2, tripping_by_analysis: false}
    checks:
      frames.met.tripping: pass
      frames.far.tripping: fail
      frames.short.tripping: not_applicable
      frames.longer.tripping: fail
      frames.no_angles.tripping: pass
      frames.nothing.tripping: incomplete
      frames.unsupported.tripping: incomplete
      frames.analysed.tripping: not_applicable
      frames.not_analysed.tripping: fail
      frames.analysed.tripping_analysis: pass
      frames.not_analysed.tripping_analysis: not_applicable
  tripping_angles:
    source: Guidelines 8.3
    ship:
      ice_class: IA
      frames:
        upright_tee: {region: bow, span: 3, profile: tee, inclination: 0, tripping_spacing: 2}
        upright_flat_bar: {region: bow, span: 3, profile: flat bar, inclination: 0, tripping_spacing: 2}
        at_15: {region: bow, span: 3, profile: tee, inclination: 15, tripping_spacing: 2}
        over_15: {region: bow, span: 3, profile: tee, inclination: 15.1, tripping_spacing: 2}
        bulb_at_15: {region: bow, span: 3, profile: bulb flat, inclination: 0, tripping_spacing: 2, axis_inclination: 15}
        angle_over_15: {region: bow, span: 3, profile: angle, inclination: 0, tripping_spacing: 2, axis_inclination: 15.1}
        axis_unknown: {region: bow, span: 3, profile: angle, inclination: 0, tripping_spacing: 2}
    checks:
      frames.upright_tee.tripping: not_applicable
      frames.upright_flat_bar.tripping: not_applicable
      frames.at_15.tripping: not_applicable
      frames.over_15.tripping: fail
      frames.bulb_at_15.tripping: not_applicable
      frames.angle_over_15.tripping: fail
      frames.axis_unknown.tripping: incomplete
