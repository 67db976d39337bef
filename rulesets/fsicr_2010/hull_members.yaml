title: Hull, its regions and members (4.1)
topic: hull
basis: inferred

groups:
  plates: {title: Shell plates, member: Plate, clause: "4.3"}
  frames: {title: Frames, member: Frame, clause: "4.4"}
  decks_and_bulkheads:
    title: Decks and bulkheads as frames
    member: Deck or bulkhead
    clause: "4.4.4.2"
  stringers: {title: Ice stringers and deck strips, member: Stringer, clause: "4.5"}
  web_frames: {title: Web frames, member: Web frame, clause: "4.6"}
  stem_plates: {title: Stem and blunt bow plates, member: Stem plate, clause: "4.7"}
  direct_analyses: {title: Direct analyses, member: Analysis, optional: true, clause: "4.1"}

inputs:
  L_rule: {title: Rule length of the classification society, unit: m, above: 0, max: 1000, usual: [15, 420], default: {expr: L}, clause: "4.1.1"}
  hull.class_minimum_met:
    title: No scantling is below what the classification society asks of a ship without ice class
    type: boolean
    clause: "4.1"
  regions.bow.overlap: {title: Reach of the bow aft of the parallel side's forward borderline, unit: m, min: 0, max: 200, clause: "4.1.1"}
  regions.midbody.overlap: {title: Reach of the midbody aft of the parallel side's aft borderline, unit: m, min: 0, max: 200, clause: "4.1.1"}
  regions.bow.carried_by_bulkheads: {title: Bulkheads alone carry the bow's stringers and longitudinals, type: boolean, clause: "4.6.1"}
  regions.midbody.carried_by_bulkheads: {title: Bulkheads alone carry the midbody's stringers and longitudinals, type: boolean, clause: "4.6.1"}
  regions.stern.carried_by_bulkheads: {title: Bulkheads alone carry the stern's stringers and longitudinals, type: boolean, clause: "4.6.1"}

  plates.region:
    title: Region
    choices: [bow, midbody, stern, fore foot, upper bow]
    spellings: {bow: [forward], midbody: [midship], stern: [aft], upper bow: [upper bow belt]}
    clause: "4.1.1"
  region:
    each: [frames, decks_and_bulkheads, stringers, web_frames, direct_analyses]
    title: Region
    choices: [bow, midbody, stern]
    spellings: {bow: [forward], midbody: [midship], stern: [aft]}
    clause: "4.1.1"
  framing:
    each: [plates, frames, decks_and_bulkheads, rudder_plates, rudder_frames]
    title: Framing system
    choices: [transverse, longitudinal]
    spellings: {transverse: [vertical], longitudinal: [horizontal]}
    clause: Table 4-4
  spacing:
    each: [plates, frames, decks_and_bulkheads, stem_plates, rudder_plates, rudder_frames]
    title: Spacing of the frames or supports
    about: Measured along the plate, square to the frames; the chord where the plate is curved.
    symbol: s
    unit: m
    above: 0
    max: 10
    usual: [0.15, 1.2]
    clause: "4.1"
  span:
    each: [frames, stringers, web_frames, rudder_frames]
    title: Span
    about: Between the points where the flange or free edge meets its supports; the chord of a curved member.
    symbol: l
    unit: m
    above: 0
    max: 50
    usual: [0.4, 15]
    clause: "4.1"
  sigma_y:
    each: &all_members [plates, frames, decks_and_bulkheads, stringers, web_frames, stem_plates, direct_analyses, rudder_plates, rudder_frames]
    title: Yield stress
    unit: N/mm2
    min: 100
    max: 1000
    usual: [235, 500]
    clause: "4.3.2"
  thickness:
    each: [plates, decks_and_bulkheads, stem_plates, rudder_plates]
    title: Thickness
    unit: mm
    above: 0
    max: 300
    usual: [5, 80]
    clause: "4.3.2"
  section_modulus:
    each: [frames, stringers, web_frames, rudder_frames]
    title: Section modulus, with the effective breadth of plating
    unit: cm3
    above: 0
    max: 500000
    usual: [10, 60000]
    clause: "4.1"
  shear_area:
    each: [frames, stringers, rudder_frames]
    title: Effective shear area, without brackets
    unit: cm2
    above: 0
    max: 2000
    usual: [2, 500]
    clause: "4.1"

constants:
  overlap_cap:
    title: Overlap that need not be exceeded
    by: ice_class
    values: {IA Super: 6, IA: 6, IB: 5, IC: 5}
    unit: m
    clause: "4.1.1"

formulas:
  overlap_min:
    title: Least reach of the bow and the midbody aft of their borderlines
    expr: round(min(0.04 * L_rule, overlap_cap), 12)
    unit: m
    clause: "4.1.1"
  spacings_given:
    title: Every plate and frame has its region and spacing
    expr: >-
      given(plates) and all(given(plates.region) and given(plates.spacing))
      and given(frames) and all(given(frames.region) and given(frames.spacing))
    clause: "4.1"

checks:
  regions.bow.overlap: {title: Aft boundary of the bow, provided: regions.bow.overlap, at_least: overlap_min, clause: "4.1.1"}
  regions.midbody.overlap: {title: Aft boundary of the midbody, provided: regions.midbody.overlap, at_least: overlap_min, clause: "4.1.1"}

  # A plate with no frames of its own system, or frames with no plate, shows that something was left out.
  regions.bow.described:
    title: Bow plates and frames listed
    needs: >-
      any(plates.region == 'bow')
      and any(plates.region == 'bow' and plates.framing == 'transverse')
      == any(frames.region == 'bow' and frames.framing == 'transverse' and frames.strengthened)
      and any(plates.region == 'bow' and plates.framing == 'longitudinal')
      == any(frames.region == 'bow' and frames.framing == 'longitudinal')
    reason: "Describe a plate and a strengthened frame with region: bow, for each framing system there."
    missing: [plates, frames]
    clause: "4.1.1"
  regions.midbody.described:
    title: Midbody plates and frames listed
    needs: >-
      any(plates.region == 'midbody')
      and any(plates.region == 'midbody' and plates.framing == 'transverse')
      == any(frames.region == 'midbody' and frames.framing == 'transverse' and frames.strengthened)
      and any(plates.region == 'midbody' and plates.framing == 'longitudinal')
      == any(frames.region == 'midbody' and frames.framing == 'longitudinal')
    reason: "Describe a plate and a strengthened frame with region: midbody, for each framing system there."
    missing: [plates, frames]
    clause: "4.1.1"
  regions.stern.described:
    title: Stern plates and frames listed
    needs: >-
      any(plates.region == 'stern')
      and any(plates.region == 'stern' and plates.framing == 'transverse')
      == any(frames.region == 'stern' and frames.framing == 'transverse' and frames.strengthened)
      and any(plates.region == 'stern' and plates.framing == 'longitudinal')
      == any(frames.region == 'stern' and frames.framing == 'longitudinal')
    reason: "Describe a plate and a strengthened frame with region: stern, for each framing system there."
    missing: [plates, frames]
    clause: "4.1.1"

  # A web frame with the reduced load of a stringer outside the belt does not speak for one that is loaded within it.
  regions.bow.web_frames_described:
    title: Bow web frames listed
    when: >-
      given(web_frames) and count(web_frames) > 0
      and (any(frames.region == 'bow' and frames.framing == 'longitudinal') or any(stringers.region == 'bow'))
    needs: >-
      any(web_frames.region == 'bow' and not web_frames.outside_belt)
      or (given(regions.bow.carried_by_bulkheads) and regions.bow.carried_by_bulkheads)
      or (any(web_frames.region == 'bow') and not any(frames.region == 'bow' and frames.framing == 'longitudinal')
      and all(stringers.region != 'bow' or stringers.outside_belt))
    reason: "Describe the most loaded web frame under its stringers or longitudinals, or give regions.bow.carried_by_bulkheads: true."
    missing: [web_frames]
    clause: "4.6.1"
  regions.midbody.web_frames_described:
    title: Midbody web frames listed
    when: >-
      given(web_frames) and count(web_frames) > 0
      and (any(frames.region == 'midbody' and frames.framing == 'longitudinal') or any(stringers.region == 'midbody'))
    needs: >-
      any(web_frames.region == 'midbody' and not web_frames.outside_belt)
      or (given(regions.midbody.carried_by_bulkheads) and regions.midbody.carried_by_bulkheads)
      or (any(web_frames.region == 'midbody') and not any(frames.region == 'midbody' and frames.framing == 'longitudinal')
      and all(stringers.region != 'midbody' or stringers.outside_belt))
    reason: "Describe the most loaded web frame under its stringers or longitudinals, or give regions.midbody.carried_by_bulkheads: true."
    missing: [web_frames]
    clause: "4.6.1"
  regions.stern.web_frames_described:
    title: Stern web frames listed
    when: >-
      given(web_frames) and count(web_frames) > 0
      and (any(frames.region == 'stern' and frames.framing == 'longitudinal') or any(stringers.region == 'stern'))
    needs: >-
      any(web_frames.region == 'stern' and not web_frames.outside_belt)
      or (given(regions.stern.carried_by_bulkheads) and regions.stern.carried_by_bulkheads)
      or (any(web_frames.region == 'stern') and not any(frames.region == 'stern' and frames.framing == 'longitudinal')
      and all(stringers.region != 'stern' or stringers.outside_belt))
    reason: "Describe the most loaded web frame under its stringers or longitudinals, or give regions.stern.carried_by_bulkheads: true."
    missing: [web_frames]
    clause: "4.6.1"

  class_minimum:
    title: Ordinary class scantlings met
    declared: hull.class_minimum_met
    clause: "4.1"

constraints:
  rule_length:
    holds: 0.9 * L <= L_rule <= 1.1 * L
    at: L_rule
    level: warning
    reason: the rule length ({L_rule}) is far from L ({L}).

notes:
  other_steel:
    each: *all_members
    when: given(sigma_y) and sigma_y != 235 and sigma_y < 315
    level: condition
    text: A yield stress of {sigma_y} is not one of the rule's own, so the classification society must accept it.
    clause: "4.3.2"

  # These catch a spacing that was changed in one place only. They are no part of the regulation.
  bow_spacings_differ:
    when: >-
      spacings_given and any(plates.region == 'bow') and any(frames.region == 'bow' and frames.strengthened)
      and not 0.9 <= max(plates.spacing * (plates.region == 'bow'))
      / max(frames.spacing * (frames.region == 'bow' and frames.strengthened)) <= 1.1
    level: condition
    text: The widest spacing of the bow's plates is not that of its frames. Check that no plate or frame is left out.
  midbody_spacings_differ:
    when: >-
      spacings_given and any(plates.region == 'midbody') and any(frames.region == 'midbody' and frames.strengthened)
      and not 0.9 <= max(plates.spacing * (plates.region == 'midbody'))
      / max(frames.spacing * (frames.region == 'midbody' and frames.strengthened)) <= 1.1
    level: condition
    text: The widest spacing of the midbody's plates is not that of its frames. Check that no plate or frame is left out.
  stern_spacings_differ:
    when: >-
      spacings_given and any(plates.region == 'stern') and any(frames.region == 'stern' and frames.strengthened)
      and not 0.9 <= max(plates.spacing * (plates.region == 'stern'))
      / max(frames.spacing * (frames.region == 'stern' and frames.strengthened)) <= 1.1
    level: condition
    text: The widest spacing of the stern's plates is not that of its frames. Check that no plate or frame is left out.
