title: Hull, ice stringers (4.5)
topic: hull
basis: inferred

inputs:
  h_s:
    each: &primary [stringers, web_frames]
    title: Distance from the stringer to the ice belt
    about: Only for a stringer outside the belt, or a web frame that carries such a stringer.
    unit: m
    min: 0
    max: 50
    clause: "4.5.2"
  l_s: {each: *primary, title: Distance from the stringer to the next ice stringer, unit: m, above: 0, max: 50, clause: "4.5.2"}
  stringers.hatch_length: {title: Length of the hatch beside a deck strip, unit: m, above: 0, max: 500, clause: "4.5.3"}
  stringers.permitted_line_load:
    title: Floor on p h that the classification society permits for a deck strip
    unit: MN/m
    min: 0.10
    max: 0.15
    clause: "4.5.3"
  hull.hatch_covers_allow_deflection:
    title: The covers of any hatch longer than B/2 allow for the sides' deflection under ice pressure
    type: boolean
    clause: "4.5.3"

constants:
  q_floor: {title: Least line load p h, value: 0.15, unit: MN/m, clause: "4.5.1"}
  stringers.f6: {title: "Load distribution factor, in the belt", value: 0.9, clause: "4.5.1"}
  stringers.f7: {title: "Safety factor, in the belt", value: 1.8, clause: "4.5.1"}
  stringers.f8: {title: "Shear factor, in the belt", value: 1.2, clause: "4.5.1"}
  stringers.f9: {title: "Load distribution factor, outside the belt", value: 0.80, clause: "4.5.2"}
  stringers.f10: {title: "Safety factor, outside the belt", value: 1.8, clause: "4.5.2"}
  stringers.f11: {title: "Shear factor, outside the belt", value: 1.2, clause: "4.5.2"}

formulas:
  outside_belt:
    each: *primary
    title: The stringer lies outside the ice belt
    about: At no distance from the belt it counts as inside, which asks for more.
    expr: (given(h_s) or given(l_s)) and h_s > 0
    clause: "4.5.2"
  load_share:
    each: *primary
    title: Share of the load that reaches a stringer outside the belt
    when: outside_belt
    cases:
      - {when: h_s < l_s, expr: 1 - h_s / l_s}
      - {out_of_range: "The ice belt (h_s = {h_s}) must be nearer than the next stringer (l_s = {l_s}), or no load is left."}
    clause: "4.5.2"
  stringers.q:
    title: Line load p h
    cases:
      - title: Deck strip beside a very long hatch
        when: given(permitted_line_load) and hatch_length > B / 2
        expr: max(p * h, permitted_line_load)
        clause: "4.5.3"
        condition:
          code: deck_strip_load
          text: A deck strip takes a lower floor on its line load, which the classification society must permit (4.5.3).
      - {expr: "max(p * h, q_floor)"}
    unit: MN/m
    clause: "4.5.1"
  stringers.Z_min:
    title: Required section modulus
    cases:
      - {when: outside_belt, expr: f9 * f10 * q * span**2 / (m * sigma_y) * load_share * 10**6, clause: "4.5.2"}
      - {expr: f6 * f7 * q * span**2 / (m * sigma_y) * 10**6, clause: "4.5.1"}
    unit: cm3
    clause: "4.5"
  stringers.A_min:
    title: Required shear area
    cases:
      - {when: outside_belt, expr: sqrt(3) * f9 * f10 * f11 * q * span / (2 * sigma_y) * load_share * 10**4, clause: "4.5.2"}
      - {expr: sqrt(3) * f6 * f7 * f8 * q * span / (2 * sigma_y) * 10**4, clause: "4.5.1"}
    unit: cm2
    clause: "4.5"

checks:
  stringers.section_modulus:
    title: Stringer "{member}", section modulus
    provided: section_modulus
    at_least: Z_min
    clause: "4.5.1, 4.5.2"
  stringers.shear_area: {title: 'Stringer "{member}", shear area', provided: shear_area, at_least: A_min, clause: "4.5.1, 4.5.2"}
  hatch_covers: {title: Hatch covers allow for deflection, declared: hull.hatch_covers_allow_deflection, clause: "4.5.3"}

constraints:
  short_hatch:
    each: stringers
    holds: hatch_length > B / 2
    at: permitted_line_load
    level: warning
    reason: the hatch ({hatch_length}) is no longer than half the breadth ({B}), so the usual floor is kept.
