# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  rudder_speed_IA_Super:
    source: The clause
    ship: {ice_class: IA Super, service_speed: 13, rudder: {design_speed: 20}}
    expect: {rudder.design_speed_min: 20.0000}
    checks:
      rudder_class_speed: pass
      rudder_service_speed: pass
      ice_knife: incomplete
      rudder_stoppers: incomplete
      relief_valves: incomplete
      steering_gear: incomplete
  rudder_speed_IA:
    source: The clause
    ship: {ice_class: IA, service_speed: 13, rudder: {design_speed: 18}}
    expect: {rudder.design_speed_min: 18.0000}
    checks:
      rudder_class_speed: pass
      rudder_service_speed: pass
      ice_knife: incomplete
      rudder_stoppers: incomplete
      relief_valves: incomplete
      steering_gear: incomplete
  rudder_speed_IB:
    source: The clause
    ship: {ice_class: IB, service_speed: 13, rudder: {design_speed: 16}}
    expect: {rudder.design_speed_min: 16.0000}
    checks:
      rudder_class_speed: pass
      rudder_service_speed: pass
      ice_knife: not_applicable
      rudder_stoppers: not_applicable
      relief_valves: incomplete
      steering_gear: incomplete
  rudder_speed_IC:
    source: The clause
    ship: {ice_class: IC, service_speed: 13, rudder: {design_speed: 14}}
    expect: {rudder.design_speed_min: 14.0000}
    checks:
      rudder_class_speed: pass
      rudder_service_speed: pass
      ice_knife: not_applicable
      rudder_stoppers: not_applicable
      relief_valves: incomplete
      steering_gear: incomplete
  rudder_too_slow_for_the_class:
    source: The clause
    ship: {ice_class: IA, rudder: {design_speed: 17.9}}
    checks: {rudder_class_speed: fail, rudder_service_speed: incomplete}
  rudder_too_slow_for_the_ship:
    source: The clause
    ship: {ice_class: IA, service_speed: 22, rudder: {design_speed: 21.9}}
    expect: {rudder.design_speed_min: 22.0000}
    checks:
      rudder_class_speed: pass
      rudder_service_speed: fail
      rudder_plates_described: incomplete
      rudder_frames_described: incomplete
  rudder_declarations_yes:
    source: The clause
    ship:
      ice_class: IA
      rudder: {ice_knife: true, stoppers: true, relief_valves: true, gear_withstands_stock_yield: true}
    checks: {ice_knife: pass, rudder_stoppers: pass, relief_valves: pass, steering_gear: pass}
  rudder_declarations_no:
    source: The clause
    ship:
      ice_class: IA
      rudder: {ice_knife: false, stoppers: false, relief_valves: false, gear_withstands_stock_yield: false}
    checks: {ice_knife: fail, rudder_stoppers: fail, relief_valves: fail, steering_gear: fail}
  rudder_declarations_unanswered:
    source: The clause
    ship: {ice_class: IA}
    checks: {ice_knife: incomplete, rudder_stoppers: incomplete, relief_valves: incomplete, steering_gear: incomplete}
  rudder_plates:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      rudder_plates:
        met: {framing: transverse, spacing: 0.5, sigma_y: 235, thickness: 19.36}
        thin: {framing: transverse, spacing: 0.5, sigma_y: 235, thickness: 19.35}
        horizontal: {framing: longitudinal, spacing: 0.5, sigma_y: 235}
        coated: {framing: transverse, spacing: 0.5, sigma_y: 235, t_c: 1}
    expect: {rudder_plates.met.p: 1.48650, rudder_plates.met.t_min: 19.3552, rudder_plates.horizontal.t_min: 23.6021}
    checks:
      rudder_plates.met.thickness: pass
      rudder_plates.thin.thickness: fail
      rudder_plates.coated.coating: incomplete
      rudder_plates.met.coating: not_applicable
      rudder_plates_described: pass
  rudder_frames:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      rudder_frames:
        met: {framing: longitudinal, spacing: 0.5, sigma_y: 235, span: 1.2, section_modulus: 127.85, shear_area: 26.51}
        weak: {framing: longitudinal, spacing: 0.5, sigma_y: 235, span: 1.2, section_modulus: 127.84, shear_area: 26.5}
        vertical: {framing: transverse, spacing: 0.7, sigma_y: 235, span: 1.5, m0: 5}
    expect:
      rudder_frames.met.Z_min: 127.849
      rudder_frames.met.A_min: 26.5065
      rudder_frames.vertical.Z_min: 316.241
      rudder_frames.vertical.A_min: 12.7807
    checks:
      rudder_frames.met.section_modulus: pass
      rudder_frames.met.shear_area: pass
      rudder_frames.weak.section_modulus: fail
      rudder_frames.weak.shear_area: fail
      rudder_frames_described: pass
  rudder_frame_webs:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      rudder_frames:
        height_met: {framing: longitudinal, spacing: 0.5, sigma_y: 235, profile: tee, web_height: 600, web_thickness: 11.43}
        height_thin: {framing: longitudinal, spacing: 0.5, sigma_y: 235, profile: tee, web_height: 600, web_thickness: 11.42}
        shell_met: {framing: longitudinal, spacing: 0.5, sigma_y: 235, profile: tee, web_height: 600, web_thickness: 10.81}
        shell_thin: {framing: longitudinal, spacing: 0.5, sigma_y: 235, profile: tee, web_height: 600, web_thickness: 10.8}
        floor_met: {framing: longitudinal, spacing: 0.5, sigma_y: 235, profile: tee, web_height: 600, web_thickness: 9}
        floor_thin: {framing: longitudinal, spacing: 0.5, sigma_y: 235, profile: tee, web_height: 600, web_thickness: 8.99}
    checks:
      rudder_frames.height_met.web_for_height: pass
      rudder_frames.height_thin.web_for_height: fail
      rudder_frames.shell_met.web_for_shell: pass
      rudder_frames.shell_thin.web_for_shell: fail
      rudder_frames.floor_met.web_floor: pass
      rudder_frames.floor_thin.web_floor: fail
  no_rudder_with_thrusters:
    source: Our reading
    ship: {ice_class: IA, azimuthing: true, rudder: {fitted: false}}
    checks:
      steering_without_rudder: pass
      rudder_class_speed: not_applicable
      ice_knife: not_applicable
      rudder_plates_described: not_applicable
    only: [rudder]
    verdict: pass
  no_rudder_and_no_thrusters:
    source: Our reading
    ship: {ice_class: IA, rudder: {fitted: false}}
    checks: {steering_without_rudder: incomplete}
    only: [rudder]
    verdict: incomplete
  no_rudder_yet_described:
    source: Our reading
    ship: {ice_class: IA, rudder: {fitted: false, design_speed: 12}}
    error: no rudder
