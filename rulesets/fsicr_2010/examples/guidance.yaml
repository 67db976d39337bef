# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  guidance_followed:
    source: Guidelines 8 and 12.1
    ship:
      ice_class: IA
      displacement: 30000
      bulbous_bow: true
      frames:
        a: {region: bow, framing: longitudinal}
      hull: {longitudinals_beyond_belt: true, bilge_keels_spare_hull: true}
      towing: {bulb_extension: 2.5, bollard_strength: 150 t, towline_strength: 150 t, paired_fairleads: true, bow_fits_notch: true}
      stern: {propeller_clearance: 0.5, transom_below_UIWL: false, transom_as_midbody: true}
      design_temperature: {air: -30, sea: -2}
    expect: {towing.bollard_strength_min: 1471.00}
    checks:
      longitudinals_beyond_belt: pass
      bulb_extension: pass
      bollards_for_winch: pass
      bollards_for_towline: pass
      fairleads: pass
      towing_notch: pass
      stern_frame_clearance: pass
      transom_depth: pass
      transom_strength: pass
      bilge_keels: pass
      air_temperature: pass
      sea_temperature: pass
  guidance_missed:
    source: Guidelines 8 and 12.1
    ship:
      ice_class: IA
      displacement: 30000
      bulbous_bow: true
      frames:
        a: {region: bow, framing: longitudinal}
      hull: {longitudinals_beyond_belt: false, bilge_keels_spare_hull: false}
      towing: {bulb_extension: 2.51, bollard_strength: 149.9 t, towline_strength: 150 t, paired_fairleads: false, bow_fits_notch: false}
      stern: {propeller_clearance: 0.49, transom_below_UIWL: true, transom_as_midbody: false}
      design_temperature: {air: -29.9, sea: -1.99}
    checks:
      longitudinals_beyond_belt: fail
      bulb_extension: fail
      bollards_for_winch: fail
      bollards_for_towline: fail
      fairleads: fail
      towing_notch: fail
      stern_frame_clearance: fail
      transom_depth: fail
      transom_strength: fail
      bilge_keels: fail
      air_temperature: fail
      sea_temperature: fail
  guidance_that_does_not_apply:
    source: Guidelines 8
    ship: {ice_class: IA, displacement: 30001, bulbous_bow: false, frames: {a: {region: bow, framing: transverse}}}
    checks: {longitudinals_beyond_belt: not_applicable, bulb_extension: not_applicable, towing_notch: not_applicable}
  missed_guidance_leaves_the_verdict:
    source: Guidelines 12.1
    ship:
      ice_class: IA
      starting_air: {fitted: false}
      cooling: {supply_secured: true, box_coolers: true}
      design_temperature: {air: -10}
    checks: {air_temperature: fail, sea_temperature: incomplete}
    only: [machinery]
    verdict: pass
