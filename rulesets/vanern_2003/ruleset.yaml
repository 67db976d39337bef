format: 1
id: vanern_2003
version: "1.0"
title: Swedish Ice Class for Lake Vänern 2003
source: SJÖFS 2003:16, Regulations and General Advice on Swedish Ice Class for traffic on Lake Vänern
about: Repealed on 2009-06-01. Its successor, TSFS 2009:23, is not held.
summary: {label: ice_class, figures: [P_min], size: deadweight}

borrows:
  - {from: fsicr_2010, chapters: [ship]}
  # Ch. 1 §5 brings in chapters 4 to 7 of the Baltic rules of 2003. Those of 2010 are the nearest that we hold.
  - from: fsicr_2010
    chapters:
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
    map: {ice_class: {IBV: IB, ICV: IC}}
    basis: inferred

chapters:
  - application
  - draught
  - power

editions:
  vanern_2003:
    title: SJÖFS 2003:16
    about: For ships laid from 2004-01-01; repealed on 2009-06-01. Its chapters 4 to 7 are taken from the 2010 edition.
    clause: ch. 1 §1
    governs:
      ice_class: [IBV, ICV]
