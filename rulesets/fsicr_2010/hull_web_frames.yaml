title: Hull, web frames (4.6)
topic: hull
basis: inferred

inputs:
  web_frames.spacing: {title: Spacing of the web frames, symbol: S, unit: m, above: 0, max: 50, usual: [1, 8], clause: "4.6.1"}
  web_frames.web_area: {title: Effective area of the web, symbol: A_w, unit: cm2, above: 0, max: 3000, usual: [10, 800], clause: "4.6.2"}
  web_frames.flange_area: {title: Area of the free flange, symbol: A_f, unit: cm2, min: 0, max: 3000, usual: [0, 500], clause: "4.6.2"}
  web_frames.shear_force:
    title: Greatest shear force under the ice load
    about: From the designer's own beam calculation. The whole load F is its upper bound.
    symbol: Q
    unit: MN
    above: 0
    max: 100
    default: {expr: F}
    clause: "4.6.2"

constants:
  web_frames.f12: {title: Safety factor, value: 1.8, clause: "4.6.1"}
  web_frames.f13: {title: Shear factor, value: 1.1, clause: "4.6.2"}
  # The text is silent on ratios between the columns; we interpolate.
  web_frames.alpha_w:
    title: Shear stress factor
    symbol: alpha
    by: area_ratio
    interpolate: true
    values: {0: 1.5, 0.2: 1.23, 0.4: 1.16, 0.6: 1.11, 0.8: 1.09, 1.0: 1.07, 1.2: 1.06, 1.4: 1.05, 1.6: 1.05, 1.8: 1.04, 2.0: 1.04}
    clause: Table 4-8
  web_frames.gamma:
    title: Shear and bending factor
    by: area_ratio
    interpolate: true
    values: {0: 0, 0.2: 0.44, 0.4: 0.62, 0.6: 0.71, 0.8: 0.76, 1.0: 0.80, 1.2: 0.83, 1.4: 0.85, 1.6: 0.87, 1.8: 0.88, 2.0: 0.89}
    clause: Table 4-8

formulas:
  web_frames.q: {title: Line load p h, expr: "max(p * h, q_floor)", unit: MN/m, clause: "4.6.1"}
  web_frames.F:
    title: Ice load from a stringer or from longitudinals
    cases:
      - {when: outside_belt, expr: f12 * q * spacing * load_share}
      - {expr: f12 * q * spacing}
    unit: MN
    output: true
    clause: "4.6.1"
  web_frames.M: {title: Bending moment, expr: 0.193 * F * span, unit: MNm, output: true, clause: "4.6.2"}
  web_frames.area_ratio: {title: Flange area over web area, expr: flange_area / web_area, clause: Table 4-8}
  web_frames.A_a: {title: Area of the section, expr: flange_area + web_area, unit: cm2, clause: "4.6.2"}
  web_frames.A_min:
    title: Required shear area
    expr: sqrt(3) * alpha_w * f13 * shear_force / sigma_y * 10**4
    unit: cm2
    clause: "4.6.2"
  web_frames.Z_min:
    title: Required section modulus
    cases:
      - {when: gamma * A_min < A_a, expr: M / sigma_y * sqrt(1 / (1 - (gamma * A_min / A_a)**2)) * 10**6}
      - {fail: "Shear uses up the whole section ({A_a}), so no section modulus is enough. Enlarge the web."}
    unit: cm3
    clause: "4.6.2"

checks:
  web_frames.shear_area: {title: 'Web frame "{member}", shear area', provided: web_area, at_least: A_min, clause: "4.6.2"}
  web_frames.section_modulus:
    title: Web frame "{member}", section modulus
    provided: section_modulus
    at_least: Z_min
    clause: "4.6.2"

ranges:
  # Our reading: it catches a force that was worked out for a lower class or a smaller engine.
  shear_force:
    each: web_frames
    when: given(shear_force)
    holds: shear_force >= F / 2
    limits: A_min
    reason: The shear force ({shear_force}) is under half the ice load ({F}), but one side of the load carries at least half.
    clause: "4.6.2"
