format: 1
id: riska_1997
version: "1.0"
title: Riska's 1997 power proposal
source: >-
  Riska, Wilhelmson, Englund and Leiviskä (1997), Performance of Merchant Vessels in Ice in the Baltic,
  Winter Navigation Research Board report 52
about: The study behind the power rule, as printed. It is not, and never was, a regulation.
summary: {label: ice_class, figures: [P_min], size: deadweight}

borrows:
  - {from: fsicr_2010, chapters: [ship]}

chapters:
  - power
  - thrust
  - level_ice
  - channel
  - ridges
  - merit
  - ice_conditions
