format: 1
id: fsicr_2010
version: "1.0"
title: Finnish-Swedish Ice Class Rules 2010
source: Ice Class Regulations 2010, TRAFI/31298/03.04.01.00/2010
about: >-
  The text of this edition is not held. Its figures come from the 2011 Guidelines, from SJÖFS 2003:16 and
  from the 2021 regulation, and each says by its basis how sure it is. Clause numbers are those of 2021
  unless the Guidelines give the 2010 number.
summary: {label: ice_class, figures: [P_min], size: deadweight}

chapters:
  - ship
  - draught
  - power
  - power_formula
  - power_simplified
  - power_1985
  - hull_members
  - hull_load
  - hull_extent
  - hull_plating
  - hull_frames
  - hull_frame_details
  - hull_stringers
  - hull_web_frames
  - hull_ends
  - hull_analysis
  - rudder
  - propulsors
  - propulsion_materials
  - propeller_loads
  - shaft_loads
  - blades
  - shaft_line
  - design_study
  - machinery
  - guidance
  - letter

# The older editions are evaluated here because this is the nearest one held.
editions:
  fsicr_2010:
    title: the 2010 edition
    clause: "1.3"
    governs:
      ice_class: &classes [IA Super, IA, IB, IC, II, III]
      contracted: {from: 2012-01-01, before: 2019-01-01}
  fsicr_2008:
    title: the 2008 edition
    clause: "1.4"
    governs:
      ice_class: *classes
      contracted: {from: 2010-01-01, before: 2012-01-01}
    stands_in: [draught, power]
  fsicr_2002:
    title: the 2002 edition
    clause: "1.5"
    governs:
      ice_class: *classes
      keel_laid: {from: 2003-09-01}
      contracted: {before: 2010-01-01}
    stands_in: [draught, power]
  fsicr_1985:
    title: the 1985 edition
    about: Its power formula is held, but not for IA Super and IA from 30 000 t.
    clause: "1.6"
    governs:
      ice_class: *classes
      keel_laid: {from: 1986-11-01, before: 2003-09-01}
    held: [draught, power]
  fsicr_1971:
    title: the 1971 edition
    about: Its own power formula is not held. Power is decided only under the 20-year rule or by the owner's option.
    clause: "1.7"
    governs:
      ice_class: *classes
      keel_laid: {before: 1986-11-01}
    held: [draught, power]
