title: Other machinery (7)
topic: machinery
basis: inferred

inputs:
  starting_air.fitted:
    title: The propulsion engine is started by air
    about: Needed only to say that it is not.
    type: boolean
    clause: "7.1"
  starting_air.reversing_engine: {title: The engine must be reversed to go astern, type: boolean, clause: "7.1"}
  starting_air.starts: {title: Consecutive starts without recharging, type: integer, min: 0, max: 1000, clause: "7.1"}
  starting_air.charging_time:
    title: Time to charge the receivers from atmospheric to full pressure
    unit: h
    above: 0
    usual: [0.1, 3]
    clause: "7.1"
  starting_air.other_uses_covered:
    title: The receivers have further capacity for any other use
    type: boolean
    clause: "7.1"

  auxiliary_output:
    title: Output of the auxiliary engines that the ship's operation needs
    unit: kW
    min: 0
    usual: [0, 60000]
    clause: "7.2"
  cooling.supply_secured: {title: The cooling water system keeps up its supply in ice, type: boolean, clause: "7.2"}
  cooling.box_coolers: {title: Box coolers do the cooling in place of a sea chest, type: boolean, clause: Guidelines 11.1}
  sea_chest.near_centreline_and_aft:
    title: The sea inlet is near the centreline and, if possible, well aft
    type: boolean
    clause: "7.2"
  sea_chest.volume: {title: Volume of the sea chest, unit: m3, above: 0, max: 2000, usual: [0.3, 200], clause: "7.2"}
  sea_chest.room_for_ice: {title: The chest is high enough for ice to gather above the inlet pipe, type: boolean, clause: "7.2"}
  sea_chest.alternating_pair:
    title: Two smaller chests take turns at intake and discharge, because the volume or height is hard to meet
    type: boolean
    clause: "7.2"
  sea_chest.full_discharge_pipe:
    title: A pipe can return the whole flow of cooling water to the chest
    type: boolean
    clause: "7.2"
  sea_chest.strainer_area: {title: Open area of the strainer plates, unit: m2, above: 0, max: 50, clause: "7.2"}
  sea_chest.inlet_pipe_area: {title: Sectional area of the inlet pipe, unit: m2, above: 0, max: 10, usual: [0.002, 3], clause: "7.2"}

constants:
  starting_air.starts_min:
    title: Required starts
    by: starting_air.reversing_engine
    values: {true: 12, false: 6}
    clause: "7.1"
  sea_chest.output_per_volume: {title: Output for each cubic metre of the chest, value: 750, unit: kW/m3, clause: "7.2"}

formulas:
  starting_air.applies:
    title: There is starting air to check
    expr: not given(starting_air.fitted) or starting_air.fitted
    clause: "7.1"
  starting_air.charging_time_max:
    title: Longest charging time
    when: starting_air.applies
    cases:
      - {when: ice_class == 'IA Super' and starting_air.reversing_engine, expr: "0.5"}
      - {expr: "1"}
    unit: h
    clause: "7.1"
  sea_chest.applies:
    title: There is a sea chest to check
    expr: not (given(cooling.box_coolers) and cooling.box_coolers)
    clause: "7.2"
  sea_chest.single:
    title: One chest must have the volume and the height
    expr: sea_chest.applies and not (given(sea_chest.alternating_pair) and sea_chest.alternating_pair)
    clause: "7.2"
  sea_chest.volume_min:
    title: Volume given as guidance
    when: sea_chest.single
    expr: (engine_output + auxiliary_output) / sea_chest.output_per_volume
    unit: m3
    clause: "7.2"
  sea_chest.strainer_area_min:
    title: Required open area of the strainer plates
    when: sea_chest.applies
    expr: 4 * sea_chest.inlet_pipe_area
    unit: m2
    clause: "7.2"

checks:
  starts:
    title: Starts without recharging
    when: starting_air.applies
    provided: starting_air.starts
    at_least: starting_air.starts_min
    clause: "7.1"
  charging_time:
    title: Time to charge the air receivers
    when: starting_air.applies
    provided: starting_air.charging_time
    at_most: starting_air.charging_time_max
    clause: "7.1"
  other_air_uses:
    title: Air receivers cover other uses
    when: starting_air.applies
    declared: starting_air.other_uses_covered
    clause: "7.1"

  cooling_supply: {title: Cooling water is secured in ice, declared: cooling.supply_secured, clause: "7.2"}
  box_coolers:
    title: Box coolers in place of a sea chest
    when: not sea_chest.applies
    declared: cooling.box_coolers
    clause: Guidelines 11.1
    basis: confirmed
  sea_chest_position:
    title: Sea inlet near the centreline, aft
    when: sea_chest.applies
    declared: sea_chest.near_centreline_and_aft
    clause: "7.2"
  sea_chest_volume:
    title: Sea chest, volume
    level: recommendation
    when: sea_chest.single
    provided: sea_chest.volume
    at_least: sea_chest.volume_min
    clause: "7.2"
  sea_chest_height: {title: Sea chest has room for ice, when: sea_chest.single, declared: sea_chest.room_for_ice, clause: "7.2"}
  sea_chest_pair:
    title: Two alternating sea chests
    when: sea_chest.applies and not sea_chest.single
    declared: sea_chest.alternating_pair
    clause: "7.2"
  sea_chest_discharge:
    title: Sea chest takes the full discharge
    when: sea_chest.applies
    declared: sea_chest.full_discharge_pipe
    clause: "7.2"
    basis: confirmed
  strainer_area:
    title: Sea chest, strainer area
    when: sea_chest.applies
    provided: sea_chest.strainer_area
    at_least: sea_chest.strainer_area_min
    clause: "7.2"

constraints:
  no_starting_air:
    holds: starting_air.fitted or not (given(starting_air.starts) or given(starting_air.charging_time))
    at: starting_air.fitted
    reason: the ship is said to have no starting air, yet it is described. Take out one or the other.
