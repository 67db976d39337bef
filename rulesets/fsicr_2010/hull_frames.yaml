title: Hull, strength of frames (4.4.2, 4.4.3)
topic: hull
basis: inferred

inputs:
  m0:
    each: &framed [frames, rudder_frames]
    title: Boundary condition of a transverse frame
    about: >-
      7 if both ends are fixed, as under a bulk carrier's wing tanks; 6 if only the foot is, as in a single-decker's hold;
      5.7 if it runs on past several decks or stringers; 5 if it only spans from one deck to the next.
    above: 0
    max: 7
    clause: Table 4-7
  m:
    each: [frames, stringers, rudder_frames]
    title: Boundary condition of a longitudinal or a stringer
    about: 13.3 for a continuous beam with brackets. An end field, for one, may need less.
    above: 0
    max: 13.3
    default: 13.3
    clause: "4.4.3"
  frames.span_in_zone:
    title: Part of a transverse frame's span that lies in the strengthened zone
    unit: m
    min: 0
    max: 50
    clause: "4.4.2.1"
  hull.frame_ends_attached:
    title: The strengthened part of each transverse frame ends at a deck, tank plating or an ice stringer
    about: Main and intermediate frames, at both ends, with the easements of 4.4.2.2 and 4.4.2.3 outside the ice belt.
    type: boolean
    clause: "4.4.2.2"

constants:
  f3: {each: *framed, title: "Shear factor, transverse frames", value: 1.2, clause: "4.4.2.1"}
  f5: {each: *framed, title: "Shear factor, longitudinal frames", value: 2.16, clause: "4.4.3"}

formulas:
  frames.strengthened:
    title: The frame needs ice scantlings
    expr: not (given(span_in_zone) and framing == 'transverse' and round(span_in_zone / span, 12) < 0.15)
    clause: "4.4.2.1"
  m_t:
    each: *framed
    title: Bending factor
    when: framing == 'transverse'
    cases:
      - {when: 5 * h / span < 7, expr: 7 * m0 / (7 - 5 * h / span)}
      - {out_of_range: "Equation 4.7 has no value for a span ({span}) of 5/7 of the load height ({h}) or less."}
    clause: "4.4.2.1"
  f4:
    each: *framed
    title: Share of the load that stays on the frame
    when: framing == 'longitudinal'
    cases:
      - {when: 0.2 * h / spacing < 1, expr: 1 - 0.2 * h / spacing}
      - {out_of_range: "Equations 4.9 and 4.10 have no value for a spacing ({spacing}) of a fifth of the load height ({h}) or less."}
    clause: "4.4.3"
  Z_min:
    each: *framed
    title: Required section modulus
    cases:
      - {when: framing == 'transverse', expr: p * spacing * h * span / (m_t * sigma_y) * 10**6, clause: "4.4.2.1"}
      - {expr: f4 * p * h * span**2 / (m * sigma_y) * 10**6, clause: "4.4.3"}
    unit: cm3
    clause: "4.4"
  A_min:
    each: *framed
    title: Required shear area
    cases:
      - {when: framing == 'transverse', expr: sqrt(3) * f3 * p * h * spacing / (2 * sigma_y) * 10**4, clause: "4.4.2.1"}
      - {expr: sqrt(3) * f4 * f5 * p * h * span / (2 * sigma_y) * 10**4, clause: "4.4.3"}
    unit: cm2
    clause: "4.4"

checks:
  frames.section_modulus:
    title: Frame "{member}", section modulus
    when: strengthened
    provided: section_modulus
    at_least: Z_min
    clause: "4.4.2.1, 4.4.3"
  frames.shear_area:
    title: Frame "{member}", shear area
    when: strengthened
    provided: shear_area
    at_least: A_min
    clause: "4.4.2.1, 4.4.3"
  frame_ends:
    title: Ends of transverse frames attached
    when: any(frames.framing == 'transverse')
    declared: hull.frame_ends_attached
    clause: "4.4.2.2, 4.4.2.3"

ranges:
  m0:
    each: *framed
    when: given(m0)
    holds: m0 <= 5 or m0 == 5.7 or m0 == 6 or m0 == 7
    limits: m_t
    reason: Table 4-7 has m0 = 5, 5.7, 6 and 7, and nothing between them.
    clause: Table 4-7

constraints:
  span_in_zone:
    each: frames
    holds: span_in_zone <= span
    at: span_in_zone
    reason: the part in the strengthened zone ({span_in_zone}) is longer than the span ({span}).
