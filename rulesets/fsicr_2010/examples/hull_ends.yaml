# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  stem_plates:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      stem_plates:
        met: {spacing: 0.4, vertical_support_spacing: 0.6, sigma_y: 315, thickness: 24.23}
        thin: {spacing: 0.4, vertical_support_spacing: 0.6, sigma_y: 315, thickness: 24.22}
        long: {spacing: 0.4, vertical_support_spacing: 1.2, sigma_y: 315}
        close: {spacing: 0.15, vertical_support_spacing: 0.6, sigma_y: 315}
        coated: {spacing: 0.4, vertical_support_spacing: 0.6, sigma_y: 315, t_c: 1}
        brackets_met: {spacing: 0.4, vertical_support_spacing: 0.6, sigma_y: 315, thickness: 30, bracket_thickness: 15}
        brackets_thin: {spacing: 0.4, vertical_support_spacing: 0.6, sigma_y: 315, thickness: 30, bracket_thickness: 14.9}
    expect:
      stem_plates.met.t_min: 24.2272
      stem_plates.long.t_min: 20.6908
      stem_plates.close.t_min: 12.3061
      stem_plates.coated.t_min: 23.2272
      stem_plates.long.bracket_thickness_min: 10.3454
    checks:
      stem_plates.met.thickness: pass
      stem_plates.thin.thickness: fail
      stem_plates.coated.coating: incomplete
      stem_plates.met.coating: not_applicable
      stem_plates.brackets_met.brackets: pass
      stem_plates.brackets_thin.brackets: fail
  stem_met:
    source: The clause
    ship:
      ice_class: IA
      service_speed: 17
      stem: {construction: shaped plate, bracket_spacing: 0.6, height: 0.75, reinforced_from_keel: true}
      stem_plates:
        a: {spacing: 0.4, vertical_support_spacing: 0.6, sigma_y: 315}
    expect: {stem.height_min: 0.750000}
    checks:
      stem_construction: pass
      stem_bracket_spacing: pass
      stem_height: pass
      stem_from_keel: pass
      stem_described: pass
      stem_to_upper_bow: not_applicable
  stem_short:
    source: The clause
    ship: {ice_class: IC, stem: {construction: other, bracket_spacing: 0.61, height: 0.74, reinforced_from_keel: false}}
    checks: {stem_construction: fail, stem_bracket_spacing: fail, stem_height: fail, stem_from_keel: fail}
  stem_with_upper_bow_belt:
    source: Separate calculation
    like: stem_met
    ship: {service_speed: 18}
    expect: {stem.height_min: 2.50000}
    checks: {stem_height: pass, stem_to_upper_bow: fail}
  stem_up_to_upper_bow_belt:
    source: Separate calculation
    like: stem_met
    ship: {service_speed: 18, stem: {height: 2.5}}
    checks: {stem_to_upper_bow: pass}
  stem_without_plates_plate:
    source: The clause
    ship: {ice_class: IA, stem: {construction: plate, blunt_bow: false}, stem_plates: none}
    checks: {stem_described: incomplete}
  stem_without_plates_cast:
    source: The clause
    ship: {ice_class: IA, stem: {construction: cast, blunt_bow: false}, stem_plates: none}
    checks: {stem_described: not_applicable}
  stem_without_plates_cast_and_blunt:
    source: The clause
    ship: {ice_class: IA, stem: {construction: cast, blunt_bow: true}, stem_plates: none}
    checks: {stem_described: incomplete}
  stem_without_plates_bluntness_unknown:
    source: The clause
    ship: {ice_class: IA, stem: {construction: forged}, stem_plates: none}
    checks: {stem_described: incomplete}
  stem_without_plates_blunt_by_its_angles:
    source: Separate calculation
    ship:
      ice_class: IA
      stem: {construction: rolled, blunt_bow: false}
      stem_plates: none
      waterlines:
        LIWL: {alpha: 30, phi2: 62}
    checks: {stem_described: incomplete}
  stem_without_plates_psi_under_75:
    source: Separate calculation
    ship:
      ice_class: IA
      stem: {construction: rolled, blunt_bow: false}
      stem_plates: none
      waterlines:
        LIWL: {alpha: 30, phi2: 61}
    checks: {stem_described: not_applicable}
  stem_without_plates_alpha_under_30:
    source: Separate calculation
    ship:
      ice_class: IA
      stem: {construction: rolled, blunt_bow: false}
      stem_plates: none
      waterlines:
        LIWL: {alpha: 29.9, phi2: 80}
    checks: {stem_described: not_applicable}
  stern_met:
    source: The clause
    ship:
      ice_class: IA
      propellers: 2
      azimuthing: true
      stern: {side_propeller_extent: 1.5, strengthened_to_tank_top: true, side_shafts_protected: true, propeller_clearance: 0.8, designed_for_thrusters: true}
    checks:
      side_propeller_extent: pass
      side_propeller_depth: pass
      side_shafts: pass
      propeller_clearance: pass
      stern_for_thrusters: pass
  stern_short:
    source: The clause
    ship:
      ice_class: IA
      propellers: 3
      azimuthing: true
      stern: {side_propeller_extent: 1.49, strengthened_to_tank_top: false, side_shafts_protected: false, propeller_clearance: 0.79, designed_for_thrusters: false}
    checks:
      side_propeller_extent: fail
      side_propeller_depth: fail
      side_shafts: fail
      propeller_clearance: fail
      stern_for_thrusters: fail
  stern_single_screw:
    source: The clause
    ship: {ice_class: IA, propellers: 1}
    checks:
      side_propeller_extent: not_applicable
      side_propeller_depth: not_applicable
      side_shafts: not_applicable
      propeller_clearance: incomplete
      stern_for_thrusters: not_applicable
