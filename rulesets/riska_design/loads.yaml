title: Ice pressure, frame loads and collision forces (5)
topic: loads
basis: confirmed

inputs:
  contact_area: {title: Contact area, symbol: A, unit: m2, above: 0, clause: "5, Ice pressure"}
  pressure_constant:
    title: Ice pressure on one square metre
    about: The default is Sanderson's upper limit. Other studies give 2 to 10 MPa.
    symbol: p_0
    unit: MPa
    above: 0
    usual: [2, 10]
    clause: 5, Ice pressure
    default: {when: given(contact_area) or given(C_oblique), expr: 8.1}
  pressure_exponent:
    title: Exponent of the area
    about: The default is Sanderson's. Other studies give -0.3 to -0.6.
    min: -1
    max: 0
    usual: [-0.6, -0.3]
    clause: 5, Ice pressure
    default: {when: given(contact_area), expr: -0.57}

  patch_pressure: {title: Mean pressure on the load patch, symbol: p_c, unit: MPa, min: 0, clause: "5, Local ice load"}
  patch_height: {title: Height of the load patch, symbol: h_c, unit: m, above: 0, usual: [0.01, 5], clause: "5, Local ice load"}
  frame_spacing: {title: Spacing of transverse frames, symbol: s, unit: m, above: 0, usual: [0.1, 2], clause: "5, Local ice load"}
  frame_span: {title: Span of longitudinal frames, unit: m, above: 0, usual: [0.5, 10], clause: "5, Local ice load"}

  collision_speed: {title: Speed at the collision, symbol: v_ship, unit: m/s, min: 0, clause: "5, Total ice force"}
  A_wp: {title: Waterplane area, unit: m2, above: 0, clause: "5, Total ice force"}
  C_oblique:
    title: Constant of the oblique collision, for the shape of the contact
    about: The source gives neither a value nor units. Give the one that turns MPa, m/s and t into MN.
    above: 0
    clause: 5, Total ice force
  C_head_on:
    title: Constant of the head-on collision, for the strength of the ice
    about: The source gives neither a value nor units. Give the one that turns t, m2 and m/s into MN.
    above: 0
    clause: 5, Total ice force

formulas:
  p_av: {title: Mean ice pressure on the contact area, expr: pressure_constant * contact_area**pressure_exponent, unit: MPa, clause: "5, Ice pressure", output: true}
  line_load: {title: Line load, symbol: q, expr: patch_pressure * patch_height, unit: MN/m, clause: "5, Local ice load", output: true}
  F_transverse: {title: Load on a transverse frame, expr: line_load * frame_spacing, unit: MN, clause: "5, Local ice load"}
  F_longitudinal: {title: Load on a longitudinal frame, expr: line_load * frame_span, unit: MN, clause: "5, Local ice load"}
  F_oblique:
    title: Normal force in an oblique collision with a floe
    expr: C_oblique * pressure_constant**0.36 * collision_speed**1.28 * displacement**0.64
    unit: MN
    clause: 5, Total ice force
  F_head_on:
    title: Normal force in a head-on collision with a massive floe
    expr: C_head_on * sind(phi1)**0.2 * sqrt(displacement * A_wp) * collision_speed
    unit: MN
    clause: 5, Total ice force

notes:
  beyond_observed_areas:
    when: contact_area > 100
    text: The pressure curve has been seen to hold on areas up to about 100 m2. This one is {contact_area}.
    clause: 5, Ice pressure
  beyond_melting:
    when: p_av > 100
    text: Ice at -10 degC melts under about 100 MPa, so it can hardly press with {p_av}.
    clause: 5, Ice pressure
