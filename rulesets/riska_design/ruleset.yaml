format: 1
id: riska_design
version: "1.0"
title: Design estimates from Riska's Design of Ice Breaking Ships
source: Riska, Design of Ice Breaking Ships
about: First estimates for the concept stage. It has figures only, and no requirement.

borrows:
  - {from: fsicr_2010, chapters: [ship]}
remove: [inputs.ice_class]

chapters:
  - loads
  - over_torque
  - classes

notes:
  estimates_not_checked:
    text: These are design estimates. They are no class requirement, and nothing was checked against them.
    clause: "1"
