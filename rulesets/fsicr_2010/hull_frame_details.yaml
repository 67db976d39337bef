title: Hull, attachment and stability of frames (4.4.4)
topic: hull
basis: inferred

inputs:
  profile:
    each: &framed [frames, rudder_frames]
    title: Profile
    about: A flat bar and a tee are symmetric; a bulb flat and an angle are not.
    choices: [flat bar, tee, bulb flat, angle]
    spellings: {flat bar: [FB, flat], tee: [T], bulb flat: [bulb, HP], angle: [L]}
    clause: "4.4.4.2"
  web_height:
    each: &webs [frames, decks_and_bulkheads, rudder_frames]
    title: Web height; for a deck or bulkhead, that of the frames beside it
    symbol: h_w
    unit: mm
    min: 20
    max: 5000
    usual: [60, 1500]
    clause: "4.4.4.2"
  web_thickness: {each: *framed, title: Web thickness, unit: mm, above: 0, max: 200, usual: [4, 50], clause: "4.4.4.2"}
  frames.bracket_thickness: {title: Thickness of the brackets, unit: mm, above: 0, max: 200, usual: [4, 50], clause: "4.4.4.1"}
  frames.inclination:
    title: Angle of the web from the normal to the shell
    about: 0 for a web at right angles to the shell.
    unit: deg
    min: 0
    below: 90
    clause: "4.4.4.2"
  frames.axis_inclination:
    title: Angle of an asymmetric profile's principal axis from the normal to the shell
    about: For the profile as it is fitted, without the attached plating.
    unit: deg
    min: 0
    below: 90
    clause: Guidelines 8.3
  frames.tripping_spacing:
    title: Greatest distance between supports against tripping
    about: The span, if there are none.
    unit: m
    above: 0
    max: 50
    clause: "4.4.4.2"
  frames.tripping_by_analysis:
    title: A direct calculation shows that another arrangement supports the frame as well
    type: boolean
    clause: "4.4.4.2"
  hull.frames_attached:
    title: Frames are attached to all supporting structure
    about: >-
      Longitudinals have brackets at every web frame and bulkhead, and transverse frames where they end at a stringer
      or deck. A web that runs through is connected on both sides. Brackets are as thick as the web, with a stiffened edge.
    type: boolean
    clause: "4.4.4.1"
  hull.frames_double_welded:
    title: Frames are joined to the shell by a double continuous weld, with scallops only at plate butts
    type: boolean
    clause: "4.4.4.2"

constants:
  C_web:
    each: *framed
    title: Slenderness constant
    symbol: C
    by: profile
    values: {flat bar: 282, tee: 805, bulb flat: 805, angle: 805}
    clause: "4.4.4.2"
  decks_and_bulkheads.C_web: {title: Slenderness constant, symbol: C, value: 805, clause: "4.4.4.2"}
  t_w_floor: {title: Least web thickness, value: 9, unit: mm, clause: "4.4.4.2"}
  tripping_spacing_max: {title: Greatest distance between tripping supports, value: 1.3, unit: m, clause: "4.4.4.2"}
  inclination_max:
    title: Angle up to which a frame counts as upright and symmetric
    value: 15
    unit: deg
    clause: Guidelines 8.3
    basis: confirmed

formulas:
  # The shell beside a frame has the load length of plating, which for a longitudinal is not the frame's own.
  p_shell:
    each: *framed
    title: Ice pressure on the shell beside the frame
    cases:
      - {when: framing == 'transverse', expr: p}
      - {expr: "c_d * c_p * clip(sqrt(l0 / (1.7 * spacing)), 0.35, 1.0) * p0"}
    unit: MPa
    clause: "4.4.4.2"
  decks_and_bulkheads.p_shell: {title: Ice pressure on the shell beside it, expr: p, unit: MPa, clause: "4.4.4.2"}
  t_shell:
    each: *webs
    title: Net shell thickness by 4.3.2, in this member's steel
    cases:
      - {when: framing == 'transverse', expr: 667 * spacing * sqrt(f1 * 0.75 * p_shell / sigma_y)}
      - {expr: 667 * spacing * sqrt(p_shell / (f2 * sigma_y))}
    unit: mm
    clause: "4.4.4.2"
  t_w_height:
    each: *webs
    title: Web thickness for its height
    expr: web_height * sqrt(sigma_y) / C_web
    unit: mm
    clause: "4.4.4.2"
  t_w_shell: {each: *webs, title: Web thickness for the shell, expr: t_shell / 2, unit: mm, clause: "4.4.4.2"}
  t_w_spacing:
    each: *webs
    title: Web thickness for the spacing of transverse frames
    cases:
      - {when: framing == 'transverse', expr: 2.5 / 100 * (1000 * spacing), basis: unconfirmed}
      - {expr: "0"}
    unit: mm
    clause: "4.4.4.2"
  t_w_min:
    each: *webs
    title: Required web thickness
    expr: max(t_w_height, t_w_shell, t_w_spacing, t_w_floor)
    unit: mm
    clause: "4.4.4.2"

  frames.asymmetric: {title: The profile is asymmetric, expr: "profile in ('bulb flat', 'angle')", clause: "4.4.4.2"}
  frames.may_trip:
    title: The frame counts as inclined or asymmetric
    expr: inclination > inclination_max or (asymmetric and axis_inclination > inclination_max)
    clause: Guidelines 8.3
    basis: confirmed
  frames.in_tripping_zone:
    title: The span, class and region call for tripping supports
    expr: >-
      span > 4 or ice_class == 'IA Super' or region == 'bow' or (ice_class == 'IA' and region == 'midbody')
    clause: "4.4.4.2"
  frames.needs_tripping_supports:
    title: The distance between tripping supports is to be checked
    about: A short span is held by its own ends. Where the supports are close enough, the angles are not asked for.
    expr: >-
      strengthened and in_tripping_zone and span > tripping_spacing_max
      and (may_trip or (given(tripping_spacing) and tripping_spacing <= tripping_spacing_max))
    clause: "4.4.4.2"

# Each of the thicknesses is a check of its own, so that a web under one fails while another is still unknown.
checks:
  frames.web_for_height:
    title: Frame "{member}", web for its height
    when: strengthened
    provided: web_thickness
    at_least: t_w_height
    clause: "4.4.4.2"
  frames.web_for_shell:
    title: Frame "{member}", web for the shell
    when: strengthened
    provided: web_thickness
    at_least: t_w_shell
    clause: "4.4.4.2"
  frames.web_for_spacing:
    title: Frame "{member}", web for the spacing
    when: strengthened and framing == 'transverse'
    provided: web_thickness
    at_least: t_w_spacing
    clause: "4.4.4.2"
  frames.web_floor:
    title: Frame "{member}", least web
    when: strengthened
    provided: web_thickness
    at_least: t_w_floor
    clause: "4.4.4.2"
  frames.brackets:
    title: Frame "{member}", bracket thickness
    when: strengthened and (framing == 'longitudinal' or given(bracket_thickness))
    provided: bracket_thickness
    at_least: web_thickness
    clause: "4.4.4.1"
  frames.tripping:
    title: Frame "{member}", tripping supports
    when: needs_tripping_supports and not (given(tripping_by_analysis) and tripping_by_analysis)
    provided: tripping_spacing
    at_most: tripping_spacing_max
    clause: "4.4.4.2"
  frames.tripping_analysis:
    title: Frame "{member}", tripping by direct calculation
    when: given(tripping_by_analysis) and tripping_by_analysis
    declared: tripping_by_analysis
    clause: "4.4.4.2"

  decks_and_bulkheads.web_for_height:
    title: Plating "{member}", for web height
    provided: thickness
    at_least: t_w_height
    clause: "4.4.4.2"
  decks_and_bulkheads.web_for_shell:
    title: Plating "{member}", for the shell
    provided: thickness
    at_least: t_w_shell
    clause: "4.4.4.2"
  decks_and_bulkheads.web_for_spacing:
    title: Plating "{member}", for the spacing
    when: framing == 'transverse'
    provided: thickness
    at_least: t_w_spacing
    clause: "4.4.4.2"
  decks_and_bulkheads.web_floor:
    title: Plating "{member}", least thickness
    provided: thickness
    at_least: t_w_floor
    clause: "4.4.4.2"

  frames_attached: {title: Frames attached to their supports, declared: hull.frames_attached, clause: "4.4.4.1"}
  frame_welds: {title: Double continuous frame welds, declared: hull.frames_double_welded, clause: "4.4.4.2"}

constraints:
  shear_area_of_web:
    each: *framed
    holds: shear_area <= 1.5 * web_height * web_thickness / 100
    at: shear_area
    level: warning
    reason: the shear area ({shear_area}) is far more than a web of {web_height} by {web_thickness} has.
