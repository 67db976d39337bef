title: What differs from 2010 in the hull, the rudder and other machinery (4, 5, 7)
basis: confirmed

remove:
  # Frame webs have no least thickness by the spacing.
  - t_w_spacing
  - frames.web_for_spacing
  - decks_and_bulkheads.web_for_spacing
  - rudder_frames.web_for_spacing
  # The text itself says which frames may trip, with no limit of 15 degrees.
  - inclination_max

formulas:
  t_w_min: {expr: "max(t_w_height, t_w_shell, t_w_floor)"}
  frames.may_trip: {expr: asymmetric or inclination > 0, clause: "4.4.4.2"}

  # From here on nothing changes but the basis: these are our readings, or come from the 2011 Guidelines.
  stem_plates.bracket_thickness_min: {basis: inferred}
  frames.F_connection: {basis: inferred}
  stringers.F_connection: {basis: inferred}

constants:
  web_frames.alpha_w: {basis: inferred}
  web_frames.gamma: {basis: inferred}

checks:
  frames.connection: {basis: inferred}
  stringers.connection: {basis: inferred}
  connections: {basis: inferred}
  rudder_frames.web_for_height: {basis: inferred}
  rudder_frames.web_for_shell: {basis: inferred}
  rudder_frames.web_floor: {basis: inferred}
  steering_without_rudder: {basis: inferred}
  box_coolers: {basis: inferred}

ranges:
  t_c: {basis: inferred}
  m0: {basis: inferred}
  shear_force: {basis: inferred}
