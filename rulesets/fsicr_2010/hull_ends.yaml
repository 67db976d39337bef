title: Hull, stem and stern (4.7, 4.8)
topic: hull
basis: inferred

inputs:
  stem.construction:
    title: What the stem is made of
    choices: [shaped plate, rolled steel, cast steel, forged steel, other]
    spellings: {shaped plate: [plate], rolled steel: [rolled], cast steel: [cast], forged steel: [forged]}
    clause: "4.7"
  stem.blunt_bow:
    title: Somewhere the bow's shell has a waterline angle of 30 degrees or more, with psi 75 degrees or more
    type: boolean
    clause: "4.7"
  stem.bracket_spacing:
    title: Greatest spacing of the floors or brackets behind the stem and a blunt bow
    unit: m
    above: 0
    max: 10
    usual: [0.15, 1.2]
    clause: "4.7"
  stem.height: {title: Reinforcement of the stem above the UIWL, unit: m, min: 0, max: 50, clause: "4.7"}
  stem.reinforced_from_keel: {title: The stem's reinforcement starts at the keel, type: boolean, clause: "4.7"}
  stem_plates.vertical_support_spacing:
    title: Spacing of the vertical supports
    unit: m
    above: 0
    max: 10
    usual: [0.15, 4]
    clause: "4.7"
  stem_plates.bracket_thickness: {title: Thickness of the floors or brackets, unit: mm, above: 0, max: 200, usual: [4, 50], clause: "4.7"}

  stern.propeller_clearance:
    title: Least distance from a propeller to the hull or the stern frame
    unit: m
    min: 0
    max: 20
    clause: "4.8"
  stern.side_propeller_extent:
    title: Strengthening forward and aft of the side propellers, the lesser
    unit: m
    min: 0
    max: 200
    clause: "4.8"
  stern.strengthened_to_tank_top:
    title: Shell and framing at the side propellers are strengthened down to the tank top
    type: boolean
    clause: "4.8"
  stern.side_shafts_protected:
    title: Any side shafts run in plated bossings, or on struts that are designed and attached for ice
    type: boolean
    clause: "4.8"
  stern.designed_for_thrusters:
    title: The stern is designed for the greater ice loads that azimuthing thrusters bring
    type: boolean
    clause: "4.8"

constants:
  stem.bracket_spacing_max: {title: Greatest spacing of floors or brackets, value: 0.6, unit: m, clause: "4.7"}
  stem.height_floor: {title: Reinforcement above the UIWL that every stem needs, value: 0.75, unit: m, clause: "4.7"}
  stern.side_propeller_extent_min: {title: Least strengthening each way from a side propeller, value: 1.5, unit: m, clause: "4.8"}

formulas:
  stem_plates.load_region: {title: Region whose pressure applies, choices: [bow, midbody, stern], expr: "'bow'", clause: "4.7"}
  stem_plates.l_a: {title: Load length, expr: vertical_support_spacing, unit: m, clause: "4.7"}
  stem_plates.t_min:
    title: Required thickness
    about: Equation 4.5 with the whole pressure.
    expr: 667 * spacing * sqrt(f1 * p / sigma_y) + t_c
    unit: mm
    clause: "4.7"
  stem_plates.bracket_thickness_min:
    title: Required thickness of the floors or brackets
    about: We read the plate thickness as the one fitted, and take the required one until that is given.
    cases:
      - {when: given(thickness), expr: thickness / 2}
      - {expr: t_min / 2}
    unit: mm
    clause: "4.7"
  stem.height_min:
    title: Least reinforcement of the stem above the UIWL
    cases:
      - {when: upper_bow.needed, expr: upper_bow.top}
      - {expr: stem.height_floor}
    unit: m
    clause: "4.7"
  waterlines.blunt:
    title: The angles given at B/4 are those of a blunt bow
    expr: given(alpha) and given(phi2) and alpha >= 30 and psi >= 75
    clause: "4.7"

checks:
  stem_construction:
    title: Stem of solid steel or shaped plate
    holds: stem.construction != 'other'
    reason: The stem must be rolled, cast or forged steel, or shaped steel plates.
    clause: "4.7"
  stem_described:
    title: Stem or blunt bow plates listed
    when: stem.construction == 'shaped plate' or any(waterlines.blunt) or stem.blunt_bow
    needs: count(stem_plates) > 0
    reason: A shaped plate stem, and shell with alpha from 30 and psi from 75 degrees, go under stem_plates.
    missing: [stem_plates]
    clause: "4.7"
  stem_plates.thickness: {title: 'Stem plate "{member}", thickness', provided: thickness, at_least: t_min, clause: "4.7"}
  stem_plates.coating:
    title: Coating of stem plate "{member}" is approved
    when: t_c < t_c_normal
    declared: hull.coating_approved
    clause: "4.3.2"
  stem_plates.brackets:
    title: Stem plate "{member}", bracket thickness
    provided: bracket_thickness
    at_least: bracket_thickness_min
    clause: "4.7"
  stem_bracket_spacing:
    title: Stem, spacing of brackets
    provided: stem.bracket_spacing
    at_most: stem.bracket_spacing_max
    clause: "4.7"
  stem_height: {title: "Stem, reinforced above the UIWL", provided: stem.height, at_least: stem.height_floor, clause: "4.7"}
  stem_to_upper_bow:
    title: Stem, up to the upper bow belt's top
    when: upper_bow.needed
    provided: stem.height
    at_least: upper_bow.top
    clause: "4.7"
  stem_from_keel: {title: Stem is reinforced from the keel, declared: stem.reinforced_from_keel, clause: "4.7"}

  side_propeller_extent:
    title: Strengthening at side propellers
    when: propellers > 1
    provided: stern.side_propeller_extent
    at_least: stern.side_propeller_extent_min
    clause: "4.8"
  side_propeller_depth:
    title: Stern is strengthened to the tank top
    when: propellers > 1
    declared: stern.strengthened_to_tank_top
    clause: "4.8"
  side_shafts: {title: Side shafts are protected, when: propellers > 1, declared: stern.side_shafts_protected, clause: "4.8"}
  propeller_clearance:
    title: Propeller clearance to the hull
    level: recommendation
    provided: stern.propeller_clearance
    at_least: h_i
    clause: "4.8"
  stern_for_thrusters:
    title: Stern designed for thrusters
    level: recommendation
    when: azimuthing
    declared: stern.designed_for_thrusters
    clause: "4.8"
