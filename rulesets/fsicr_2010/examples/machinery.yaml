# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  starting_air_IA_Super_reversing_met:
    source: The clause
    ship: {ice_class: IA Super, starting_air: {reversing_engine: true, starts: 12, charging_time: 0.5}}
    checks: {starts: pass, charging_time: pass}
  starting_air_IA_Super_reversing_short:
    source: The clause
    ship: {ice_class: IA Super, starting_air: {reversing_engine: true, starts: 11, charging_time: 0.51}}
    checks: {starts: fail, charging_time: fail}
  starting_air_IA_Super_one_way_met:
    source: The clause
    ship: {ice_class: IA Super, starting_air: {reversing_engine: false, starts: 6, charging_time: 1}}
    checks: {starts: pass, charging_time: pass}
  starting_air_IA_Super_one_way_short:
    source: The clause
    ship: {ice_class: IA Super, starting_air: {reversing_engine: false, starts: 5, charging_time: 1.01}}
    checks: {starts: fail, charging_time: fail}
  starting_air_IA_reversing_met:
    source: The clause
    ship: {ice_class: IA, starting_air: {reversing_engine: true, starts: 12, charging_time: 1}}
    checks: {starts: pass, charging_time: pass}
  starting_air_IA_reversing_short:
    source: The clause
    ship: {ice_class: IA, starting_air: {reversing_engine: true, starts: 11, charging_time: 1.01}}
    checks: {starts: fail, charging_time: fail}
  starting_air_reversing_unknown:
    source: The clause
    ship: {ice_class: IA, starting_air: {starts: 8, charging_time: 1}}
    checks: {starts: incomplete, charging_time: pass}
  no_starting_air:
    source: Our reading
    ship: {ice_class: IA, starting_air: {fitted: false}}
    checks: {starts: not_applicable, charging_time: not_applicable, other_air_uses: not_applicable}
  no_starting_air_yet_described:
    source: Our reading
    ship: {ice_class: IA, starting_air: {fitted: false, starts: 3}}
    error: no starting air
  machinery_declarations_yes:
    source: The clause
    ship:
      ice_class: IA
      starting_air: {other_uses_covered: true}
      cooling: {supply_secured: true}
      sea_chest: {near_centreline_and_aft: true, room_for_ice: true, full_discharge_pipe: true}
    checks:
      other_air_uses: pass
      cooling_supply: pass
      sea_chest_position: pass
      sea_chest_height: pass
      sea_chest_discharge: pass
  machinery_declarations_no:
    source: The clause
    ship:
      ice_class: IA
      starting_air: {other_uses_covered: false}
      cooling: {supply_secured: false}
      sea_chest: {near_centreline_and_aft: false, room_for_ice: false, full_discharge_pipe: false}
    checks:
      other_air_uses: fail
      cooling_supply: fail
      sea_chest_position: fail
      sea_chest_height: fail
      sea_chest_discharge: fail
  machinery_declarations_unanswered:
    source: The clause
    ship: {ice_class: IA}
    checks:
      other_air_uses: incomplete
      cooling_supply: incomplete
      sea_chest_position: incomplete
      sea_chest_height: incomplete
      sea_chest_discharge: incomplete
  sea_chest_met:
    source: Separate calculation
    ship:
      ice_class: IA
      engine_output: 7200
      auxiliary_output: 1800
      sea_chest: {volume: 12, strainer_area: 0.8, inlet_pipe_area: 0.2}
    expect: {sea_chest.volume_min: 12.0000, sea_chest.strainer_area_min: 0.800000}
    checks: {sea_chest_volume: pass, strainer_area: pass, sea_chest_pair: not_applicable, box_coolers: not_applicable}
  sea_chest_small:
    source: Separate calculation
    like: sea_chest_met
    ship: {sea_chest: {volume: 11.9, strainer_area: 0.79}}
    checks: {sea_chest_volume: fail, strainer_area: fail}
  sea_chest_pair:
    source: The clause
    like: sea_chest_small
    ship: {sea_chest: {alternating_pair: true}}
    checks:
      sea_chest_volume: not_applicable
      sea_chest_height: not_applicable
      sea_chest_pair: pass
      strainer_area: fail
      sea_chest_discharge: incomplete
  box_coolers:
    source: Guidelines 11.1
    ship: {ice_class: IA, cooling: {box_coolers: true}}
    checks:
      box_coolers: pass
      cooling_supply: incomplete
      sea_chest_position: not_applicable
      sea_chest_volume: not_applicable
      sea_chest_discharge: not_applicable
      strainer_area: not_applicable
