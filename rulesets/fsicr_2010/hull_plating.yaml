title: Hull, shell plating (4.3.2)
topic: hull
basis: inferred

inputs:
  t_c:
    each: &shell [plates, stem_plates, rudder_plates]
    title: Allowance for abrasion and corrosion
    unit: mm
    min: 0
    max: 20
    default: {expr: t_c_normal}
    clause: "4.3.2"
  hull.coating_approved:
    title: An abrasion-resistant coating is approved for the smaller allowance, and is kept up
    type: boolean
    clause: "4.3.2"

constants:
  t_c_normal: {title: Allowance without an approved coating, value: 2, unit: mm, clause: "4.3.2", basis: confirmed}

formulas:
  f1:
    each: [plates, frames, decks_and_bulkheads, rudder_plates, rudder_frames]
    title: Load height factor, transverse framing
    when: framing == 'transverse'
    expr: &f1 min(1.3 - 4.2 / (h / spacing + 1.8)**2, 1.0)
    clause: "4.3.2"
  stem_plates.f1: {title: Load height factor, expr: *f1, clause: "4.3.2"}
  f2:
    each: [plates, frames, decks_and_bulkheads, rudder_plates, rudder_frames]
    title: Load height factor, longitudinal framing
    when: framing == 'longitudinal'
    cases:
      - {when: h / spacing <= 1, expr: 0.6 + 0.4 / (h / spacing)}
      - {when: h / spacing <= 1.8, expr: 1.4 - 0.4 * (h / spacing)}
      - {out_of_range: "Equation 4.6 ends at h/s = 1.8, and here h is {h} and the spacing {spacing}."}
    clause: "4.3.2"
  p_PL:
    each: [plates, rudder_plates]
    title: Pressure on transversely framed plating
    when: framing == 'transverse'
    expr: 0.75 * p
    unit: MPa
    clause: "4.3.2"
  t_min:
    each: [plates, rudder_plates]
    title: Required thickness
    about: The frames' t_shell (4.4.4.2) and the stem's t_min (4.7) use the same equations.
    cases:
      - {when: framing == 'transverse', expr: 667 * spacing * sqrt(f1 * p_PL / sigma_y) + t_c}
      - {expr: 667 * spacing * sqrt(p / (f2 * sigma_y)) + t_c}
    unit: mm
    clause: "4.3.2"

checks:
  plates.thickness: {title: 'Plate "{member}", thickness', provided: thickness, at_least: t_min, clause: "4.3.2"}
  plates.coating:
    title: Coating of plate "{member}" is approved
    when: t_c < t_c_normal
    declared: hull.coating_approved
    clause: "4.3.2"

ranges:
  t_c:
    each: *shell
    of: t_c
    min: 1
    limits: t_min
    reason: A coating takes at most 1 mm off the allowance (Guidelines 8.5).
    clause: "4.3.2"
