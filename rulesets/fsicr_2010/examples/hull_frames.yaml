# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  frames_transverse:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        m0_7: {region: bow, framing: transverse, spacing: 0.4, sigma_y: 315, span: 3, m0: 7, section_modulus: 1000}
        m0_6: {region: bow, framing: transverse, spacing: 0.4, sigma_y: 315, span: 3, m0: 6, section_modulus: 1000}
        m0_5_7: {region: bow, framing: transverse, spacing: 0.4, sigma_y: 315, span: 3, m0: 5.7, section_modulus: 1000}
        m0_5: {region: bow, framing: transverse, spacing: 0.4, sigma_y: 315, span: 3, m0: 5, section_modulus: 1000}
        m0_4: {region: bow, framing: transverse, spacing: 0.4, sigma_y: 315, span: 3, m0: 4, section_modulus: 1000}
    expect:
      frames.m0_7.Z_min: 506.732
      frames.m0_7.A_min: 13.2328
      frames.m0_6.Z_min: 591.188
      frames.m0_6.A_min: 13.2328
      frames.m0_5_7.Z_min: 622.303
      frames.m0_5_7.A_min: 13.2328
      frames.m0_5.Z_min: 709.425
      frames.m0_5.A_min: 13.2328
      frames.m0_4.Z_min: 886.781
      frames.m0_4.A_min: 13.2328
    checks:
      frames.m0_7.section_modulus: pass
      frames.m0_6.section_modulus: pass
      frames.m0_5_7.section_modulus: pass
      frames.m0_5.section_modulus: pass
      frames.m0_4.section_modulus: pass
  frames_longitudinal:
    source: Separate calculation
    ship:
      ice_class: IB
      displacement: 9000
      engine_output: 3500
      frames:
        usual: {region: stern, framing: longitudinal, spacing: 0.6, sigma_y: 355, span: 2.4}
        end_field: {region: stern, framing: longitudinal, spacing: 0.6, sigma_y: 355, span: 2.4, m: 11}
    expect:
      frames.usual.Z_min: 91.2003
      frames.usual.A_min: 9.45412
      frames.end_field.Z_min: 110.269
      frames.end_field.A_min: 9.45412
    checks: {frame_ends: not_applicable}
  frames_transverse_checked:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        met: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2.4, m0: 5.7, section_modulus: 427.24, shear_area: 11.58}
        weak: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2.4, m0: 5.7, section_modulus: 427.23, shear_area: 11.57}
    checks:
      frames.met.section_modulus: pass
      frames.met.shear_area: pass
      frames.weak.section_modulus: fail
      frames.weak.shear_area: fail
  frames_longitudinal_checked:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        met: {region: midbody, framing: longitudinal, spacing: 0.4, sigma_y: 315, span: 2.8, section_modulus: 328.37, shear_area: 29.18}
        weak: {region: midbody, framing: longitudinal, spacing: 0.4, sigma_y: 315, span: 2.8, section_modulus: 328.36, shear_area: 29.17}
    checks:
      frames.met.section_modulus: pass
      frames.met.shear_area: pass
      frames.weak.section_modulus: fail
      frames.weak.shear_area: fail
  frames_at_the_ends_of_the_formulas:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        short: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 0.22, m0: 5, section_modulus: 900, shear_area: 90}
        too_short: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 0.21, m0: 5, section_modulus: 900, shear_area: 90}
        close: {region: bow, framing: longitudinal, spacing: 0.061, sigma_y: 315, span: 2, section_modulus: 900, shear_area: 90}
        too_close: {region: bow, framing: longitudinal, spacing: 0.059, sigma_y: 315, span: 2, section_modulus: 900, shear_area: 90}
        untabled: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2.4, m0: 6.5, section_modulus: 900, shear_area: 90}
        no_m0: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2.4, section_modulus: 900, shear_area: 90}
    expect: {frames.short.Z_min: 1.27333, frames.close.Z_min: 8.59645}
    checks:
      frames.short.section_modulus: pass
      frames.too_short.section_modulus: out_of_range
      frames.close.section_modulus: pass
      frames.too_close.section_modulus: out_of_range
      frames.untabled.section_modulus: out_of_range
      frames.no_m0.section_modulus: incomplete
      frames.too_close.shear_area: out_of_range
  frames_m_too_high:
    source: The clause
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        a: {region: bow, framing: longitudinal, spacing: 0.35, sigma_y: 315, span: 2, m: 16}
    error: "13.3"
  frames_mostly_outside_the_zone:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        outside: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 4, m0: 5, span_in_zone: 0.59, section_modulus: 20, shear_area: 3, web_thickness: 7}
        inside: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 4, m0: 5, span_in_zone: 0.6, section_modulus: 20, shear_area: 3, web_thickness: 7}
        longitudinal: {region: bow, framing: longitudinal, spacing: 0.35, sigma_y: 315, span: 4, span_in_zone: 0.1, section_modulus: 20, shear_area: 3, web_thickness: 7}
    checks:
      frames.outside.section_modulus: not_applicable
      frames.outside.shear_area: not_applicable
      frames.outside.web_floor: not_applicable
      frames.inside.section_modulus: fail
      frames.inside.shear_area: fail
      frames.inside.web_floor: fail
      frames.longitudinal.section_modulus: fail
      frames.longitudinal.shear_area: fail
      frames.longitudinal.web_floor: fail
  frames_exactly_15_per_cent_in_the_zone:
    source: Separate calculation, 0.15 * 6.7
    ship:
      ice_class: IA
      frames:
        a: {region: bow, framing: transverse, span: 6.7, span_in_zone: 1.005, web_thickness: 7}
    checks: {frames.a.web_floor: fail}
  frames_zone_longer_than_span:
    source: Our reading
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        a: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2, span_in_zone: 15}
    error: longer than the span
