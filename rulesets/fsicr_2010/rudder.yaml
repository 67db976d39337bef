title: Rudder and steering arrangements (5)
topic: rudder
basis: inferred

# The whole rudder counts as ice belt, so these members share the keys and formulas of the hull's plates and frames.
groups:
  rudder_plates: {title: Rudder plates, member: Rudder plate, optional: true, clause: "5"}
  rudder_frames: {title: Rudder frames, member: Rudder frame, optional: true, clause: "5"}

inputs:
  rudder.fitted:
    title: The ship has a rudder
    about: Needed only to say that it has none, which is for a ship that steers with azimuthing thrusters.
    type: boolean
    clause: "5"
  rudder.design_speed:
    title: Speed for which rudder, stock, pintles and steering engine are sized by the classification society's rules
    unit: kn
    above: 0
    max: 80
    clause: "5"
  rudder.ice_knife:
    title: An ice knife, down to below the LIWL where practicable, or equivalent means protect the rudder
    about: With a flap rudder, the rudder and the knife are designed for the flap's mechanism too.
    type: boolean
    clause: "5"
  rudder.stoppers:
    title: Stoppers or the like take the load when ice forces the rudder over going astern
    type: boolean
    clause: "5"
  rudder.relief_valves: {title: Each hydraulic turning mechanism has relief valves, type: boolean, clause: "5"}
  rudder.gear_withstands_stock_yield:
    title: The steering gear withstands the load at which a stock of the required diameter yields
    type: boolean
    clause: "5"

constants:
  rudder.class_speed:
    title: Least design speed of the ice class
    by: ice_class
    values: {IA Super: 20, IA: 18, IB: 16, IC: 14}
    unit: kn
    clause: "5"

formulas:
  rudder.applies: {title: There is a rudder to check, expr: not given(rudder.fitted) or rudder.fitted, clause: "5"}
  rudder.design_speed_min:
    title: Required design speed
    when: rudder.applies
    expr: max(rudder.class_speed, service_speed)
    unit: kn
    clause: "5"
  rudder_plates.load_region: &midbody
    title: Region whose pressure applies
    choices: [bow, midbody, stern]
    expr: "'midbody'"
    clause: "5"
  rudder_frames.load_region: *midbody

checks:
  rudder_class_speed:
    title: Design speed, for the ice class
    when: rudder.applies
    provided: rudder.design_speed
    at_least: rudder.class_speed
    clause: "5"
  rudder_service_speed:
    title: Design speed, for the service speed
    when: rudder.applies
    provided: rudder.design_speed
    at_least: service_speed
    clause: "5"
  rudder_plates_described:
    title: Rudder plates listed
    when: rudder.applies
    needs: count(rudder_plates) > 0
    reason: Describe the rudder's side plating.
    missing: [rudder_plates]
    clause: "5"
  rudder_frames_described:
    title: Rudder frames listed
    when: rudder.applies
    needs: count(rudder_frames) > 0
    reason: Describe the webs that carry the rudder's side plating.
    missing: [rudder_frames]
    clause: "5"

  rudder_plates.thickness: {title: 'Rudder plate "{member}", thickness', provided: thickness, at_least: t_min, clause: "5"}
  rudder_plates.coating:
    title: Coating of rudder plate "{member}" is approved
    when: t_c < t_c_normal
    declared: hull.coating_approved
    clause: "4.3.2"
  rudder_frames.section_modulus:
    title: Rudder frame "{member}", section modulus
    provided: section_modulus
    at_least: Z_min
    clause: "5"
  rudder_frames.shear_area: {title: 'Rudder frame "{member}", shear area', provided: shear_area, at_least: A_min, clause: "5"}
  # We read "local scantlings" as including the web thickness of 4.4.4.2.
  rudder_frames.web_for_height: {title: 'Rudder frame "{member}", web for its height', provided: web_thickness, at_least: t_w_height, clause: "5"}
  rudder_frames.web_for_shell: {title: 'Rudder frame "{member}", web for the shell', provided: web_thickness, at_least: t_w_shell, clause: "5"}
  rudder_frames.web_for_spacing:
    title: Rudder frame "{member}", web for the spacing
    when: framing == 'transverse'
    provided: web_thickness
    at_least: t_w_spacing
    clause: "5"
  rudder_frames.web_floor: {title: 'Rudder frame "{member}", least web', provided: web_thickness, at_least: t_w_floor, clause: "5"}

  ice_knife:
    title: Ice knife protects the rudder
    when: rudder.applies and ice_class in ('IA Super', 'IA')
    declared: rudder.ice_knife
    clause: "5"
  rudder_stoppers:
    title: Stoppers take the load going astern
    when: rudder.applies and ice_class in ('IA Super', 'IA')
    declared: rudder.stoppers
    clause: "5"
  relief_valves: {title: Turning mechanism has relief valves, when: rudder.applies, declared: rudder.relief_valves, clause: "5"}
  steering_gear:
    title: Gear bears the stock's yield load
    when: rudder.applies
    declared: rudder.gear_withstands_stock_yield
    clause: "5"
  steering_without_rudder:
    title: Thrusters in place of a rudder
    when: not rudder.applies
    needs: azimuthing
    reason: "The rule covers rudders and azimuthing thrusters only. For thrusters, give the ship azimuthing: true."
    missing: [azimuthing]
    clause: "5"

constraints:
  no_rudder:
    holds: rudder.fitted or not (given(rudder.design_speed) or count(rudder_plates) > 0 or count(rudder_frames) > 0)
    at: rudder.fitted
    reason: the ship is said to have no rudder, yet one is described. Take out one or the other.
