# An invented owner's specification: "3 knots in 1.5 m of level ice" and "turns within 5 L".
# Copy the folder and change the three constants.
format: 1
id: owner_spec
version: "1"
title: Example owner's specification
source: An invented contract, with targets from Riska's Design of Ice Breaking Ships, chapter 3

borrows:
  - {from: fsicr_2010, chapters: [ship]}
  - {from: riska_1997, chapters: [thrust, level_ice]}

remove:
  - inputs.h_i          # the contract fixes the ice, so a ship file cannot change it
  - inputs.ice_class    # the contract binds the ship whatever its class
  - notes.performance_not_checked

chapters: [contract]
