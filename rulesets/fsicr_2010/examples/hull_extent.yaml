# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  extent_IA_Super_met:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IA Super
      regions:
        bow: {belt_above: 0.6, belt_below: 1.2, framing_above: 1.2}
        midbody: {belt_above: 0.6, belt_below: 1.2, framing_above: 1.2, framing_below: 2}
        stern: {belt_above: 0.6, belt_below: 1, framing_above: 1.2, framing_below: 1.6}
    checks:
      regions.bow.belt_above: pass
      regions.bow.belt_below: pass
      regions.bow.framing_above: pass
      regions.bow.framing_below: not_applicable
      regions.midbody.belt_above: pass
      regions.midbody.belt_below: pass
      regions.midbody.framing_above: pass
      regions.midbody.framing_below: pass
      regions.stern.belt_above: pass
      regions.stern.belt_below: pass
      regions.stern.framing_above: pass
      regions.stern.framing_below: pass
  extent_IA_Super_short:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IA Super
      regions:
        bow: {belt_above: 0.59, belt_below: 1.19, framing_above: 1.19}
        midbody: {belt_above: 0.59, belt_below: 1.19, framing_above: 1.19, framing_below: 1.99}
        stern: {belt_above: 0.59, belt_below: 0.99, framing_above: 1.19, framing_below: 1.59}
    checks:
      regions.bow.belt_above: fail
      regions.bow.belt_below: fail
      regions.bow.framing_above: fail
      regions.bow.framing_below: not_applicable
      regions.midbody.belt_above: fail
      regions.midbody.belt_below: fail
      regions.midbody.framing_above: fail
      regions.midbody.framing_below: fail
      regions.stern.belt_above: fail
      regions.stern.belt_below: fail
      regions.stern.framing_above: fail
      regions.stern.framing_below: fail
  extent_IA_met:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IA
      regions:
        bow: {belt_above: 0.5, belt_below: 0.9, framing_above: 1, framing_below: 1.6}
        midbody: {belt_above: 0.5, belt_below: 0.75, framing_above: 1, framing_below: 1.3}
        stern: {belt_above: 0.5, belt_below: 0.75, framing_above: 1, framing_below: 1}
    checks:
      regions.bow.belt_above: pass
      regions.bow.belt_below: pass
      regions.bow.framing_above: pass
      regions.bow.framing_below: pass
      regions.midbody.belt_above: pass
      regions.midbody.belt_below: pass
      regions.midbody.framing_above: pass
      regions.midbody.framing_below: pass
      regions.stern.belt_above: pass
      regions.stern.belt_below: pass
      regions.stern.framing_above: pass
      regions.stern.framing_below: pass
  extent_IA_short:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IA
      regions:
        bow: {belt_above: 0.49, belt_below: 0.89, framing_above: 0.99, framing_below: 1.59}
        midbody: {belt_above: 0.49, belt_below: 0.74, framing_above: 0.99, framing_below: 1.29}
        stern: {belt_above: 0.49, belt_below: 0.74, framing_above: 0.99, framing_below: 0.99}
    checks:
      regions.bow.belt_above: fail
      regions.bow.belt_below: fail
      regions.bow.framing_above: fail
      regions.bow.framing_below: fail
      regions.midbody.belt_above: fail
      regions.midbody.belt_below: fail
      regions.midbody.framing_above: fail
      regions.midbody.framing_below: fail
      regions.stern.belt_above: fail
      regions.stern.belt_below: fail
      regions.stern.framing_above: fail
      regions.stern.framing_below: fail
  extent_IB_met:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IB
      regions:
        bow: {belt_above: 0.4, belt_below: 0.7, framing_above: 1, framing_below: 1.6}
        midbody: {belt_above: 0.4, belt_below: 0.6, framing_above: 1, framing_below: 1.3}
        stern: {belt_above: 0.4, belt_below: 0.6, framing_above: 1, framing_below: 1}
    checks:
      regions.bow.belt_above: pass
      regions.bow.belt_below: pass
      regions.bow.framing_above: pass
      regions.bow.framing_below: pass
      regions.midbody.belt_above: pass
      regions.midbody.belt_below: pass
      regions.midbody.framing_above: pass
      regions.midbody.framing_below: pass
      regions.stern.belt_above: pass
      regions.stern.belt_below: pass
      regions.stern.framing_above: pass
      regions.stern.framing_below: pass
  extent_IB_short:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IB
      regions:
        bow: {belt_above: 0.39, belt_below: 0.69, framing_above: 0.99, framing_below: 1.59}
        midbody: {belt_above: 0.39, belt_below: 0.59, framing_above: 0.99, framing_below: 1.29}
        stern: {belt_above: 0.39, belt_below: 0.59, framing_above: 0.99, framing_below: 0.99}
    checks:
      regions.bow.belt_above: fail
      regions.bow.belt_below: fail
      regions.bow.framing_above: fail
      regions.bow.framing_below: fail
      regions.midbody.belt_above: fail
      regions.midbody.belt_below: fail
      regions.midbody.framing_above: fail
      regions.midbody.framing_below: fail
      regions.stern.belt_above: fail
      regions.stern.belt_below: fail
      regions.stern.framing_above: fail
      regions.stern.framing_below: fail
  extent_IC_met:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IC
      regions:
        bow: {belt_above: 0.4, belt_below: 0.7, framing_above: 1, framing_below: 1.6}
        midbody: {belt_above: 0.4, belt_below: 0.6, framing_above: 1, framing_below: 1.3}
        stern: {belt_above: 0.4, belt_below: 0.6, framing_above: 1, framing_below: 1}
    checks:
      regions.bow.belt_above: pass
      regions.bow.belt_below: pass
      regions.bow.framing_above: pass
      regions.bow.framing_below: pass
      regions.midbody.belt_above: pass
      regions.midbody.belt_below: pass
      regions.midbody.framing_above: pass
      regions.midbody.framing_below: pass
      regions.stern.belt_above: pass
      regions.stern.belt_below: pass
      regions.stern.framing_above: pass
      regions.stern.framing_below: pass
  extent_IC_short:
    source: Tables 4-5 and 4-6
    ship:
      ice_class: IC
      regions:
        bow: {belt_above: 0.39, belt_below: 0.69, framing_above: 0.99, framing_below: 1.59}
        midbody: {belt_above: 0.39, belt_below: 0.59, framing_above: 0.99, framing_below: 1.29}
        stern: {belt_above: 0.39, belt_below: 0.59, framing_above: 0.99, framing_below: 0.99}
    checks:
      regions.bow.belt_above: fail
      regions.bow.belt_below: fail
      regions.bow.framing_above: fail
      regions.bow.framing_below: fail
      regions.midbody.belt_above: fail
      regions.midbody.belt_below: fail
      regions.midbody.framing_above: fail
      regions.midbody.framing_below: fail
      regions.stern.belt_above: fail
      regions.stern.belt_below: fail
      regions.stern.framing_above: fail
      regions.stern.framing_below: fail
  extent_without_provided_values:
    source: Tables 4-5 and 4-6
    ship: {ice_class: IA Super}
    expect:
      belt_above_min: 0.600000
      regions.stern.belt_below_min: 1.00000
      regions.bow.framing_above_min: 1.20000
      regions.bow.framing_below_min: null
      regions.midbody.framing_below_min: 2.00000
    checks: {regions.bow.belt_above: incomplete, bow_framing_to_tank_top: incomplete}
  framing_to_deck_IA_met:
    source: Separate calculation
    ship:
      ice_class: IA
      regions:
        bow: {framing_above: 0.75, framing_top_at_deck: true, framing_below: 1.35, framing_bottom_at_deck: true}
        midbody: {framing_above: 0.75, framing_top_at_deck: true, framing_below: 1.05, framing_bottom_at_deck: true}
        stern: {framing_above: 0.75, framing_top_at_deck: true, framing_below: 0.75, framing_bottom_at_deck: true}
    checks:
      regions.bow.framing_above: pass
      regions.midbody.framing_above: pass
      regions.stern.framing_above: pass
      regions.bow.framing_below: pass
      regions.midbody.framing_below: pass
      regions.stern.framing_below: pass
  framing_to_deck_IA_short:
    source: Separate calculation
    ship:
      ice_class: IA
      regions:
        bow: {framing_above: 0.74, framing_top_at_deck: true, framing_below: 1.34, framing_bottom_at_deck: true}
        midbody: {framing_above: 0.74, framing_top_at_deck: true, framing_below: 1.04, framing_bottom_at_deck: true}
        stern: {framing_above: 0.74, framing_top_at_deck: true, framing_below: 0.74, framing_bottom_at_deck: true}
    checks:
      regions.bow.framing_above: fail
      regions.midbody.framing_above: fail
      regions.stern.framing_above: fail
      regions.bow.framing_below: fail
      regions.midbody.framing_below: fail
      regions.stern.framing_below: fail
  framing_to_deck_IA_Super_met:
    source: Separate calculation
    ship:
      ice_class: IA Super
      regions:
        bow: {framing_above: 0.95, framing_top_at_deck: true}
        midbody: {framing_above: 0.95, framing_top_at_deck: true, framing_below: 1.75, framing_bottom_at_deck: true}
        stern: {framing_above: 0.95, framing_top_at_deck: true, framing_below: 1.35, framing_bottom_at_deck: true}
    checks:
      regions.bow.framing_above: pass
      regions.midbody.framing_above: pass
      regions.stern.framing_above: pass
      regions.midbody.framing_below: pass
      regions.stern.framing_below: pass
  framing_to_deck_IA_Super_short:
    source: Separate calculation
    ship:
      ice_class: IA Super
      regions:
        bow: {framing_above: 0.94, framing_top_at_deck: true}
        midbody: {framing_above: 0.94, framing_top_at_deck: true, framing_below: 1.74, framing_bottom_at_deck: true}
        stern: {framing_above: 0.94, framing_top_at_deck: true, framing_below: 1.34, framing_bottom_at_deck: true}
    checks:
      regions.bow.framing_above: fail
      regions.midbody.framing_above: fail
      regions.stern.framing_above: fail
      regions.midbody.framing_below: fail
      regions.stern.framing_below: fail
  framing_not_at_deck:
    source: Separate calculation
    ship:
      ice_class: IA
      regions:
        bow: {framing_above: 0.9, framing_top_at_deck: false, framing_below: 1.5, framing_bottom_at_deck: false}
    checks: {regions.bow.framing_above: fail, regions.bow.framing_below: fail}
  fore_foot_met:
    source: Separate calculation
    ship:
      ice_class: IA Super
      fore_foot: {length: 3.5, frame_spacing: 0.7}
      hull: {bow_framing_to_tank_top: true}
      plates:
        a: {region: fore foot}
    expect: {fore_foot.length_min: 3.50000}
    checks: {fore_foot_length: pass, fore_foot_described: pass, bow_framing_to_tank_top: pass}
  fore_foot_short:
    source: Separate calculation
    ship:
      ice_class: IA Super
      fore_foot: {length: 3.49, frame_spacing: 0.7}
      hull: {bow_framing_to_tank_top: false}
      plates:
        a: {region: bow}
    checks: {fore_foot_length: fail, fore_foot_described: incomplete, bow_framing_to_tank_top: fail}
  fore_foot_not_for_IA:
    source: The clause
    ship: {ice_class: IA}
    checks:
      fore_foot_length: not_applicable
      fore_foot_described: not_applicable
      bow_framing_to_tank_top: not_applicable
  upper_bow_met:
    source: Separate calculation
    ship:
      ice_class: IA
      L: 150
      service_speed: 18
      upper_bow: {height: 2, length: 30, framing_above: 2.5}
      plates:
        a: {region: upper bow}
    expect: {upper_bow.length_min: 30.0000, upper_bow.framing_above_min: 2.50000}
    checks: {upper_bow_height: pass, upper_bow_length: pass, upper_bow_framing: pass, upper_bow_described: pass}
  upper_bow_short:
    source: Separate calculation
    ship:
      ice_class: IA Super
      L: 150
      L_rule: 145
      service_speed: 18
      upper_bow: {height: 1.99, length: 28.99, framing_above: 2.59}
      plates:
        a: {region: bow}
    expect: {upper_bow.length_min: 29.0000, upper_bow.framing_above_min: 2.60000}
    checks: {upper_bow_height: fail, upper_bow_length: fail, upper_bow_framing: fail, upper_bow_described: incomplete}
  upper_bow_framing_to_deck:
    source: Separate calculation
    like: upper_bow_met
    ship: {upper_bow: {framing_above: 2.25, framing_top_at_deck: true}}
    expect: {upper_bow.framing_above_min: 2.25000}
    checks: {upper_bow_framing: pass}
  upper_bow_slow_ship:
    source: The clause
    ship: {ice_class: IA Super, service_speed: 17.99}
    checks:
      upper_bow_height: not_applicable
      upper_bow_length: not_applicable
      upper_bow_framing: not_applicable
      upper_bow_described: not_applicable
  upper_bow_not_for_IB:
    source: The clause
    ship: {ice_class: IB, service_speed: 25}
    checks:
      upper_bow_height: not_applicable
      upper_bow_length: not_applicable
      upper_bow_framing: not_applicable
      upper_bow_described: not_applicable
  upper_bow_speed_unknown:
    source: The clause
    ship: {ice_class: IA}
    checks:
      upper_bow_height: incomplete
      upper_bow_length: incomplete
      upper_bow_framing: incomplete
      upper_bow_described: incomplete
  lengths_exactly_at_the_limit:
    source: Separate calculation, 0.04 * 140, 5 * 0.81 and 0.2 * 140
    ship:
      ice_class: IA Super
      L: 140
      service_speed: 18
      regions: {bow: {overlap: 5.6}}
      fore_foot: {length: 4.05, frame_spacing: 0.81}
      upper_bow: {length: 28}
    checks: {regions.bow.overlap: pass, fore_foot_length: pass, upper_bow_length: pass}
  upper_bow_exactly_at_the_limit:
    source: Separate calculation, 0.2 * 146
    like: lengths_exactly_at_the_limit
    ship: {L: 146, upper_bow.length: 29.2}
    checks: {upper_bow_length: pass}
  overlaps_short_at_the_bow:
    source: Separate calculation, 0.04 * 140
    like: lengths_exactly_at_the_limit
    ship: {regions.bow.overlap: 5.59, regions.midbody.overlap: 5.6}
    checks: {regions.bow.overlap: fail, regions.midbody.overlap: pass}
