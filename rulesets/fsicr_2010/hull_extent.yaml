title: Hull, extent of the ice belt and of the strengthened framing (4.3.1, 4.4.1)
topic: hull
basis: inferred

inputs:
  regions.bow.belt_above: {title: "Ice belt above the UIWL, bow", unit: m, min: 0, max: 50, usual: [0, 10], clause: "4.3.1"}
  regions.bow.belt_below: {title: "Ice belt below the LIWL, bow", unit: m, min: 0, max: 50, usual: [0, 10], clause: "4.3.1"}
  regions.bow.framing_above: {title: "Strengthened framing above the UIWL, bow", unit: m, min: 0, max: 50, usual: [0, 15], clause: "4.4.1"}
  regions.bow.framing_below: {title: "Strengthened framing below the LIWL, bow", unit: m, min: 0, max: 50, usual: [0, 15], clause: "4.4.1"}
  regions.bow.framing_top_at_deck: {title: The bow's ice framing ends above at a deck or tank plating, type: boolean, clause: "4.4.1"}
  regions.bow.framing_bottom_at_deck: {title: The bow's ice framing ends below at a deck or tank plating, type: boolean, clause: "4.4.1"}

  regions.midbody.belt_above: {title: "Ice belt above the UIWL, midbody", unit: m, min: 0, max: 50, usual: [0, 10], clause: "4.3.1"}
  regions.midbody.belt_below: {title: "Ice belt below the LIWL, midbody", unit: m, min: 0, max: 50, usual: [0, 10], clause: "4.3.1"}
  regions.midbody.framing_above: {title: "Strengthened framing above the UIWL, midbody", unit: m, min: 0, max: 50, usual: [0, 15], clause: "4.4.1"}
  regions.midbody.framing_below: {title: "Strengthened framing below the LIWL, midbody", unit: m, min: 0, max: 50, usual: [0, 15], clause: "4.4.1"}
  regions.midbody.framing_top_at_deck: {title: The midbody's ice framing ends above at a deck or tank plating, type: boolean, clause: "4.4.1"}
  regions.midbody.framing_bottom_at_deck: {title: The midbody's ice framing ends below at a deck or tank plating, type: boolean, clause: "4.4.1"}

  regions.stern.belt_above: {title: "Ice belt above the UIWL, stern", unit: m, min: 0, max: 50, usual: [0, 10], clause: "4.3.1"}
  regions.stern.belt_below: {title: "Ice belt below the LIWL, stern", unit: m, min: 0, max: 50, usual: [0, 10], clause: "4.3.1"}
  regions.stern.framing_above: {title: "Strengthened framing above the UIWL, stern", unit: m, min: 0, max: 50, usual: [0, 15], clause: "4.4.1"}
  regions.stern.framing_below: {title: "Strengthened framing below the LIWL, stern", unit: m, min: 0, max: 50, usual: [0, 15], clause: "4.4.1"}
  regions.stern.framing_top_at_deck: {title: The stern's ice framing ends above at a deck or tank plating, type: boolean, clause: "4.4.1"}
  regions.stern.framing_bottom_at_deck: {title: The stern's ice framing ends below at a deck or tank plating, type: boolean, clause: "4.4.1"}

  hull.bow_framing_to_tank_top:
    title: The bow's strengthened framing reaches the tank top, or below the top of the floors
    type: boolean
    clause: Table 4-6
  hull.no_sidescuttles_in_belt: {title: No sidescuttle lies in the ice belt, type: boolean, clause: "4.3.1"}
  hull.bulwarks_as_belt:
    title: Any bulwark or freeing port below the top of the ice belt is as strong as the belt
    type: boolean
    clause: "4.3.1"

  fore_foot.length:
    title: Strengthened fore foot, aft of where the bow profile leaves the keel line
    unit: m
    min: 0
    max: 200
    clause: "4.3.1"
  fore_foot.frame_spacing:
    title: Spacing of the main frames at the fore foot
    unit: m
    above: 0
    max: 10
    usual: [0.4, 1.2]
    clause: "4.3.1"
  upper_bow.height: {title: Upper bow belt above the required ice belt, unit: m, min: 0, max: 50, clause: "4.3.1"}
  upper_bow.length: {title: Upper bow belt aft of the forward perpendicular, unit: m, min: 0, max: 1000, clause: "4.3.1"}
  upper_bow.framing_above:
    title: Strengthened framing above the UIWL, all along the upper bow belt
    unit: m
    min: 0
    max: 50
    clause: "4.4.1"
  upper_bow.framing_top_at_deck:
    title: The framing of the upper bow belt ends at a deck or at tank plating
    type: boolean
    clause: "4.4.1"

constants:
  belt_above_min:
    title: Least ice belt above the UIWL
    by: ice_class
    values: {IA Super: 0.60, IA: 0.50, IB: 0.40, IC: 0.40}
    unit: m
    clause: Table 4-5
  regions.bow.belt_below_min:
    title: Least ice belt below the LIWL, bow
    by: ice_class
    values: {IA Super: 1.20, IA: 0.90, IB: 0.70, IC: 0.70}
    unit: m
    clause: Table 4-5
  regions.midbody.belt_below_min:
    title: Least ice belt below the LIWL, midbody
    by: ice_class
    values: {IA Super: 1.20, IA: 0.75, IB: 0.60, IC: 0.60}
    unit: m
    clause: Table 4-5
  regions.stern.belt_below_min:
    title: Least ice belt below the LIWL, stern
    by: ice_class
    values: {IA Super: 1.0, IA: 0.75, IB: 0.60, IC: 0.60}
    unit: m
    clause: Table 4-5
  framing_height:
    title: Tabled framing above the UIWL
    by: ice_class
    values: {IA Super: 1.2, IA: 1.0, IB: 1.0, IC: 1.0}
    unit: m
    clause: Table 4-6
  regions.bow.framing_depth:
    title: Tabled framing below the LIWL, bow
    by: ice_class
    values: {IA Super: null, IA: 1.6, IB: 1.6, IC: 1.6}  # IA Super goes down to the tank top
    unit: m
    clause: Table 4-6
  regions.midbody.framing_depth:
    title: Tabled framing below the LIWL, midbody
    by: ice_class
    values: {IA Super: 2.0, IA: 1.3, IB: 1.3, IC: 1.3}
    unit: m
    clause: Table 4-6
  regions.stern.framing_depth:
    title: Tabled framing below the LIWL, stern
    by: ice_class
    values: {IA Super: 1.6, IA: 1.0, IB: 1.0, IC: 1.0}
    unit: m
    clause: Table 4-6
  deck_allowance: {title: How far short the framing may stop at a deck, value: 0.25, unit: m, clause: "4.4.1"}
  upper_bow.speed: {title: Service speed from which an upper bow belt is needed, value: 18, unit: kn, clause: "4.3.1"}
  upper_bow.height_min: {title: Least height of the upper bow belt, value: 2, unit: m, clause: "4.3.1"}

formulas:
  regions.bow.framing_above_min:
    title: Least strengthened framing above the UIWL, bow
    cases:
      - when: given(regions.bow.framing_top_at_deck) and regions.bow.framing_top_at_deck
        expr: framing_height - deck_allowance
      - {expr: framing_height}
    unit: m
    clause: "4.4.1"
  regions.bow.framing_below_min:
    title: Least strengthened framing below the LIWL, bow
    when: ice_class != 'IA Super'
    cases:
      - when: given(regions.bow.framing_bottom_at_deck) and regions.bow.framing_bottom_at_deck
        expr: regions.bow.framing_depth - deck_allowance
      - {expr: regions.bow.framing_depth}
    unit: m
    clause: "4.4.1"
  regions.midbody.framing_above_min:
    title: Least strengthened framing above the UIWL, midbody
    cases:
      - when: given(regions.midbody.framing_top_at_deck) and regions.midbody.framing_top_at_deck
        expr: framing_height - deck_allowance
      - {expr: framing_height}
    unit: m
    clause: "4.4.1"
  regions.midbody.framing_below_min:
    title: Least strengthened framing below the LIWL, midbody
    cases:
      - when: given(regions.midbody.framing_bottom_at_deck) and regions.midbody.framing_bottom_at_deck
        expr: regions.midbody.framing_depth - deck_allowance
      - {expr: regions.midbody.framing_depth}
    unit: m
    clause: "4.4.1"
  regions.stern.framing_above_min:
    title: Least strengthened framing above the UIWL, stern
    cases:
      - when: given(regions.stern.framing_top_at_deck) and regions.stern.framing_top_at_deck
        expr: framing_height - deck_allowance
      - {expr: framing_height}
    unit: m
    clause: "4.4.1"
  regions.stern.framing_below_min:
    title: Least strengthened framing below the LIWL, stern
    cases:
      - when: given(regions.stern.framing_bottom_at_deck) and regions.stern.framing_bottom_at_deck
        expr: regions.stern.framing_depth - deck_allowance
      - {expr: regions.stern.framing_depth}
    unit: m
    clause: "4.4.1"

  fore_foot.needed: {title: The fore foot must be strengthened, expr: ice_class == 'IA Super', clause: "4.3.1"}
  fore_foot.length_min:
    title: Least length of the fore foot
    when: fore_foot.needed
    expr: round(5 * fore_foot.frame_spacing, 12)
    unit: m
    clause: "4.3.1"

  upper_bow.needed:
    title: An upper bow belt is needed
    expr: ice_class in ('IA Super', 'IA') and service_speed >= upper_bow.speed
    clause: "4.3.1"
  upper_bow.length_min:
    title: Least length of the upper bow belt
    when: upper_bow.needed
    expr: round(0.2 * L_rule, 12)
    unit: m
    clause: "4.3.1"
  upper_bow.top:
    title: Top of the upper bow belt above the UIWL
    when: upper_bow.needed
    expr: belt_above_min + upper_bow.height_min
    unit: m
    clause: "4.3.1"
  upper_bow.framing_above_min:
    title: Least strengthened framing above the UIWL along the upper bow belt
    when: upper_bow.needed
    cases:
      - when: given(upper_bow.framing_top_at_deck) and upper_bow.framing_top_at_deck
        expr: upper_bow.top - deck_allowance
      - {expr: upper_bow.top}
    unit: m
    clause: "4.4.1"

checks:
  regions.bow.belt_above:
    {title: "Ice belt above the UIWL, bow", provided: regions.bow.belt_above, at_least: belt_above_min, clause: "4.3.1"}
  regions.bow.belt_below:
    {title: "Ice belt below the LIWL, bow", provided: regions.bow.belt_below, at_least: regions.bow.belt_below_min, clause: "4.3.1"}
  regions.midbody.belt_above:
    {title: "Ice belt above the UIWL, midbody", provided: regions.midbody.belt_above, at_least: belt_above_min, clause: "4.3.1"}
  regions.midbody.belt_below:
    {title: "Ice belt below the LIWL, midbody", provided: regions.midbody.belt_below, at_least: regions.midbody.belt_below_min, clause: "4.3.1"}
  regions.stern.belt_above:
    {title: "Ice belt above the UIWL, stern", provided: regions.stern.belt_above, at_least: belt_above_min, clause: "4.3.1"}
  regions.stern.belt_below:
    {title: "Ice belt below the LIWL, stern", provided: regions.stern.belt_below, at_least: regions.stern.belt_below_min, clause: "4.3.1"}

  regions.bow.framing_above:
    title: Framing above the UIWL, bow
    provided: regions.bow.framing_above
    at_least: regions.bow.framing_above_min
    clause: "4.4.1"
  regions.bow.framing_below:
    title: Framing below the LIWL, bow
    when: ice_class != 'IA Super'
    provided: regions.bow.framing_below
    at_least: regions.bow.framing_below_min
    clause: "4.4.1"
  regions.midbody.framing_above:
    title: Framing above the UIWL, midbody
    provided: regions.midbody.framing_above
    at_least: regions.midbody.framing_above_min
    clause: "4.4.1"
  regions.midbody.framing_below:
    title: Framing below the LIWL, midbody
    provided: regions.midbody.framing_below
    at_least: regions.midbody.framing_below_min
    clause: "4.4.1"
  regions.stern.framing_above:
    title: Framing above the UIWL, stern
    provided: regions.stern.framing_above
    at_least: regions.stern.framing_above_min
    clause: "4.4.1"
  regions.stern.framing_below:
    title: Framing below the LIWL, stern
    provided: regions.stern.framing_below
    at_least: regions.stern.framing_below_min
    clause: "4.4.1"
  bow_framing_to_tank_top:
    title: Bow framing reaches the tank top
    when: ice_class == 'IA Super'
    declared: hull.bow_framing_to_tank_top
    clause: "4.4.1"

  fore_foot_length:
    title: Fore foot, length
    when: fore_foot.needed
    provided: fore_foot.length
    at_least: fore_foot.length_min
    clause: "4.3.1"
  fore_foot_described:
    title: Fore foot plates listed
    when: fore_foot.needed
    needs: any(plates.region == 'fore foot')
    reason: "Describe a plate with region: fore foot."
    missing: [plates]
    clause: "4.3.1"

  upper_bow_height:
    title: Upper bow belt, height
    when: upper_bow.needed
    provided: upper_bow.height
    at_least: upper_bow.height_min
    clause: "4.3.1"
  upper_bow_length:
    title: Upper bow belt, length
    when: upper_bow.needed
    provided: upper_bow.length
    at_least: upper_bow.length_min
    clause: "4.3.1"
  upper_bow_framing:
    title: Upper bow belt, framing
    when: upper_bow.needed
    provided: upper_bow.framing_above
    at_least: upper_bow.framing_above_min
    clause: "4.4.1"
  upper_bow_described:
    title: Upper bow belt plates listed
    when: upper_bow.needed
    needs: any(plates.region == 'upper bow')
    reason: "Describe a plate with region: upper bow."
    missing: [plates]
    clause: "4.3.1"

  sidescuttles: {title: No sidescuttles in the ice belt, declared: hull.no_sidescuttles_in_belt, clause: "4.3.1"}
  bulwarks: {title: Bulwarks as strong as the belt, declared: hull.bulwarks_as_belt, clause: "4.3.1"}
