# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  plating_transverse:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        wide: {region: midbody, framing: transverse, spacing: 0.8, sigma_y: 235}
        f1_below_cap: {region: midbody, framing: transverse, spacing: 0.16, sigma_y: 235}
        f1_capped: {region: midbody, framing: transverse, spacing: 0.15, sigma_y: 235}
    expect:
      plates.wide.f1: 0.412168
      plates.wide.t_min: 23.9583
      plates.f1_below_cap.f1: 0.989018
      plates.f1_below_cap.t_min: 9.31017
      plates.f1_capped.f1: 1.00000
      plates.f1_capped.t_min: 8.89123
    checks: {plates.wide.thickness: incomplete}
  plating_longitudinal:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        wide: {region: midbody, framing: longitudinal, spacing: 0.8, sigma_y: 235}
        below_1: {region: midbody, framing: longitudinal, spacing: 0.303, sigma_y: 235}
        at_1: {region: midbody, framing: longitudinal, spacing: 0.3, sigma_y: 235}
        above_1: {region: midbody, framing: longitudinal, spacing: 0.297, sigma_y: 235}
        below_end: {region: midbody, framing: longitudinal, spacing: 0.167, sigma_y: 235}
    expect:
      plates.wide.f2: 1.66667
      plates.wide.t_min: 28.7913
      plates.below_1.f2: 1.00400
      plates.below_1.t_min: 18.0417
      plates.at_1.f2: 1.00000
      plates.at_1.t_min: 17.9146
      plates.above_1.f2: 0.995960
      plates.above_1.t_min: 17.7874
      plates.below_end.f2: 0.681437
      plates.below_end.t_min: 12.7319
    checks: {plates.wide.thickness: incomplete}
  plating_beyond_the_formula:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        a: {region: midbody, framing: longitudinal, spacing: 0.166, sigma_y: 315, thickness: 40}
    expect: {plates.a.t_min: null}
    checks: {plates.a.thickness: out_of_range}
  plating_thickness:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        met: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, thickness: 19.49}
        thin: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, thickness: 19.48}
    expect: {plates.met.t_min: 19.4880, plates.met.p_direct: 6.01647}
    checks: {plates.met.thickness: pass, plates.thin.thickness: fail, plates.met.coating: not_applicable}
  coating_unanswered:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      plates:
        a: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, t_c: 1, thickness: 18.49}
        bare: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, t_c: 0.9, thickness: 30}
        more: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, t_c: 3}
    expect: {plates.a.t_min: 18.4880, plates.more.t_min: 20.4880}
    checks:
      plates.a.thickness: pass
      plates.a.coating: incomplete
      plates.bare.thickness: out_of_range
      plates.more.coating: not_applicable
  coating_approved:
    source: The clause
    like: coating_unanswered
    ship: {hull: {coating_approved: true}}
    checks: {plates.a.coating: pass}
  coating_refused:
    source: The clause
    like: coating_unanswered
    ship: {hull: {coating_approved: false}}
    checks: {plates.a.coating: fail}
  stem_and_rudder_coating_approved:
    source: The clause
    ship:
      ice_class: IA
      stem_plates: {a: {t_c: 1}}
      rudder_plates: {a: {t_c: 1}}
      hull: {coating_approved: true}
    checks: {stem_plates.a.coating: pass, rudder_plates.a.coating: pass}
  stem_and_rudder_coating_not_approved:
    source: The clause
    like: stem_and_rudder_coating_approved
    ship: {hull.coating_approved: false}
    checks: {stem_plates.a.coating: fail, rudder_plates.a.coating: fail}
