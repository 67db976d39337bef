format: 1
id: fsicr_2021
version: "1.0"
title: Finnish-Swedish Ice Class Rules 2021
source: Ice Class Regulations and the Application Thereof, TRAFICOM/68863/03.04.01.00/2021
about: The edition in force. These files hold only what differs from 2010.
extends: fsicr_2010

# This edition's text is held, so what 2010 only infers from it is confirmed here.
restate:
  power: confirmed
  power_formula: confirmed
  power_simplified: confirmed
  hull_members: confirmed
  hull_load: confirmed
  hull_extent: confirmed
  hull_plating: confirmed
  hull_frames: confirmed
  hull_frame_details: confirmed
  hull_stringers: confirmed
  hull_web_frames: confirmed
  hull_ends: confirmed
  hull_analysis: confirmed
  rudder: confirmed
  machinery: confirmed
  guidance: inferred  # the Guidelines were written for the 2010 edition
  propulsors: confirmed
  propulsion_materials: confirmed
  propeller_loads: confirmed
  shaft_loads: confirmed
  blades: confirmed
  shaft_line: confirmed
  design_study: confirmed

chapters:
  - power
  - hull
  - propulsion
  - thruster_loads
  - thruster_strength

editions:
  fsicr_2021:
    title: the 2021 edition
    clause: "1.1"
    governs:
      ice_class: &classes [IA Super, IA, IB, IC, II, III]
      contracted: {from: 2021-07-05}
  fsicr_2017:
    title: the 2017 edition
    about: An owner could also choose it for a ship contracted from 2017-12-01.
    clause: "1.2"
    governs:
      ice_class: *classes
      contracted: {from: 2019-01-01, before: 2021-07-05}
    stands_in: [draught, power]
