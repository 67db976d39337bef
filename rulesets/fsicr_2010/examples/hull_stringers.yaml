# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  stringers:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      stringers:
        inside: {region: bow, span: 2.8, sigma_y: 315}
        end_field: {region: bow, span: 2.8, sigma_y: 315, m: 10}
        outside: {region: bow, span: 2.8, sigma_y: 315, h_s: 0.6, l_s: 2.4}
        at_the_edge: {region: bow, span: 2.8, sigma_y: 315, h_s: 0, l_s: 2.4}
        just_outside: {region: bow, span: 2.8, sigma_y: 315, h_s: 0.01, l_s: 2.4}
        nearly_unloaded: {region: bow, span: 2.8, sigma_y: 315, h_s: 2.3, l_s: 2.4}
    expect:
      stringers.inside.Z_min: 1407.20
      stringers.inside.A_min: 69.4643
      stringers.end_field.Z_min: 1871.58
      stringers.end_field.A_min: 69.4643
      stringers.outside.Z_min: 938.134
      stringers.outside.A_min: 46.3095
      stringers.at_the_edge.Z_min: 1407.20
      stringers.at_the_edge.A_min: 69.4643
      stringers.just_outside.Z_min: 1245.63
      stringers.just_outside.A_min: 61.4887
      stringers.nearly_unloaded.Z_min: 52.1185
      stringers.nearly_unloaded.A_min: 2.57275
  stringer_inside_checked:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      stringers:
        met: {region: bow, span: 2.8, sigma_y: 315, section_modulus: 1407.21, shear_area: 69.47}
        weak: {region: bow, span: 2.8, sigma_y: 315, section_modulus: 1407.2, shear_area: 69.46}
    checks:
      stringers.met.section_modulus: pass
      stringers.met.shear_area: pass
      stringers.weak.section_modulus: fail
      stringers.weak.shear_area: fail
  stringer_outside_checked:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      stringers:
        met: {region: bow, span: 2.8, sigma_y: 315, h_s: 0.6, l_s: 2.4, section_modulus: 938.14, shear_area: 46.31}
        weak: {region: bow, span: 2.8, sigma_y: 315, h_s: 0.6, l_s: 2.4, section_modulus: 938.13, shear_area: 46.3}
    checks:
      stringers.met.section_modulus: pass
      stringers.met.shear_area: pass
      stringers.weak.section_modulus: fail
      stringers.weak.shear_area: fail
  stringer_distances:
    source: Our reading
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      stringers:
        unloaded: {region: bow, span: 2.8, sigma_y: 315, h_s: 2.4, l_s: 2.4, section_modulus: 5000, shear_area: 200}
        no_l_s: {region: bow, span: 2.8, sigma_y: 315, h_s: 0.6, section_modulus: 5000, shear_area: 200}
        no_h_s: {region: bow, span: 2.8, sigma_y: 315, l_s: 2.4, section_modulus: 5000, shear_area: 200}
    checks:
      stringers.unloaded.section_modulus: out_of_range
      stringers.unloaded.shear_area: out_of_range
      stringers.no_l_s.section_modulus: incomplete
      stringers.no_l_s.shear_area: incomplete
      stringers.no_h_s.section_modulus: incomplete
      stringers.no_h_s.shear_area: incomplete
  stringer_line_load_floor:
    source: Separate calculation
    ship:
      ice_class: IC
      displacement: 9000
      engine_output: 3500
      stringers:
        above_floor: {region: midbody, span: 0.65, sigma_y: 315}
        floored: {region: midbody, span: 0.7, sigma_y: 315}
    expect:
      stringers.above_floor.q: 0.153226
      stringers.floored.q: 0.150000
      stringers.above_floor.Z_min: 25.0329
      stringers.above_floor.A_min: 5.32306
      stringers.floored.Z_min: 28.4211
      stringers.floored.A_min: 5.61184
  deck_strips:
    source: Separate calculation
    ship:
      ice_class: IC
      displacement: 9000
      engine_output: 3500
      B: 20
      stringers:
        floored: {region: stern, span: 12, sigma_y: 315, hatch_length: 12, permitted_line_load: 0.1, section_modulus: 5000, shear_area: 200}
        above_floor: {region: midbody, span: 1.2, sigma_y: 315, hatch_length: 12, permitted_line_load: 0.1}
        short_hatch: {region: stern, span: 10, sigma_y: 315, hatch_length: 10, permitted_line_load: 0.1}
        not_permitted: {region: stern, span: 12, sigma_y: 315, hatch_length: 12}
        hatch_unknown: {region: stern, span: 12, sigma_y: 315, permitted_line_load: 0.1}
    expect:
      stringers.floored.Z_min: 5568.21
      stringers.above_floor.q: 0.112771
      stringers.short_hatch.q: 0.150000
      stringers.not_permitted.q: 0.150000
      stringers.hatch_unknown.q: null
    conditions: [deck_strip_load]
  deck_strip_floor_too_low:
    source: The clause
    ship:
      ice_class: IC
      displacement: 9000
      engine_output: 3500
      stringers:
        a: {region: bow, span: 2.8, sigma_y: 315, permitted_line_load: 0.09}
    error: permitted_line_load
