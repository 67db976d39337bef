# Invented cases. The collision constants are arbitrary, since the source gives none.
examples:
  pressure:
    source: Separate calculation
    ship: {contact_area: 2.5}
    expect: {p_av: 4.80462}
    notes: [estimates_not_checked]
  pressure_own_curve:
    source: Separate calculation
    like: pressure
    ship: {pressure_constant: 3, pressure_exponent: -0.4}
    expect: {p_av: 2.07943}
  pressure_beyond_observed_areas:
    source: Separate calculation
    like: pressure
    ship: {contact_area: 101}
    expect: {p_av: 0.583474}
    notes: [beyond_observed_areas]
  pressure_beyond_melting:
    source: Separate calculation
    like: pressure
    ship: {contact_area: 0.01}
    expect: {p_av: 111.811}
    notes: [beyond_melting]
  frames:
    source: Separate calculation
    ship: {patch_pressure: 2.4, patch_height: 0.35, frame_spacing: 0.4, frame_span: 2.8}
    expect: {F_transverse: 0.336000, F_longitudinal: 2.35200}
  collisions:
    source: Separate calculation
    ship: {displacement: 11000, phi1: 20, A_wp: 1900, collision_speed: 4, C_oblique: 0.004, C_head_on: 0.002}
    expect: {F_oblique: 19.3305, F_head_on: 29.5103}
  collision_in_weaker_ice:
    source: Separate calculation
    like: collisions
    ship: {pressure_constant: 3}
    expect: {F_oblique: 13.5192}
  collisions_without_constants:
    source: Separate calculation
    like: collisions
    ship: {C_oblique: null, C_head_on: null}
    expect: {F_oblique: null, F_head_on: null}
