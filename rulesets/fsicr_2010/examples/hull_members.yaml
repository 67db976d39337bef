# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  overlap_capped_IA_Super:
    source: Separate calculation
    ship: {ice_class: IA Super, L: 160, regions: {bow: {overlap: 6}, midbody: {overlap: 5.99}}}
    expect: {overlap_min: 6.00000}
    checks: {regions.bow.overlap: pass, regions.midbody.overlap: fail}
  overlap_capped_IA:
    source: Separate calculation
    ship: {ice_class: IA, L: 160, regions: {bow: {overlap: 6}, midbody: {overlap: 5.99}}}
    expect: {overlap_min: 6.00000}
    checks: {regions.bow.overlap: pass, regions.midbody.overlap: fail}
  overlap_capped_IB:
    source: Separate calculation
    ship: {ice_class: IB, L: 160, regions: {bow: {overlap: 5}, midbody: {overlap: 4.99}}}
    expect: {overlap_min: 5.00000}
    checks: {regions.bow.overlap: pass, regions.midbody.overlap: fail}
  overlap_capped_IC:
    source: Separate calculation
    ship: {ice_class: IC, L: 160, regions: {bow: {overlap: 5}, midbody: {overlap: 4.99}}}
    expect: {overlap_min: 5.00000}
    checks: {regions.bow.overlap: pass, regions.midbody.overlap: fail}
  overlap_short_ship:
    source: Separate calculation
    ship: {ice_class: IB, L: 120}
    expect: {overlap_min: 4.80000}
    checks: {regions.bow.overlap: incomplete}
  overlap_rule_length:
    source: Separate calculation
    ship: {ice_class: IA, L: 150, L_rule: 146}
    expect: {overlap_min: 5.84000}
  regions_all_described:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
    checks: {regions.bow.described: pass, regions.midbody.described: pass, regions.stern.described: pass}
  regions_bow_left_out:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      frames:
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
    checks: {regions.bow.described: incomplete, regions.midbody.described: pass, regions.stern.described: pass}
  regions_midbody_left_out:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: transverse}
        stern: {region: stern, framing: transverse}
      frames:
        bow: {region: bow, framing: transverse}
        stern: {region: stern, framing: transverse}
    checks: {regions.bow.described: pass, regions.midbody.described: incomplete, regions.stern.described: pass}
  regions_stern_left_out:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
    checks: {regions.bow.described: pass, regions.midbody.described: pass, regions.stern.described: incomplete}
  regions_mixed_without_transverse_frames:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow_t: {region: bow, framing: transverse}
        bow_l: {region: bow, framing: longitudinal}
        midbody_t: {region: midbody, framing: transverse}
        midbody_l: {region: midbody, framing: longitudinal}
        stern_t: {region: stern, framing: transverse}
        stern_l: {region: stern, framing: longitudinal}
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: longitudinal}
    checks:
      regions.bow.described: incomplete
      regions.midbody.described: incomplete
      regions.stern.described: incomplete
  regions_mixed_without_longitudinal_plates:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow_t: {region: bow, framing: transverse}
        bow_l: {region: bow, framing: longitudinal}
        midbody_t: {region: midbody, framing: transverse}
        midbody_l: {region: midbody, framing: longitudinal}
        stern_t: {region: stern, framing: transverse}
        stern_l: {region: stern, framing: longitudinal}
      plates:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
    checks:
      regions.bow.described: incomplete
      regions.midbody.described: incomplete
      regions.stern.described: incomplete
  regions_transverse_plates_on_longitudinal_frames:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: longitudinal}
    checks:
      regions.bow.described: incomplete
      regions.midbody.described: incomplete
      regions.stern.described: incomplete
  regions_ordinary_frame_does_not_count:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        a: {region: bow, framing: transverse}
        b: {region: fore foot, framing: transverse}
      frames:
        a: {region: bow, framing: transverse, span: 3, span_in_zone: 0.1}
    checks: {regions.bow.described: incomplete}
  regions_plates_declared_absent:
    source: Our reading
    ship: {ice_class: IA, plates: none, frames: none}
    checks: {regions.bow.described: incomplete}
  regions_web_frames:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        a: {region: bow, framing: longitudinal}
        b: {region: midbody, framing: longitudinal}
      stringers:
        a: {region: stern}
      web_frames:
        a: {region: bow}
    checks:
      regions.bow.web_frames_described: pass
      regions.midbody.web_frames_described: incomplete
      regions.stern.web_frames_described: incomplete
  regions_carried_by_bulkheads:
    source: Our reading
    like: regions_web_frames
    ship: {regions: {midbody: {carried_by_bulkheads: true}, stern: {carried_by_bulkheads: false}}}
    checks: {regions.midbody.web_frames_described: pass, regions.stern.web_frames_described: incomplete}
  regions_reduced_web_frames_under_stringers_outside:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      stringers:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
      web_frames:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
    checks:
      regions.bow.web_frames_described: pass
      regions.midbody.web_frames_described: pass
      regions.stern.web_frames_described: pass
  regions_reduced_web_frames_under_stringers_inside:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      stringers:
        bow: {region: bow}
        midbody: {region: midbody}
        stern: {region: stern}
      web_frames:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
    checks:
      regions.bow.web_frames_described: incomplete
      regions.midbody.web_frames_described: incomplete
      regions.stern.web_frames_described: incomplete
  regions_reduced_web_frames_under_longitudinals:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: longitudinal}
      stringers:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
      web_frames:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
    checks:
      regions.bow.web_frames_described: incomplete
      regions.midbody.web_frames_described: incomplete
      regions.stern.web_frames_described: incomplete
  regions_spacings_differ:
    source: Our reading
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        bow: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315}
        midbody: {region: midbody, framing: transverse, spacing: 0.35, sigma_y: 315}
        stern: {region: stern, framing: transverse, spacing: 0.35, sigma_y: 315}
      frames:
        bow: {region: bow, framing: transverse, spacing: 0.7, sigma_y: 315}
        midbody: {region: midbody, framing: transverse, spacing: 0.3, sigma_y: 315}
        stern: {region: stern, framing: transverse, spacing: 0.4, sigma_y: 315}
    conditions: [bow_spacings_differ, midbody_spacings_differ, stern_spacings_differ]
  regions_only_bow_longitudinal:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: transverse}
      stringers: none
      web_frames:
        bow: {region: bow}
    checks:
      regions.bow.described: pass
      regions.midbody.described: pass
      regions.stern.described: pass
      regions.bow.web_frames_described: pass
      regions.midbody.web_frames_described: not_applicable
      regions.stern.web_frames_described: not_applicable
  regions_only_bow_reduced:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: longitudinal}
      stringers:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
        midbody: {region: midbody}
        stern: {region: stern}
      web_frames:
        bow: {region: bow, h_s: 0.6, l_s: 2.4}
    checks:
      regions.bow.web_frames_described: pass
      regions.midbody.web_frames_described: incomplete
      regions.stern.web_frames_described: incomplete
  regions_only_midbody_longitudinal:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: transverse}
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: transverse}
      stringers: none
      web_frames:
        midbody: {region: midbody}
    checks:
      regions.bow.described: pass
      regions.midbody.described: pass
      regions.stern.described: pass
      regions.bow.web_frames_described: not_applicable
      regions.midbody.web_frames_described: pass
      regions.stern.web_frames_described: not_applicable
  regions_only_midbody_reduced:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: longitudinal}
      stringers:
        bow: {region: bow}
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
        stern: {region: stern}
      web_frames:
        midbody: {region: midbody, h_s: 0.6, l_s: 2.4}
    checks:
      regions.bow.web_frames_described: incomplete
      regions.midbody.web_frames_described: pass
      regions.stern.web_frames_described: incomplete
  regions_only_stern_longitudinal:
    source: Our reading
    ship:
      ice_class: IA
      plates:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: longitudinal}
      frames:
        bow: {region: bow, framing: transverse}
        midbody: {region: midbody, framing: transverse}
        stern: {region: stern, framing: longitudinal}
      stringers: none
      web_frames:
        stern: {region: stern}
    checks:
      regions.bow.described: pass
      regions.midbody.described: pass
      regions.stern.described: pass
      regions.bow.web_frames_described: not_applicable
      regions.midbody.web_frames_described: not_applicable
      regions.stern.web_frames_described: pass
  regions_only_stern_reduced:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: transverse}
      stringers:
        bow: {region: bow}
        midbody: {region: midbody}
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
      web_frames:
        stern: {region: stern, h_s: 0.6, l_s: 2.4}
    checks:
      regions.bow.web_frames_described: incomplete
      regions.midbody.web_frames_described: incomplete
      regions.stern.web_frames_described: pass
  regions_no_web_frames:
    source: Our reading
    ship:
      ice_class: IA
      frames:
        bow: {region: bow, framing: longitudinal}
        midbody: {region: midbody, framing: longitudinal}
        stern: {region: stern, framing: longitudinal}
      stringers: none
      web_frames: none
    checks:
      regions.bow.web_frames_described: not_applicable
      regions.midbody.web_frames_described: not_applicable
      regions.stern.web_frames_described: not_applicable
  steel_of_other_grade:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        a: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 265}
    expect: {plates.a.t_min: 21.0665}
    conditions: [other_steel]
  hull_declarations_yes:
    source: The clause
    ship:
      ice_class: IA
      frames:
        a: {region: bow, framing: transverse}
      hull: {class_minimum_met: true, output_on_drawing: true, no_sidescuttles_in_belt: true, bulwarks_as_belt: true, frame_ends_attached: true, frames_attached: true, frames_double_welded: true, hatch_covers_allow_deflection: true, connections_carry_load: true}
    checks:
      class_minimum: pass
      output_on_drawing: pass
      sidescuttles: pass
      bulwarks: pass
      frame_ends: pass
      frames_attached: pass
      frame_welds: pass
      hatch_covers: pass
      connections: pass
  hull_declarations_no:
    source: The clause
    ship:
      ice_class: IA
      frames:
        a: {region: bow, framing: transverse}
      hull: {class_minimum_met: false, output_on_drawing: false, no_sidescuttles_in_belt: false, bulwarks_as_belt: false, frame_ends_attached: false, frames_attached: false, frames_double_welded: false, hatch_covers_allow_deflection: false, connections_carry_load: false}
    checks:
      class_minimum: fail
      output_on_drawing: fail
      sidescuttles: fail
      bulwarks: fail
      frame_ends: fail
      frames_attached: fail
      frame_welds: fail
      hatch_covers: fail
      connections: fail
  hull_declarations_unanswered:
    source: The clause
    ship: {ice_class: IA, frames: {a: {region: bow, framing: transverse}}}
    checks:
      class_minimum: incomplete
      output_on_drawing: incomplete
      sidescuttles: incomplete
      bulwarks: incomplete
      frame_ends: incomplete
      frames_attached: incomplete
      frame_welds: incomplete
      hatch_covers: incomplete
      connections: incomplete
